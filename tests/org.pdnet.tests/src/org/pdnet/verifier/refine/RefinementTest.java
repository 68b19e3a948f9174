package org.pdnet.verifier.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.core.interpreter.Projection;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Outcome;
import org.pdnet.core.run.Rules;
import org.pdnet.core.run.Run;

class RefinementTest {
  private static final String HEADERS =
      """
      #include <assert.h>
      #include <pthread.h>
      #include <semaphore.h>
      #include <stdlib.h>
      extern int __VERIFIER_nondet_int(void);
      extern void __VERIFIER_assume(int), __VERIFIER_atomic_begin(void), __VERIFIER_atomic_end(void);
      """;

  private static final String COUNTER =
      "unsigned long ticks; void *tick(void *arg) { for (;;) ticks++; }\n";

  @Test
  void spinLockNeedsOneRound() {
    String program =
        """
        int want[2], turn, inside;
        void *worker(void *arg) {
          int me = (long) arg;
          for (;;) {
            want[me] = 1; turn = 1 - me;
            while (want[1 - me] && turn != me) {}
            inside = me + 1; assert(inside == me + 1); inside = 0;
            want[me] = 0;
          }
        }
        int main(void) {
          pthread_t t[2];
          for (long i = 0; i < 2; i++) pthread_create(&t[i], 0, worker, (void *) i);
          for (int i = 0; i < 2; i++) pthread_join(t[i], 0);
        }
        """;
    for (String property : List.of("assertions", "deadlock", "G (want[0] == 1 -> F inside == 1)")) {
      Refinement.Result result = check(program, property, Fairness.WEAK);
      assertThat(result.outcome()).as(property).isInstanceOf(Outcome.Holds.class);
      assertThat(result.rounds()).as(property).isOne();
    }
  }

  @Test
  void whatStopsFalseRunJoinsTheCriterionAndNothingElse() {
    String program =
        """
        int x; sem_t never;
        void *opener(void *arg) { if (arg) sem_post(&never); return 0; }
        int main(void) {
          pthread_t t;
          pthread_create(&t, 0, tick, 0);
          for (int i = 0; i < 2; i++) pthread_create(&t, 0, opener, (void *) (long) (i / 2));
          sem_wait(&never);
          x = 1;
        }
        """;
    Refinement.Result result = check(COUNTER + program, "G x == 0", Fairness.WEAK);
    assertThat(result.outcome()).isInstanceOf(Outcome.Holds.class);
    assertThat(result.rounds()).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource(Fairness.class)
  void lassoClosesOnTheKeptPartWhileDroppedCounterRuns(Fairness fairness) {
    String program =
        """
        struct { int phase; long rounds; } s;
        int main(void) {
          pthread_t t;
          pthread_create(&t, 0, tick, 0);
          for (;;) { s.phase = !s.phase; s.rounds++; }
        }
        """;
    Refinement.Result result = check(COUNTER + program, "F G s.phase == 0", fairness);
    assertThat(result.projection()).isNotSameAs(Projection.WHOLE);
    Run run = ((Outcome.Violated) result.outcome()).run();
    if (fairness != Fairness.NONE) {
      assertThat(
              run.moves().subList(run.loopStart(), run.moves().size()).stream().map(Move::thread))
          .contains(0, 1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (++n == 3000) { x = 2; break; }",
        "if (++n == 3000) abort();",
        "__VERIFIER_assume(++n < 3000);",
        "if (++n == 3000) for (;;) {}"
      })
  void lassoIsNotClosedOverCounterThatEndsIt(String counting) {
    String program =
        "int x, n; int main(void) { for (;;) { x = 1; x = 0; " + counting + " } return 0; }";
    assertThat(check(program, "F G x != 1", Fairness.WEAK).outcome())
        .isInstanceOf(Outcome.Holds.class);
  }

  @Test
  void longDroppedLoopIsRunOnlyToLiftTheCounterexample() {
    String program =
        "long sum; int x; int main(void) { for (int i = 0; i < 20000; i++) sum += i; x = 1; }";
    Refinement.Result result = check(program, "G x == 0", Fairness.WEAK);
    assertThat(((Outcome.Violated) result.outcome()).run().moves()).hasSizeGreaterThan(20_000);
    assertThat(result.effort().states()).isLessThan(10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "__asm__(\"hlt\");",
        "__VERIFIER_atomic_begin(); while (!y) {} __VERIFIER_atomic_end();",
        "__VERIFIER_atomic_begin(); sem_wait(&s); __VERIFIER_atomic_end();"
      })
  void undecidedStepInUnrelatedThreadIsNotSlicedAway(String step) {
    String program =
        """
        int x, y; sem_t s;
        void *other(void *arg) { %s return 0; }
        int main(void) { pthread_t t; pthread_create(&t, 0, other, 0); x = 1; }
        """
            .formatted(step);
    assertThat(check(program, "G x <= 1", Fairness.WEAK).outcome())
        .isInstanceOf(Outcome.Unknown.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"G x <= 1", "F x == 1"})
  void holderOfMutexThatAtomicSectionTakesIsNotSlicedAway(String property) {
    String program =
        """
        int x; pthread_mutex_t m;
        void *other(void *arg) { pthread_mutex_lock(&m); pthread_mutex_unlock(&m); return 0; }
        int main(void) {
          pthread_t t;
          pthread_create(&t, 0, other, 0);
          __VERIFIER_atomic_begin();
          pthread_mutex_lock(&m); x = 1; pthread_mutex_unlock(&m);
          __VERIFIER_atomic_end();
        }
        """;
    assertThat(check(program, property, Fairness.WEAK).outcome())
        .isInstanceOf(Outcome.Unknown.class);
  }

  @Test
  void joinInAtomicSectionMayFindItsThreadStillRunning() {
    String program =
        """
        int x; sem_t s;
        void *other(void *arg) { sem_post(&s); return 0; }
        int main(void) {
          pthread_t t;
          pthread_create(&t, 0, other, 0);
          sem_wait(&s);
          __VERIFIER_atomic_begin(); pthread_join(t, 0); x = 1; __VERIFIER_atomic_end();
        }
        """;
    assertThat(check(program, "G x <= 1", Fairness.WEAK).outcome())
        .isInstanceOf(Outcome.Unknown.class);
  }

  @Test
  void errorThatOnlyTheSliceReachesIsRefinedAway() {
    String program =
        """
        int x, *p; sem_t s;
        void *opener(void *arg) { sem_post(&s); return 0; }
        int main(void) {
          pthread_t t;
          if (x) pthread_create(&t, 0, opener, 0);
          sem_wait(&s);
          x = *p;
        }
        """;
    Refinement.Result result = check(program, "G x == 0", Fairness.WEAK);
    assertThat(result.outcome()).isInstanceOf(Outcome.Holds.class);
    assertThat(result.rounds()).isEqualTo(2);
  }

  @Test
  void endlessRecursionIsNotFreeOfRuntimeErrors() {
    String program = "int f(int n) { return f(n + 1) + 1; } int main(void) { return f(0); }";
    Outcome outcome = check(program, "runtime", Fairness.WEAK).outcome();
    assertThat(((Outcome.Unknown) outcome).cause()).isEqualTo(Outcome.Cause.LIMIT);
  }

  @Test
  void droppedInputCostsNothing() {
    String program =
        "int x, y; int main(void) { y = __VERIFIER_nondet_int(); y = y * y; x = 1; return y; }";
    assertThat(check(program, "F x == 1", Fairness.WEAK).outcome())
        .isInstanceOf(Outcome.Holds.class);
  }

  @Test
  void cancellingWhileSlicingGivesUnknown() {
    Problem problem = Problem.of("int x; int main(void) { x = 1; }", "G x == 0");
    Budget cancelled =
        new Budget(Budget.ofSeconds(60).deadline(), 1 << 20, () -> true, effort -> {});
    Engine unused =
        (net, goal, budget) -> {
          throw new AssertionError("searched after cancelling");
        };
    Outcome outcome =
        new Refinement(problem.net())
            .check(problem.goal(), new Rules(Fairness.WEAK, true), unused, cancelled, true)
            .outcome();
    assertThat(((Outcome.Unknown) outcome).cause()).isEqualTo(Outcome.Cause.CANCELLED);
  }

  private static Refinement.Result check(String program, String property, Fairness fairness) {
    return Problem.of(HEADERS + program, property).check(new Rules(fairness, true), true);
  }
}
