package org.pdnet.checker;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Outcome;
import org.pdnet.core.run.Rules;
import org.pdnet.verifier.refine.Problem;

/** The reductions that rest on what the search has seen: what they save, and what they must not. */
class ReductionTest {
  private static final String PRELUDE =
      """
      #include <assert.h>
      #include <pthread.h>
      #include <semaphore.h>
      pthread_t t[40];
      pthread_mutex_t m;
      pthread_cond_t c;
      sem_t s;
      #define SPAWN(n, argument) for (long i = 0; i < n; i++) pthread_create(&t[i], 0, run, argument)
      #define JOIN(n) for (int i = 0; i < n; i++) pthread_join(t[i], 0)
      """;

  private static final String PHASES =
      """
      int a[2][4 * WIDTH]; pthread_barrier_t gate;
      void *run(void *arg) {
        long from = (long) arg * WIDTH;
        for (int phase = 0; phase < 2; phase++) {
          for (int i = from; i < from + WIDTH; i++) a[!phase][i] = a[phase][4 * WIDTH - 1 - i] + 1;
          WAIT;
        }
        return 0;
      }
      int main(void) {
        pthread_barrier_init(&gate, 0, 4);
        SPAWN(4, (void *) i); JOIN(4);
        for (int i = 0; i < 4 * WIDTH; i++) assert(a[0][i] == 2);
      }
      """;

  @Test
  void dataBehindBarrierCostsNoStates() {
    String program = "#define WAIT pthread_barrier_wait(&gate)\n" + PHASES;
    Answer narrow = check("#define WIDTH 2\n" + program, "assertions");
    Answer wide = check("#define WIDTH 20\n" + program, "assertions");

    assertThat(wide.outcome()).isInstanceOf(Outcome.Holds.class);
    assertThat(wide.effort().states()).isEqualTo(narrow.effort().states());
    assertViolated("#define WAIT\n#define WIDTH 2\n" + PHASES, "assertions");
  }

  @ParameterizedTest
  @ValueSource(strings = {"assertions", "races"})
  void raceThatComesLateSplitsTheStride(String check) {
    assertViolated(
        """
        int x;
        void *run(void *arg) {
          for (int round = 0; round < 4; round++) {
            sem_wait(&s); x = 1; x = 0; sem_post(&s);
          }
          return 0;
        }
        int main(void) {
          sem_init(&s, 0, 1);
          SPAWN(1, 0);
          for (int round = 0; round < 4; round++) { sem_wait(&s); assert(!x); sem_post(&s); }
          assert(!x);
        }
        """,
        check);
  }

  @Test
  void visibleStepDoesNotTakeContestedOnesAlong() {
    // Only if the thread stops between its two writes does main see 0 after v is 1.
    assertViolated(
        """
        int v, w, x, seen;
        void *run(void *arg) { v = 1; x = 1; return 0; }
        int main(void) { SPAWN(1, 0); w = 1; w = 2; w = 3; if (!x) seen = 1; JOIN(1); }
        """,
        "((w == 0) U (v == 1 && w == 0)) -> G seen == 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"assertions", "deadlock", "races", "runtime", "G count <= 40"})
  void twinsCostStatesByHowManyAreWhere(String property) {
    Answer answer =
        check(
            """
            int count, open;
            void *run(void *arg) {
              pthread_mutex_lock(&m);
              while (!open) pthread_cond_wait(&c, &m);
              count++;
              pthread_mutex_unlock(&m);
              return 0;
            }
            int main(void) {
              SPAWN(40, 0);
              pthread_mutex_lock(&m); open = 1; pthread_cond_broadcast(&c); pthread_mutex_unlock(&m);
              JOIN(40);
              assert(count == 40);
            }
            """,
            property);

    assertThat(answer.outcome()).isInstanceOf(Outcome.Holds.class);
    assertThat(answer.effort().states()).isLessThan(1_000_000);
  }

  @Test
  void twinTakesItsMutexAlong() {
    Answer answer =
        check(
            """
            int count, flag;
            void *run(void *arg) {
              pthread_mutex_lock(&m); count += 1 + flag; pthread_mutex_unlock(&m);
              return 0;
            }
            int main(void) { SPAWN(14, 0); flag = 1; JOIN(14); assert(count >= 14); }
            """,
            "assertions");

    assertThat(answer.outcome()).isInstanceOf(Outcome.Holds.class);
    assertThat(answer.effort().states()).isLessThan(1 << 14);
  }

  @Test
  void twinsRaceOnTheSameWrite() {
    assertViolated(
        """
        int x;
        void *run(void *arg) { sem_wait(&s); pthread_mutex_lock(&m); pthread_mutex_unlock(&m); x = 1; }
        int main(void) { sem_init(&s, 0, 3); SPAWN(3, 0); JOIN(3); }
        """,
        "races");
  }

  @Test
  void joinOfOneTwinMayBlockThoughAnotherHasExited() {
    assertViolated(
        """
        void *run(void *arg) { sem_wait(&s); return 0; }
        int main(void) { sem_init(&s, 0, 2); SPAWN(3, 0); JOIN(1); }
        """,
        "deadlock");
  }

  @ParameterizedTest
  @ValueSource(strings = {"assertions", "deadlock"})
  void runThatOnlySwappedTwinsHaveIsNoViolation(String check) {
    // The first twin takes the only ticket before the others exist, and is the one that is joined.
    Answer answer =
        check(
            """
            int tickets = 1, done; sem_t taken, never;
            void *run(void *arg) {
              int mine = __sync_lock_test_and_set(&tickets, 0);
              sem_post(&taken);
              if (mine) { sem_wait(&s); done = 1; }
              else if (__sync_fetch_and_add(&done, 0)) sem_wait(&never);
              return 0;
            }
            int main(void) {
              for (int i = 0; i < 3; i++) { pthread_create(&t[i], 0, run, 0); sem_wait(&taken); }
              sem_post(&s);
              JOIN(1);
              assert(done);
            }
            """,
            check);

    assertThat(answer.outcome()).isInstanceOf(Outcome.Holds.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JOIN(3); assert(last != t[0]);",
        "JOIN(3); assert(last != t[2]);",
        "pthread_join(t[2], 0); assert(count > 1);"
      })
  void twinsThatAreToldApartAreSearchedOneByOne(String end) {
    assertViolated(
        """
        int count; pthread_t last;
        void *run(void *arg) {
          pthread_mutex_lock(&m); if (++count == 3) last = pthread_self(); pthread_mutex_unlock(&m);
          return 0;
        }
        int main(void) { SPAWN(3, 0); %s }
        """
            .formatted(end),
        "assertions");
  }

  private static void assertViolated(String program, String property) {
    assertThat(check(program, property).outcome()).isInstanceOf(Outcome.Violated.class);
  }

  private static Answer check(String program, String property) {
    Problem problem = Problem.of(PRELUDE + program, property);
    Rules rules = new Rules(Fairness.WEAK, true);
    Options options = new Options(rules, true, 1, Options.Compilation.NEVER, true);
    return new Checker(options).check(problem.net(), problem.goal(), Budget.ofSeconds(120));
  }
}
