package org.pdnet.verifier.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pdnet.verifier.Programs.trace;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pdnet.verifier.trace.Slot;
import org.pdnet.verifier.trace.Snapshot;
import org.pdnet.verifier.trace.ThreadState;
import org.pdnet.verifier.trace.Trace;
import org.pdnet.verifier.trace.Variable;

class RecorderTest {
  private static Snapshot last(Trace trace) {
    return trace.snapshot(trace.steps().size());
  }

  private static List<String> values(List<Variable> variables) {
    return variables.stream().map(variable -> variable.name() + " = " + variable.value()).toList();
  }

  @Test
  void showsRecursiveAndExpandedCallsWithTheirLocals() {
    String source =
        """
        void fail(int code) { assert(code != 0); }
        void down(int n) {
          int twice = 2 * n;
          if (n == 0) fail(twice);
          else down(n - 1);
        }
        int main(void) { int pair[2] = {4, 5}; down(pair[1] - pair[0]); }
        """;
    List<ThreadState.Frame> stack = last(trace(source, "assertions")).threads().get(0).stack();

    assertThat(stack)
        .extracting(f -> f.function() + ":" + f.location().line() + " " + values(f.variables()))
        .containsExactly(
            "fail:2 [code = 0]",
            "down:5 [n = 0, twice = 0]",
            "down:6 [n = 1, twice = 2]",
            "main:8 [pair = {4, 5}]");
  }

  @Test
  void showsValuesByTheirTypes() {
    String source =
        """
        enum colour { RED, GREEN } colour = GREEN;
        struct { int low : 3; unsigned high : 5; } bits = {-2, 17};
        struct node { double weight; struct node *next; } *head;
        const char *text = "hi";
        _Thread_local int own = 3;
        int main(void) { head = malloc(sizeof *head); head->next = head;
          assert(own + colour + bits.low + *text == 0); }
        """;
    Snapshot state = last(trace(source, "assertions"));

    assertThat(values(state.shared()))
        .containsExactlyInAnyOrder(
            "colour = GREEN",
            "bits = {low = -2, high = 17}",
            "head = &heap#1",
            "text = \"hi\"",
            "heap#1 = {weight = ?, next = &heap#1}");
    assertThat(state.find(Slot.shared("head")).orElseThrow().target())
        .contains(Slot.shared("heap#1"));
    assertThat(values(state.threads().get(0).threadLocals())).containsExactly("own = 3");
  }

  @Test
  void libraryCallIsOneStepOnTheUsersLine() {
    String source =
        """
        char name[8];
        int main(void) {
          strcpy(name, "abcdef");
          assert(name[5] == 0);
        }
        """;

    assertThat(trace(source, "assertions").steps())
        .filteredOn(step -> step.location().line() == 4)
        .singleElement()
        .satisfies(
            step -> assertThat(step.changes()).hasSize(6).containsEntry("name[5]", "102 'f'"));
  }

  @Test
  void largeArraysShowTheirStartAndWhatIsWritten() {
    String source =
        """
        int big[100000];
        int main(void) { big[70000] = 1; memset(big, 0, sizeof big); assert(big[9]); }
        """;
    Trace trace = trace(source, "assertions");
    Slot far = Slot.shared("big[70000]");

    assertThat(
            trace.snapshot(trace.nextChange(far, 0).orElseThrow()).find(far).map(Variable::value))
        .contains("1");
    assertThat(last(trace).find(far).map(Variable::value)).contains("0");
    assertThat(last(trace).shared().get(0).children()).hasSize(257);
  }

  @Test
  @Timeout(120)
  void recordsLongRuns() {
    Trace trace =
        trace("int n; int main(void) { while (n < 30000) n++; assert(n == 0); }", "assertions");

    assertThat(trace.steps()).hasSizeGreaterThan(30_000);
    assertThat(values(last(trace).shared())).containsExactly("n = 30000");
  }

  @Test
  void loopWithNoConditionShowsItsStatements() {
    String source =
        """
        pthread_mutex_t m; int done;
        int main(void) {
          for (;;) {
            pthread_mutex_lock(&m);
            pthread_mutex_unlock(&m);
          }
        }
        """;

    assertThat(trace(source, "F done").steps())
        .extracting(step -> step.location().line())
        .contains(5, 6);
  }

  @Test
  void joiningChangesNoVariable() {
    String source =
        """
        void *idle(void *arg) { return 0; }
        int main(void) { pthread_t t; pthread_create(&t, 0, idle, 0);
          pthread_join(t, 0); assert(0); }
        """;

    assertThat(trace(source, "assertions").steps())
        .filteredOn(step -> step.text().startsWith("pthread_join"))
        .singleElement()
        .matches(step -> step.changes().isEmpty() && step.note().isEmpty());
  }

  @Test
  void loopOutsideTheSliceIsShownInFull() {
    String source =
        """
        unsigned long ticks; int done;
        void *tick(void *arg) {
          for (;;) {
            ticks++;
            ticks += 2;
          }
        }
        int main(void) { pthread_t t; pthread_create(&t, 0, tick, 0); pthread_join(t, 0);
          done = 1; }
        """;
    Trace trace = trace(source, "F done");

    assertThat(trace.steps().subList(trace.loopStart().orElseThrow(), trace.steps().size()))
        .extracting(step -> step.location().line())
        .contains(5, 6)
        .doesNotContain(3);
  }
}
