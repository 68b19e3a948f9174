package org.pdnet.builder.observe;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.lower.Lowering;
import org.pdnet.builder.lower.Watch;
import org.pdnet.builder.parse.Unit;
import org.pdnet.builder.read.Linker;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.ltl.Local;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.ltl.Site;
import org.pdnet.core.run.Atom;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.text.NearMiss;

/** Resolves propositions: their names before the net is made, and their transitions afterwards. */
public final class Observations {
  private final Linker linker;
  private final Lowering lowering;
  private final Watch watch;
  private final Supplier<Outline> outline;
  private final Map<Proposition, @Nullable Refusal> refusals = new HashMap<>();
  private final Map<Proposition, @Nullable Atom> values = new HashMap<>();
  private final Map<Proposition, @Nullable List<IASTStatement>> statements = new HashMap<>();
  private @Nullable Mirrors mirrors;

  /** Observes nothing yet. */
  public Observations(Linker linker, Lowering lowering, Watch watch, Supplier<Outline> outline) {
    this.linker = linker;
    this.lowering = lowering;
    this.watch = watch;
    this.outline = outline;
  }

  /** Makes a proposition observable. If it is bad, only asking for its atom is refused. */
  public void add(Proposition proposition) {
    try {
      if (proposition instanceof Proposition.Value value) {
        values.put(value, new Atom.Value(lowering.observe(condition(value), value.location())));
      } else if (proposition instanceof Proposition.At at) {
        add(at, at.site());
      } else if (proposition instanceof Proposition.Fireable fireable) {
        add(fireable, fireable.site());
      }
    } catch (Refusal refusal) {
      refusals.putIfAbsent(proposition, refusal);
    }
  }

  private void add(Proposition proposition, Site site) {
    List<IASTStatement> found = new Sites(outline.get()).find(site, proposition.location());
    found.forEach(watch::add);
    statements.put(proposition, found);
  }

  /** Reads a value in the unit that it is written in, or else in the first that knows its names. */
  private Expression condition(Proposition.Value value) {
    Map<String, Variable> aliases = new HashMap<>();
    for (Local local : value.locals()) {
      Mirrors known = mirrors;
      known = known == null ? new Mirrors(linker, outline.get(), watch) : known;
      mirrors = known;
      aliases.put(local.alias(), known.of(local));
    }
    String path = new File(value.location().file()).getAbsolutePath();
    List<Unit> units = new ArrayList<>();
    for (Unit unit : linker.units()) {
      boolean own = unit.ast().getFilePath().equals(path);
      units.add(own ? 0 : units.size(), unit);
    }
    List<Refusal> refused = new ArrayList<>();
    for (Unit unit : units) {
      try {
        return linker.condition(unit, value, aliases);
      } catch (Refusal refusal) {
        refused.add(refusal);
      }
    }
    throw refused.get(0);
  }

  /** The atom of a proposition, once the net is made. */
  public Atom resolve(Proposition proposition) {
    Refusal refusal = refusals.get(proposition);
    Atom value = values.get(proposition);
    List<IASTStatement> sites = statements.get(proposition);
    if (refusal != null) {
      throw refusal;
    } else if (value != null) {
      return value;
    } else if (sites != null) {
      Set<Integer> transitions = new TreeSet<>();
      for (IASTStatement site : sites) {
        transitions.addAll(watch.startsOf(site));
      }
      return new Atom.Next(transitions, proposition instanceof Proposition.Fireable);
    } else if (!(proposition instanceof Proposition.Call)) {
      throw new IllegalArgumentException("the net was not built for " + proposition.text());
    }
    String name = ((Proposition.Call) proposition).function();
    Set<Integer> calls = watch.callsOf(name);
    if (calls.isEmpty() && !isFunction(name)) {
      throw new Refusal(
          proposition.location(),
          "there is no function '" + name + "'",
          NearMiss.of(name, outline.get().functions()));
    }
    return new Atom.Next(calls, false);
  }

  private boolean isFunction(String name) {
    return linker.function(name).isPresent()
        || name.equals("reach_error")
        || linker.library().isStandard(name)
        || outline.get().functions().contains(name);
  }
}
