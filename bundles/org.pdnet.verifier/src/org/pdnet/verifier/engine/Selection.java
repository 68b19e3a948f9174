package org.pdnet.verifier.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.pdnet.core.notation.PropertyFile;
import org.pdnet.core.property.Check;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.Warning;
import org.pdnet.core.text.NearMiss;
import org.pdnet.verifier.Request;

/** The properties that a request asks for. Those that it spells out are read before any C is. */
final class Selection {
  private static final List<Check> DEFAULT_CHECKS =
      List.of(Check.ASSERTIONS, Check.DEADLOCK, Check.RUNTIME);

  private final Request request;
  private final List<Property> explicit = new ArrayList<>();
  private final boolean byDefault;
  private String entry;

  Selection(Request request, Texts texts) {
    this.request = request;
    entry = request.entry();
    request.formulas().forEach(text -> explicit.add(Property.Ltl.parse("--ltl", text)));
    for (Path path : request.propertyFiles()) {
      PropertyFile file = PropertyFile.read(texts.read(path));
      explicit.addAll(file.properties());
      file.entry().ifPresent(function -> startIn(function, path));
    }
    byDefault =
        explicit.isEmpty()
            && request.checks().isEmpty()
            && request.annotations().isEmpty()
            && !request.allAnnotations();
    for (Check check : byDefault ? DEFAULT_CHECKS : request.checks()) {
      explicit.add(Property.BuiltIn.of(check));
    }
  }

  /** The function in which runs start, which a property file may name too. */
  String entry() {
    return entry;
  }

  /** The properties that are known without reading the program. */
  List<Property> explicit() {
    return explicit;
  }

  /** All that is asked for. An unreadable annotation is refused if it may be part of that. */
  List<Property> properties(Stated stated, Location program, Consumer<Warning> warn) {
    boolean all = byDefault || request.allAnnotations();
    List<String> names = stated.properties().stream().map(Property::name).toList();
    List<Refusal> unreadable = stated.unreadable();
    if (!unreadable.isEmpty() && (all || !names.containsAll(request.annotations()))) {
      throw unreadable.get(0);
    }
    unreadable.forEach(refusal -> warn.accept(new Warning(refusal.location(), refusal.reason())));
    for (Property skipped : stated.skipped()) {
      String reason =
          "'" + skipped.name() + "' is not checked, as its #if branch is off; -D defines a macro";
      boolean replaced = names.contains(skipped.name());
      if (!replaced && request.annotations().contains(skipped.name())) {
        throw new Refusal(skipped.location(), reason);
      } else if (!replaced && all) {
        warn.accept(new Warning(skipped.location(), reason));
      }
    }
    for (String name : request.annotations()) {
      if (!names.contains(name)) {
        throw new Refusal(
            program, "no annotation is named '" + name + "'", NearMiss.of(name, names));
      }
    }
    List<Property> properties = new ArrayList<>(stated.properties());
    properties.removeIf(property -> !all && !request.annotations().contains(property.name()));
    properties.addAll(explicit);
    if (properties.isEmpty()) {
      throw new Refusal(program, "there is no annotation to verify; write //@ ltl name: formula");
    }
    return properties;
  }

  private void startIn(String function, Path file) {
    if (entry.equals("main")) {
      entry = function;
    } else if (!function.equals("main") && !function.equals(entry)) {
      throw new Refusal(
          Location.of(file.toString()),
          "its runs start in '" + function + "', but others asked for start in '" + entry + "'");
    }
  }
}
