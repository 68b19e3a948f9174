package org.pdnet.slicer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Dependency;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Fairness;
import org.pdnet.verifier.refine.Problem;

/** In these programs, a line that ends in {@code //+} must be kept, and one in {@code //-} not. */
class SlicerTest {
  private static final String HEADERS =
      "#include <assert.h>\n#include <pthread.h>\n#include <stdlib.h>\n";

  @Test
  void sharedHelperIsKeptByCallSiteAndByField() {
    assertMarks(
        "G left.depth < 2",
        """
        struct queue { int depth; long served; } left, right;
        void move(struct queue *q) {
          q->depth = 1; //+
          q->served++; //-
        }
        void *other(void *arg) { move(&right); return 0; } //-
        int main(void) {
          pthread_t t;
          pthread_create(&t, 0, other, 0); //-
          move(&left);
          pthread_join(t, 0); //-
        }
        """);
  }

  @Test
  void usersOfTheSameMutexAreDroppedIfOnlyStatesCount() {
    String program =
        """
        pthread_mutex_t m; int x; long hits;
        void *count(void *arg) {
          for (;;) {
            pthread_mutex_lock(&m); //?
            hits++; //-
            pthread_mutex_unlock(&m); //?
          }
        }
        int main(void) {
          pthread_t t;
          pthread_create(&t, 0, count, 0); //?
          pthread_mutex_lock(&m); //+
          x = 1; //+
          pthread_mutex_unlock(&m); //+
        }
        """;
    assertMarks("G x <= 1", program.replace("//?", "//-"));
    assertMarks("F x == 1", program.replace("//?", "//+"));
  }

  @Test
  void countingLoopBeforeSiteIsDroppedEvenForLiveness() {
    assertMarks(
        "F at(done)",
        """
        long sum; int x;
        int main(void) {
          for (int i = 0; i < 1000000; i++) //-
            sum += i; //-
          done: x = 1; //+
        }
        """);
  }

  @Test
  void builtInChecksKeepAddressesButNotCounters() {
    String program =
        """
        long *counter, seed;
        void *count(void *arg) {
          for (;;) {
            long next = 31 * (long) arg; //-
            *counter = next; //+
          }
        }
        int main(void) {
          pthread_t a, b;
          counter = calloc(1, sizeof *counter); //+
          pthread_create(&a, 0, count, 0); //+
          pthread_create(&b, 0, count, (void *) 1); //+
        }
        """;
    assertMarks("runtime", program);
    assertMarks("races", program);
  }

  @Test
  void joinsAndSpinLoopsBeforeKeptCodeAreKeptAtOnce() {
    assertMarks(
        "assertions",
        """
        int ready, x;
        void *writer(void *arg) {
          x = 1; //+
          ready = 1; //+
          return 0;
        }
        int main(void) {
          pthread_t t;
          pthread_create(&t, 0, writer, 0); //+
          while (!ready) {} //+
          pthread_join(t, 0); //+
          assert(x == 1); //+
        }
        """);
  }

  @Test
  void chainNamesEachDependencyUpToTheCriterion() {
    String program =
        """
        int source, go, x;
        void *feed(void *arg) {
          int copy = source;
          go = copy;
          return 0;
        }
        int main(void) {
          pthread_t t;
          source = 1; // from
          pthread_create(&t, 0, feed, 0);
          if (go) x = 1;
        }
        """;
    Problem problem = Problem.of(HEADERS + program, "G x == 0");
    Slice slice = slice(problem);
    int store =
        problem.net().transitions().stream()
            .filter(each -> each.action() instanceof Action.Store && each.text().contains("source"))
            .findFirst()
            .orElseThrow()
            .id();
    List<Link> chain = slice.why(store);
    assertThat(chain.stream().map(link -> link.dependency().label() + " " + link.detail()))
        .containsSubsequence(
            "interference source", "data copy", "interference go", "control ", "criterion ");
    assertThat(slice.isCriterion(chain.get(chain.size() - 1).transition())).isTrue();
  }

  static Slice slice(Problem problem) {
    return new Slicer(new Arcs(problem.net())).slice(problem.goal(), Fairness.WEAK);
  }

  private static void assertMarks(String property, String program) {
    Problem problem = Problem.of(HEADERS + program, property);
    Slice slice = slice(problem);
    Set<Integer> kept = new TreeSet<>();
    for (Transition transition : problem.net().transitions()) {
      if (slice.keeps(transition.id())) {
        kept.add(transition.location().line());
        List<Link> chain = slice.why(transition.id());
        assertThat(chain.get(chain.size() - 1).dependency()).isEqualTo(Dependency.CRITERION);
      }
    }
    List<String> lines = (HEADERS + program).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.endsWith("//+") || line.endsWith("//-")) {
        assertThat(kept.contains(i + 1)).as("%s: %s", property, line).isEqualTo(line.endsWith("+"));
      }
    }
  }
}
