package org.pdnet.verifier.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pdnet.builder.BuildOptions;
import org.pdnet.builder.Builder;
import org.pdnet.core.interpreter.Chooser;
import org.pdnet.core.interpreter.Confirmation;
import org.pdnet.core.interpreter.Firing;
import org.pdnet.core.interpreter.Interpreter;
import org.pdnet.core.interpreter.Marking;
import org.pdnet.core.interpreter.Replay;
import org.pdnet.core.interpreter.Shortener;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.interpreter.Violation;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Rules;
import org.pdnet.core.run.Run;
import org.pdnet.core.source.SourceFile;
import org.pdnet.verifier.trace.Slot;
import org.pdnet.verifier.trace.Snapshot;
import org.pdnet.verifier.trace.Step;
import org.pdnet.verifier.trace.ThreadState;
import org.pdnet.verifier.trace.Trace;

/** Shortening and recording of runs that switch threads at every step. */
@Timeout(300)
class LongRunsTest {
  private static final String COUNTERS =
      """
      #include <pthread.h>
      void fail(void) {}
      int count; pthread_mutex_t m;
      void *work(void *arg) {
        for (int i = 0; i < %2$d; i++) {
          pthread_mutex_lock(&m); count++; pthread_mutex_unlock(&m);
        }
        %3$s
        return 0;
      }
      int main(void) {
        pthread_t t[%1$d];
        for (int i = 0; i < %1$d; i++) pthread_create(&t[i], 0, work, 0);
        for (int i = 0; i < %1$d; i++) pthread_join(t[i], 0);
        fail();
      }
      """;

  private Interpreter interpreter;
  private Goal goal;
  private Replay replay;

  /** The run to {@code fail()} in which the threads take turns, youngest first. */
  private Run roundRobin(int threads, int rounds, String last) {
    SourceFile file = new SourceFile("a.c", COUNTERS.formatted(threads, rounds, last));
    var program = Builder.read(List.of(file), BuildOptions.DEFAULT).build(Set.of());
    goal = new Goal.Unreachable(program.callsOf("fail"));
    interpreter = new Interpreter(program.net(), false);
    replay = new Replay(program.net(), goal, new Rules(Fairness.NONE, false));
    Marking marking = interpreter.start();
    List<Move> moves = new ArrayList<>();
    while (!marking.hasEnded()) {
      List<Token> live =
          marking.spawned() <= threads
              ? marking.liveThreads().subList(0, 1)
              : marking.liveThreads();
      for (int i = live.size() - 1; i >= 0 && !marking.hasEnded(); i--) {
        Firing firing =
            interpreter.fire(marking, live.get(i), Chooser.FIRST, replay.lastObserver());
        if (!firing.blocked()) {
          moves.add(firing.move());
        }
      }
    }
    return new Run(moves, Run.NO_LOOP);
  }

  private Trace record(Run run, boolean stopped) {
    Violation violation = ((Confirmation.Confirmed) replay.confirm(run)).violation();
    return new Recorder(Trace.builder("test"), interpreter, goal, id -> true)
        .record(run, violation, () -> stopped);
  }

  private static long switches(List<Step> steps) {
    return IntStream.range(1, steps.size())
        .filter(i -> !steps.get(i).thread().equals(steps.get(i - 1).thread()))
        .count();
  }

  @Test
  void hundredThreadsThatAreAllNeededRunOneAfterAnother() {
    Run run = roundRobin(100, 170, "");
    Trace trace = record(Shortener.shorten(replay, run), false);

    assertThat(run.moves()).hasSizeGreaterThan(100_000);
    assertThat(switches(trace.steps())).isLessThan(110);
    assertThat(
            trace.snapshot(trace.steps().size()).find(Slot.shared("count")).orElseThrow().value())
        .isEqualTo("17000");
  }

  @Test
  void oneOfManyThreadsThatIsEnoughIsTheFirst() {
    Run run = roundRobin(100, 3, "fail();");
    Trace trace = record(Shortener.shorten(replay, run), false);

    assertThat(trace.threads()).containsExactly("main", "work#1");
    assertThat(switches(trace.steps())).isOne();
  }

  @Test
  void everyStateKnowsWhoWaitsForTheMutex() {
    Trace trace = record(roundRobin(4, 3, ""), false);

    for (int position = 0; position <= trace.steps().size(); position++) {
      Snapshot state = trace.snapshot(position);
      List<String> holders =
          state.locks().stream().flatMap(lock -> lock.holders().stream()).toList();
      for (ThreadState thread : state.threads()) {
        boolean atLock =
            thread.location().filter(at -> at.line() == 6 && at.column() == 5).isPresent();
        assertThat(thread.waitsFor().equals("mutex m")).isEqualTo(atLock && !holders.isEmpty());
      }
    }
  }

  @Test
  void recordingCanBeStopped() {
    Run run = roundRobin(2, 1, "");

    assertThatThrownBy(() -> record(run, true)).isInstanceOf(CancellationException.class);
  }
}
