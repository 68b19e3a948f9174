package org.pdnet.ui.replay.model;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pdnet.verifier.trace.Slot;
import org.pdnet.verifier.trace.Step;

/** The ways of moving through a replay. */
public enum Motion {
  START,
  BACK,
  /** To the next row; from the end of a lasso, round to the top of its loop. */
  FORWARD,
  /** To the same thread's next step that is not inside a call. */
  OVER,
  NEXT_SWITCH,
  PREVIOUS_SWITCH,
  /** To the next change of the watched variable, even in a hidden step, or else of any variable. */
  NEXT_CHANGE,
  PREVIOUS_CHANGE,
  VIOLATION;

  /** Returns the stop that this leads to, if there is one and it is another. */
  public OptionalInt target(Replay replay, Optional<Slot> watched) {
    OptionalInt target = find(replay, watched);
    return target.equals(OptionalInt.of(replay.stop())) ? OptionalInt.empty() : target;
  }

  private OptionalInt find(Replay replay, Optional<Slot> watched) {
    IntPredicate changes = at -> replay.step(at).filter(s -> !s.changes().isEmpty()).isPresent();
    return switch (this) {
      case START -> OptionalInt.of(0);
      case BACK -> earlier(replay, at -> true);
      case FORWARD -> forward(replay);
      case OVER -> over(replay);
      case NEXT_SWITCH -> later(replay, at -> switches(replay, at));
      case PREVIOUS_SWITCH -> earlier(replay, at -> switches(replay, at));
      case NEXT_CHANGE ->
          watched.isPresent()
              ? replay.trace().nextChange(watched.get(), replay.stop())
              : later(replay, changes);
      case PREVIOUS_CHANGE ->
          watched.isPresent()
              ? replay.trace().previousChange(watched.get(), replay.stop())
              : earlier(replay, changes);
      case VIOLATION -> OptionalInt.of(replay.end());
    };
  }

  private static OptionalInt forward(Replay replay) {
    return replay.stop() < replay.end()
        ? later(replay, at -> true)
        : IntStream.range(1, replay.end()).filter(replay::inLoop).filter(replay::shows).findFirst();
  }

  private static OptionalInt over(Replay replay) {
    Optional<Step> current = replay.step(replay.stop());
    if (current.isEmpty()) {
      return forward(replay);
    }
    Step from = current.get();
    return later(
        replay,
        at ->
            replay
                .step(at)
                .map(step -> step.thread().equals(from.thread()) && step.depth() <= from.depth())
                .orElse(true));
  }

  /** Whether a stop's step is by another thread than the step shown above it. */
  private static boolean switches(Replay replay, int at) {
    int above = at - 1;
    while (!replay.shows(above)) {
      above--;
    }
    Optional<String> thread = replay.step(at).map(Step::thread);
    Optional<String> before = replay.step(above).map(Step::thread);
    return thread.isPresent() && before.isPresent() && !thread.equals(before);
  }

  private static OptionalInt later(Replay replay, IntPredicate wanted) {
    return IntStream.range(replay.row() + 1, replay.rows())
        .map(replay::stopIn)
        .filter(wanted)
        .findFirst();
  }

  private static OptionalInt earlier(Replay replay, IntPredicate wanted) {
    return IntStream.iterate(replay.row() - 1, row -> row >= 0, row -> row - 1)
        .map(replay::stopIn)
        .filter(wanted)
        .findFirst();
  }
}
