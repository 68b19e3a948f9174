package org.pdnet.slicer.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.interpreter.ReferenceSearch;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Rules;
import org.pdnet.verifier.Verdict;

/**
 * Narrowing against full enumeration. The inputs have 25 values and at most 4 classes are allowed,
 * so that small programs take the same paths through the analysis as wide inputs do.
 */
class InputsDifferentialTest {
  private static final int PROGRAMS = Integer.getInteger("pdnet.programs", 60);
  private static final int MAX_STATES = 20_000;
  private static final Rules RULES = new Rules(Fairness.NONE, false);
  private static final String SHARED =
      """
      int g, h = 2, a[3], *p = &g;
      union { int whole; short halves[2]; } u;
      struct { int bits : 3; int rest : 5; } f;
      struct pair { int one, two; } s, t;
      void scribble(void *);
      int depth(int n, int v) { return n == 0 ? v : depth(n - 1, v); }
      """;
  private static final List<String> PLACES =
      List.of(
          "x",
          "x",
          "x",
          "x",
          "y",
          "y",
          "g",
          "g",
          "h",
          "*p",
          "a[1]",
          "u.whole",
          "u.halves[0]",
          "f.bits",
          "s.one",
          "t.one");

  private final Random random = new Random(Long.getLong("pdnet.seed", 12));
  private String latest = "x";
  private int inputs;

  @Test
  void completeDomainsGiveTheSameVerdicts() {
    int[] verdicts = new int[Verdict.values().length];
    for (int i = 0; i < PROGRAMS; i++) {
      String source = program();
      String formula = pick("G", "G", "F", "F G") + " (" + atom() + ")";
      Subject subject = Subject.of(source, formula);
      Net full = withSmallInputs(subject.program().net());
      for (Goal goal :
          List.of(
              subject.ltl(),
              new Goal.Unreachable(subject.program().callsOf("hit")),
              new Goal.NoError(EnumSet.allOf(RuntimeError.class)))) {
        Net narrowed = Inputs.narrow(new Arcs(full), goal, 4);
        Verdict expected = ReferenceSearch.check(full, goal, RULES, MAX_STATES);
        Verdict found = ReferenceSearch.check(narrowed, goal, RULES, MAX_STATES);
        if (expected != Verdict.UNKNOWN && found != Verdict.UNKNOWN) {
          assertThat(found)
              .as("%s for %s in%n%s", goal.getClass().getSimpleName(), formula, source)
              .isEqualTo(expected);
          verdicts[expected.ordinal()]++;
        }
      }
    }
    assertThat(verdicts[Verdict.HOLDS.ordinal()]).isGreaterThan(PROGRAMS / 2);
    assertThat(verdicts[Verdict.VIOLATED.ordinal()]).isGreaterThan(PROGRAMS / 2);
  }

  @Test
  void whatHoldsWithFreeBranchesHolds() {
    int proofs = 0;
    for (int i = 0; i < PROGRAMS; i++) {
      String source = program();
      String formula = pick("G (" + atom() + ")", "G !hit()", "F hit()");
      Subject subject = Subject.of(source, formula);
      Net full = withSmallInputs(subject.program().net());
      Set<Integer> some = new HashSet<>();
      full.transitions().stream()
          .filter(each -> random.nextInt(4) == 0)
          .forEach(each -> some.add(each.id()));
      for (Goal goal : List.of(subject.ltl(), new Goal.NoDeadlock())) {
        if (Abstraction.of(full, goal, some)
            .filter(
                free ->
                    ReferenceSearch.check(free.net(), free.goal(), RULES, MAX_STATES)
                        == Verdict.HOLDS)
            .isPresent()) {
          assertThat(ReferenceSearch.check(full, goal, RULES, MAX_STATES))
              .as("%s in%n%s", formula, source)
              .isNotEqualTo(Verdict.VIOLATED);
          proofs++;
        }
      }
    }
    assertThat(proofs).isGreaterThan(PROGRAMS / 6);
  }

  private static Net withSmallInputs(Net net) {
    return net.with(net.transitions().stream().map(InputsDifferentialTest::small).toList())
        .withFillings(load -> Optional.of(Domain.between(isSigned(net, load) ? -12 : 0, 12)));
  }

  private static boolean isSigned(Net net, int load) {
    return ((Action.Load) net.transition(load).action()).access().signed();
  }

  private static Transition small(Transition transition) {
    return transition.action() instanceof Action.Choose input
        ? transition.with(
            new Action.Choose(input.target(), input.type(), Domain.between(-12, 12)),
            transition.next())
        : transition;
  }

  private String program() {
    inputs = 0;
    String spawn = "pthread_t id; pthread_create(&id, 0, work, 0);\n";
    int threads = random.nextInt(6);
    String body = read() + statements(2 + random.nextInt(4), 2);
    if (random.nextInt(4) == 0) {
      body = "for (int round = 0; round < 2; round++) {\n" + body + "}\n";
    }
    return SHARED
        + "void *work(void *arg) { int x = g, y = 0; if ("
        + condition()
        + ") hit(); return 0; }\n"
        + "int main(void) {\nint x = 0, y = 1;\n"
        + (threads == 0 ? spawn : "")
        + body
        + (threads == 1 ? spawn : "")
        + "if ("
        + condition()
        + ") hit();\nreturn 0;\n}\n";
  }

  private String read() {
    inputs++;
    if (random.nextBoolean()) {
      return target() + " = input();\n";
    }
    // A function with no body leaves what it is given indeterminate.
    latest = pick("g", "*p", "u.whole", "s.one", "y");
    return "scribble(&" + latest + ");\n";
  }

  private String statements(int count, int depth) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(statement(depth));
    }
    return text.toString();
  }

  private String statement(int depth) {
    String value = value();
    return switch (random.nextInt(depth > 0 ? 12 : 10)) {
      case 0, 1, 2 -> target() + " = " + value + ";\n";
      case 3, 4 -> pick("assume", "require") + "(" + condition() + ");\n";
      case 5 -> "if (" + value + " == " + number() + ") hit();\n";
      case 6 -> "a[" + value + "] = 1;\n";
      case 7 -> pick("t = s", "p = &h", "p = &y", "u.halves[1] = 0", "f.rest = 1") + ";\n";
      case 8 -> inputs < 2 && depth == 2 ? read() : "y = x;\n";
      case 9 -> target() + " = depth(1, " + value + ");\n";
      default ->
          "if (%s) {\n%s} else {\n%s}\n"
              .formatted(condition(), statements(2, depth - 1), statements(1, depth - 1));
    };
  }

  private String condition() {
    int low = number();
    String place = place();
    return switch (random.nextInt(5)) {
      case 0, 1 -> "%s >= %d && %s <= %d".formatted(place, low, place, low + random.nextInt(4));
      case 2 -> "%s < %d || %s".formatted(place, low, value());
      default -> value() + pick(" == ", " == ", " != ", " < ", " > ") + low;
    };
  }

  private String atom() {
    return pick("g", "g", "h", "*p", "g + h", "main::x", "main::y", "t.one", "f.bits")
        + pick(" != ", " != ", " < ")
        + number();
  }

  private String value() {
    String place = place();
    return switch (random.nextInt(10)) {
      case 0, 1 -> "(" + place + pick(" + ", " - ", " * ") + place() + ")";
      case 2 -> "(" + place + pick(" + 3", " % 3", " & 6", " / 4", " * 2", " >> 2") + ")";
      case 3 -> pick("(unsigned char) ", "(_Bool) ", "-", "!") + place;
      case 4 -> "(" + place + " > 2 ? " + place() + " : 1)";
      default -> place;
    };
  }

  /** Mostly what was written last, so that an input gets far. */
  private String place() {
    return random.nextInt(3) > 0 ? latest : PLACES.get(random.nextInt(PLACES.size()));
  }

  private String target() {
    latest = PLACES.get(random.nextInt(PLACES.size()));
    return latest;
  }

  private int number() {
    return random.nextInt(15) - 6;
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
