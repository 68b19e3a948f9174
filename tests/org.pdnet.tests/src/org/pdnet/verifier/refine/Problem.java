package org.pdnet.verifier.refine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pdnet.builder.BuildOptions;
import org.pdnet.builder.Builder;
import org.pdnet.builder.Program;
import org.pdnet.checker.Checker;
import org.pdnet.checker.Options;
import org.pdnet.core.ltl.Formula;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.net.Transition;
import org.pdnet.core.property.Check;
import org.pdnet.core.property.Property;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Rules;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.type.DataModel;

/** A C program's net and the goals of some properties: a built-in check's name, or a formula. */
public record Problem(Net net, List<Goal> goals) {
  /** Builds a program for one property. */
  public static Problem of(String text, String property) {
    return of(text, List.of(property), false);
  }

  /** Builds one net for all the properties. */
  public static Problem of(String text, List<String> properties, boolean atomicStatements) {
    Map<String, Formula> formulas = new HashMap<>();
    Set<Proposition> observed = new LinkedHashSet<>();
    for (String property : properties) {
      if (Check.named(property).isEmpty()) {
        formulas.put(property, Property.Ltl.parse("formula", property).formula());
        observed.addAll(formulas.get(property).propositions());
      }
    }
    BuildOptions options = new BuildOptions(DataModel.LP64, "main", atomicStatements);
    Program program =
        Builder.read(List.of(new SourceFile("test.c", text)), options).build(observed);
    List<Goal> goals = new ArrayList<>();
    for (String property : properties) {
      Formula formula = formulas.get(property);
      goals.add(formula == null ? builtIn(property, program.net()) : ltl(formula, program));
    }
    return new Problem(program.net(), goals);
  }

  /** The first goal. */
  public Goal goal() {
    return goals.get(0);
  }

  /** Decides the first goal on one processor. */
  public Refinement.Result check(Rules rules, boolean slicing) {
    Checker checker = new Checker(new Options(rules, true, 1, Options.Compilation.WHEN_HOT));
    return new Refinement(net).check(goal(), rules, checker::check, Budget.ofSeconds(120), slicing);
  }

  private static Goal ltl(Formula formula, Program program) {
    Map<Proposition, Atom> atoms = new LinkedHashMap<>();
    formula.propositions().forEach(each -> atoms.put(each, program.resolve(each)));
    return new Goal.Ltl(formula, atoms);
  }

  private static Goal builtIn(String check, Net net) {
    return switch (check) {
      case "deadlock" -> new Goal.NoDeadlock();
      case "races" -> new Goal.NoRace();
      case "runtime" -> new Goal.NoError(Set.of(RuntimeError.values()));
      default ->
          new Goal.Unreachable(
              net.transitions().stream()
                  .filter(transition -> transition.action() instanceof Action.Alarm)
                  .map(Transition::id)
                  .collect(Collectors.toSet()));
    };
  }
}
