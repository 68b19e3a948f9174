package org.pdnet.verifier.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pdnet.verifier.Programs.trace;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pdnet.verifier.trace.LockState;
import org.pdnet.verifier.trace.Step;
import org.pdnet.verifier.trace.Trace;

class FindingsTest {
  private static List<String> parties(Trace trace) {
    return trace.finding().parties().stream()
        .map(party -> party.location().line() + " " + party.message())
        .toList();
  }

  @Test
  void raceNamesBothAccessesAndTheMember() {
    String source =
        """
        struct { int a; int b[4]; } shared;
        void *worker(void *arg) { shared.b[2] = 1; return 0; }
        int main(void) {
          pthread_t t; pthread_create(&t, 0, worker, 0);
          return shared.b[2];
        }
        """;

    assertThat(parties(trace(source, "races")))
        .containsExactly("6 main reads shared.b[2]", "3 worker#1 writes shared.b[2]");
  }

  @Test
  void deadlockNamesHoldersAndWaiters() {
    String source =
        """
        pthread_mutex_t locks[2];
        void *worker(void *arg) {
          pthread_mutex_lock(&locks[1]);
          pthread_mutex_lock(&locks[0]);
          exit(0);
        }
        int main(void) {
          pthread_t t; pthread_create(&t, 0, worker, 0);
          pthread_mutex_lock(&locks[0]);
          pthread_mutex_lock(&locks[1]);
        }
        """;
    Trace trace = trace(source, "deadlock");

    assertThat(parties(trace))
        .containsExactly(
            "11 main waits for mutex locks[1]",
            "4 worker#1 holds mutex locks[1]",
            "5 worker#1 waits for mutex locks[0]",
            "10 main holds mutex locks[0]");
    assertThat(trace.snapshot(trace.steps().size()).locks())
        .contains(new LockState("locks[0]", List.of("main"), List.of("worker#1")));
  }

  @Test
  void danglingAccessNamesTheAllocationAndTheFree() {
    String source =
        """
        int main(void) {
          int *p = malloc(sizeof *p);
          free(p);
          int *q = malloc(sizeof *q);
          *p = 1;
        }
        """;

    assertThat(parties(trace(source, "runtime")))
        .containsExactly("6 main uses heap#1", "3 main allocates heap#1", "4 main frees heap#1");
  }

  @Test
  void starvationNamesWhoWaitsForWhat() {
    String source =
        """
        pthread_mutex_t m; int served;
        void *hog(void *arg) { for (;;) { pthread_mutex_lock(&m); pthread_mutex_unlock(&m); } }
        int main(void) {
          pthread_t t; pthread_create(&t, 0, hog, 0);
          pthread_mutex_lock(&m);
          served = 1;
        }
        """;
    Trace trace = trace(source, "F served == 1");

    assertThat(trace.finding().message())
        .contains("main starves waiting for mutex m", "hog#1 loops", "'served == 1' stays false");
    assertThat(trace.steps().subList(trace.loopStart().orElseThrow(), trace.steps().size()))
        .extracting(Step::thread)
        .containsOnly("hog#1");
  }

  @Test
  void lostWakeUpNamesTheConditionVariable() {
    String source =
        """
        pthread_mutex_t m; pthread_cond_t ready; int done;
        int main(void) {
          pthread_mutex_lock(&m);
          pthread_cond_wait(&ready, &m);
          done = 1;
        }
        """;

    assertThat(parties(trace(source, "F done")))
        .containsExactly("5 main waits for ever for a signal on ready");
    assertThat(trace(source, "G !done").steps())
        .extracting(Step::note)
        .contains("wakes spuriously");
  }

  @Test
  void invariantEndsAtTheStepThatBreaksIt() {
    String source =
        """
        int x;
        int main(void) { x = 1; x = 2; x = 3; __VERIFIER_assume(x == 3); }
        """;
    Trace trace = trace("void __VERIFIER_assume(int);" + source, "G x < 2");

    assertThat(trace.steps().get(trace.steps().size() - 1).changes()).containsEntry("x", "2");
    assertThat(trace.loopStart()).isEmpty();
    assertThat(trace.snapshot(trace.steps().size() - 1).atoms()).containsEntry("x < 2", true);
    assertThat(trace.snapshot(trace.steps().size()).atoms()).containsEntry("x < 2", false);
  }

  @Test
  void readWriteLocksNameTheirHolders() {
    String source =
        """
        struct { int pad; pthread_rwlock_t lock; } table;
        void *writer(void *arg) { pthread_rwlock_wrlock(&table.lock); return 0; }
        int main(void) {
          pthread_rwlock_wrlock(&table.lock); pthread_rwlock_unlock(&table.lock);
          pthread_rwlock_rdlock(&table.lock);
          pthread_t t; pthread_create(&t, 0, writer, 0); pthread_join(t, 0);
        }
        """;

    assertThat(parties(trace(source, "deadlock")))
        .containsExactly(
            "3 writer#1 waits for read-write lock table.lock",
            "6 main holds read-write lock table.lock",
            "7 main waits for writer#1 to end");
  }

  @Test
  void busyWaitNamesWhatIsWaitedFor() {
    String source =
        """
        _Atomic int ready; int done;
        void *worker(void *arg) { while (!ready) {} return 0; }
        int main(void) { pthread_t t; pthread_create(&t, 0, worker, 0); pthread_join(t, 0);
          done = 1; }
        """;

    assertThat(trace(source, "F done > 0").finding().message())
        .isEqualTo(
            "main waits for ever for worker#1 to end while worker#1 spins for ever on ready,"
                + " so 'done > 0' stays false (done = 0).");
  }

  @Test
  void failureInHelperNamesItsCall() {
    String source =
        """
        void check(int holds) { assert(holds); }
        int main(void) {
          check(1);
          check(0);
        }
        """;

    assertThat(trace(source, "assertions").finding().message())
        .isEqualTo("main fails 'assert(holds)' at test.c:2, called from test.c:5.");
  }

  @Test
  void wrongResultNamesTheLastWrite() {
    String source =
        """
        int total;
        int main(void) {
          total = 1;
          total = 3;
          return 0;
        }
        """;

    assertThat(parties(trace(source, "F total == 2")))
        .containsExactly("6 main ends the program", "5 main writes total = 3");
  }
}
