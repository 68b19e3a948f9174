package org.pdnet.verifier.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.pdnet.builder.Builder;
import org.pdnet.builder.Names;
import org.pdnet.checker.Checker;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.net.Transition;
import org.pdnet.core.property.Property;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Goal;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.Warning;

/** A net, and what some properties ask of it. */
record Model(Net net, List<Question> questions, List<Warning> warnings) {
  /** A property, as the user put it and in the net's terms. */
  record Question(Property property, Goal goal) {}

  /** Builds one net for all the properties. */
  static Model build(Builder builder, List<Property> properties) {
    Set<Proposition> observed = new LinkedHashSet<>();
    for (Property property : properties) {
      if (property instanceof Property.Ltl ltl) {
        admit(ltl);
        observed.addAll(ltl.formula().propositions());
      }
    }
    org.pdnet.builder.Program program = builder.build(observed);
    List<Question> questions = new ArrayList<>();
    properties.forEach(property -> questions.add(new Question(property, goal(property, program))));
    List<Warning> warnings = new ArrayList<>(program.warnings());
    for (Proposition proposition : observed) {
      if (proposition instanceof Proposition.Value value
          && program.resolve(value) instanceof Atom.Value atom
          && !reads(atom.condition())
          && namesObject(value, builder.names())) {
        String message =
            "'%s' is the same in every state; name an array's element, or write f() for a call";
        warnings.add(new Warning(value.location(), message.formatted(value.text())));
      }
    }
    return new Model(program.net(), questions, warnings);
  }

  private static void admit(Property.Ltl property) {
    try {
      Checker.admit(property.formula());
    } catch (Refusal refusal) {
      throw new Refusal(property.location(), refusal.reason());
    }
  }

  private static boolean reads(Expr expr) {
    return expr instanceof Expr.Read || expr.operands().stream().anyMatch(Model::reads);
  }

  /** An atom of macros alone is meant to be constant, and one about an array or a function not. */
  private static boolean namesObject(Proposition.Value value, Names names) {
    return value.names().keySet().stream()
        .anyMatch(name -> names.globals().contains(name) || names.functions().contains(name));
  }

  private static Goal goal(Property property, org.pdnet.builder.Program program) {
    if (property instanceof Property.Ltl ltl) {
      Map<Proposition, Atom> atoms = new LinkedHashMap<>();
      ltl.formula().propositions().forEach(each -> atoms.put(each, program.resolve(each)));
      return new Goal.Ltl(ltl.formula(), atoms);
    }
    if (property instanceof Property.UnreachCall call) {
      return new Goal.Unreachable(program.callsOf(call.function()));
    }
    return switch (((Property.BuiltIn) property).check()) {
      case ASSERTIONS -> new Goal.Unreachable(alarms(program.net()));
      case DEADLOCK -> new Goal.NoDeadlock();
      case RACES -> new Goal.NoRace();
      case RUNTIME -> new Goal.NoError(Set.of(RuntimeError.values()));
      case VALID_FREE -> new Goal.NoError(Set.of(RuntimeError.BAD_FREE));
      case VALID_DEREF ->
          new Goal.NoError(
              Set.of(
                  RuntimeError.NULL_ACCESS,
                  RuntimeError.DANGLING_ACCESS,
                  RuntimeError.OUT_OF_BOUNDS));
    };
  }

  private static Set<Integer> alarms(Net net) {
    Set<Integer> alarms = new TreeSet<>();
    for (Transition transition : net.transitions()) {
      if (transition.action() instanceof Action.Alarm) {
        alarms.add(transition.id());
      }
    }
    return alarms;
  }
}
