package org.pdnet.verifier.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.pdnet.core.notation.Annotation;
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
  List<Property> properties(
      List<Annotation> annotations, Location program, Consumer<Warning> warn) {
    boolean all = byDefault || request.allAnnotations();
    List<Property> properties = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<Refusal> unreadable = new ArrayList<>();
    for (Annotation annotation : annotations) {
      if (annotation instanceof Annotation.Valid valid) {
        names.add(valid.property().name());
        if (all || request.annotations().contains(valid.property().name())) {
          properties.add(valid.property());
        }
      } else {
        unreadable.add(((Annotation.Invalid) annotation).refusal());
      }
    }
    if (!unreadable.isEmpty() && (all || !names.containsAll(request.annotations()))) {
      throw unreadable.get(0);
    }
    unreadable.forEach(refusal -> warn.accept(new Warning(refusal.location(), refusal.reason())));
    for (String name : request.annotations()) {
      if (!names.contains(name)) {
        throw new Refusal(
            program, "no annotation is named '" + name + "'", NearMiss.of(name, names));
      }
    }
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
