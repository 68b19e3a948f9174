package org.pdnet.builder.observe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.lower.Watch;
import org.pdnet.builder.parse.Unit;
import org.pdnet.builder.read.Linker;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Types;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.ltl.Local;
import org.pdnet.core.net.Place;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.text.NearMiss;

/** Gives each local that a formula names a static object that follows it. */
final class Mirrors {
  private final Linker linker;
  private final Outline outline;
  private final Watch watch;
  private final Map<Local, @Nullable Variable> known = new HashMap<>();

  Mirrors(Linker linker, Outline outline, Watch watch) {
    this.linker = linker;
    this.outline = outline;
    this.watch = watch;
  }

  /** The static object that stands for a local. */
  Variable of(Local local) {
    Variable mirror = known.get(local);
    if (mirror == null) {
      Optional<String> thread = local.thread();
      Variable handle = thread.isPresent() ? handle(thread.get(), local.location()) : null;
      String name = local.function().map(function -> function + "::").orElse("") + local.name();
      mirror = follow(name, find(local), handle, local.location());
      known.put(local, mirror);
    }
    return mirror;
  }

  private List<Variable> find(Local local) {
    Optional<String> function = local.function();
    List<Variable> found = new ArrayList<>();
    Set<String> names = new TreeSet<>();
    for (Outline.Entry entry :
        function.isPresent()
            ? outline.entries(function.get(), local.location())
            : outline.entries()) {
      for (String name : entry.locals()) {
        names.add(entry.function().name + "::" + name);
      }
      for (Variable variable : localsNamed(local.name(), entry)) {
        if (function.isPresent() || variable.origin.location().line() == local.line()) {
          found.add(variable);
        }
      }
    }
    if (function.isEmpty() && found.isEmpty()) {
      global(local.name())
          .filter(one -> one.origin.location().line() == local.line())
          .ifPresent(found::add);
    }
    if (!found.isEmpty()) {
      return found;
    } else if (function.isEmpty()) {
      throw new Refusal(
          local.location(), "line " + local.line() + " declares no '" + local.name() + "'");
    }
    throw new Refusal(
        local.location(),
        "'" + function.get() + "' has no local '" + local.name() + "'",
        NearMiss.of(function.get() + "::" + local.name(), names));
  }

  private static List<Variable> localsNamed(String name, Outline.Entry entry) {
    List<Variable> found = new ArrayList<>();
    if (entry.locals().contains(name) || name.startsWith("__")) {
      for (Variable variable : entry.function().body().locals()) {
        if (variable.name.equals(name) || variable.name.endsWith("::" + name)) {
          found.add(variable);
        }
      }
    }
    return found;
  }

  private Optional<Variable> global(String name) {
    for (Unit unit : linker.units()) {
      if (linker.declaredIn(unit).get(name) instanceof Expression.Named named) {
        return Optional.of(named.variable());
      }
    }
    return Optional.empty();
  }

  /** The variable that holds a thread's handle; if it is a local, that is mirrored too. */
  private Variable handle(String name, Location where) {
    List<Variable> found = new ArrayList<>();
    for (Outline.Entry entry : outline.entries()) {
      found.addAll(localsNamed(name, entry));
    }
    Optional<Variable> global = global(name);
    if (global.isEmpty() && found.size() != 1) {
      throw new Refusal(
          where,
          (found.isEmpty() ? "no variable is" : "several variables are") + " named '" + name + "'");
    }
    Variable handle = global.isPresent() ? global.get() : follow(name, found, null, where);
    if (!handle.type.isInteger() || handle.storage != Variable.Storage.STATIC || !handle.defined) {
      throw new Refusal(where, "'" + name + "' does not hold a thread's handle");
    }
    return handle;
  }

  private Variable follow(
      String name, List<Variable> locals, @Nullable Variable handle, Location where) {
    Variable first = locals.get(0);
    if (locals.size() == 1 && first.storage != Variable.Storage.AUTOMATIC && handle == null) {
      return first;
    }
    for (Variable local : locals) {
      if (local.storage != Variable.Storage.AUTOMATIC
          || !Types.compatible(local.type.unqualified(), first.type.unqualified())) {
        throw new Refusal(where, "'" + name + "' stands for several variables that are not alike");
      } else if (local.type.isVariable()) {
        throw new Refusal(where, "'" + name + "' has no fixed size, so an atom cannot name it");
      }
    }
    Variable mirror =
        new Variable(name, first.type, Variable.Storage.STATIC, Place.Role.HIDDEN, first.origin);
    for (Variable local : locals) {
      watch.add(local, new Watch.Mirror(mirror, handle));
    }
    return mirror;
  }
}
