package org.pdnet.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pdnet.builder.BuildOptions;
import org.pdnet.builder.Builder;
import org.pdnet.builder.Program;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Transition;
import org.pdnet.core.notation.Annotations;
import org.pdnet.core.property.Check;
import org.pdnet.core.property.Property;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Rules;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;

/** A program, one property of it, and the semantics to check it under. */
record Problem(
    String name, SourceFile source, Property property, BuildOptions options, Rules rules) {

  /** What the front end makes of a problem. */
  record Built(Net net, Goal goal) {}

  /** A file's annotations, or else its assertions, under the default semantics. */
  static List<Problem> of(String name, SourceFile source) {
    List<Property> properties = Annotations.properties(source);
    Rules rules = new Rules(Fairness.WEAK, true);
    return (properties.isEmpty()
            ? List.<Property>of(Property.BuiltIn.of(Check.ASSERTIONS))
            : properties)
        .stream()
            .map(p -> new Problem(name + ", " + p.name(), source, p, BuildOptions.DEFAULT, rules))
            .toList();
  }

  /** Runs the front end, from the text on. */
  Built build() {
    Builder builder = Builder.read(List.of(source), options);
    if (property instanceof Property.Ltl ltl) {
      Program program = builder.build(ltl.formula().propositions());
      Map<Proposition, Atom> atoms = new LinkedHashMap<>();
      ltl.formula().propositions().forEach(each -> atoms.put(each, program.resolve(each)));
      return new Built(program.net(), new Goal.Ltl(ltl.formula(), atoms));
    }
    Program program = builder.build(List.of());
    if (property instanceof Property.UnreachCall call) {
      return new Built(program.net(), new Goal.Unreachable(program.callsOf(call.function())));
    }
    if (((Property.BuiltIn) property).check() != Check.ASSERTIONS) {
      throw new Refusal(property.location(), "the rivals slice only for formulas and assertions");
    }
    var alarms =
        program.net().transitions().stream()
            .filter(transition -> transition.action() instanceof Action.Alarm)
            .map(Transition::id)
            .collect(Collectors.toSet());
    return new Built(program.net(), new Goal.Unreachable(alarms));
  }
}
