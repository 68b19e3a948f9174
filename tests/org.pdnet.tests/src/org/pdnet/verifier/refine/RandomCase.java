package org.pdnet.verifier.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.pdnet.core.interpreter.ReferenceSearch;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Rules;
import org.pdnet.verifier.Verdict;

/** A random program with one property and one set of rules. */
record RandomCase(
    long seed,
    String text,
    boolean atomicStatements,
    String property,
    Rules rules,
    Net net,
    Goal goal) {
  private static final int PER_PROGRAM = 10;
  private static final int MAX_STATES = 3000;
  private static final List<String> CHECKS = List.of("assertions", "deadlock", "races", "runtime");
  private static final List<String> SHAPES =
      List.of(
          "G #",
          "G !(# && #)",
          "G (# -> #)",
          "G (# || # || #)",
          "F #",
          "F (# || #)",
          "G F #",
          "F G #",
          "G (# -> F #)",
          "G (# -> G #)",
          "# U #",
          "# W #",
          "G F # -> G F #",
          "G (# -> (# U #))",
          "!(# U (# && F #))",
          "F G # || G F #");

  /** The cases of one program: three built-in checks, and formulas under each kind of fairness. */
  static List<RandomCase> of(long seed) {
    Random random = random(seed);
    RandomProgram program = new RandomProgram(random);
    List<String> properties = new ArrayList<>(CHECKS);
    properties.remove(random.nextInt(properties.size()));
    while (properties.size() < PER_PROGRAM) {
      String formula = SHAPES.get(random.nextInt(SHAPES.size()));
      while (formula.contains("#")) {
        formula = formula.replaceFirst("#", "(" + program.atom() + ")");
      }
      properties.add(formula);
    }
    boolean atomic = random.nextInt(4) == 0;
    Problem problem = Problem.of(program.text(), properties, atomic);
    List<RandomCase> cases = new ArrayList<>();
    for (int i = 0; i < PER_PROGRAM; i++) {
      Rules rules = new Rules(Fairness.values()[random.nextInt(3)], random.nextBoolean());
      cases.add(
          new RandomCase(
              seed,
              program.text(),
              atomic,
              properties.get(i),
              rules,
              problem.net(),
              problem.goals().get(i)));
    }
    return cases;
  }

  static boolean hasTwins(long seed) {
    return new RandomProgram(random(seed)).hasTwins();
  }

  private static Random random(long seed) {
    // Neighbouring seeds would otherwise start with nearly the same numbers.
    return new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** The oracle's verdict. */
  Verdict reference() {
    return reference(net, goal, MAX_STATES);
  }

  /** The oracle's verdict on some net, under this case's rules. */
  Verdict reference(Net other, Goal itsGoal, int maxStates) {
    return ReferenceSearch.check(other, itsGoal, rules, maxStates);
  }

  /** The case in one line, with the options of the command line that repeat it. */
  String title() {
    return "seed %d: %s --fairness %s%s%s"
        .formatted(
            seed,
            CHECKS.contains(property) ? "--check " + property : "--ltl '" + property + "'",
            rules.fairness().name().toLowerCase(Locale.ROOT),
            rules.spuriousWakeups() ? "" : " --no-spurious-wakeups",
            atomicStatements ? " --atomic-statements" : "");
  }
}
