package org.pdnet.core.interpreter;

import java.util.List;
import org.pdnet.core.run.Run;

/**
 * Makes a counterexample easy to read: few steps, and few thread switches. It guesses edits, and
 * keeps one only if the replay confirms the result.
 */
public final class Shortener {
  private Shortener() {}

  /**
   * The same infinite run, cut so that its loop ends where it began. A lasso that closes on a slice
   * may hold just one step of a loop that was dropped.
   */
  public static Run withWholeRounds(Replay replay, Run run) {
    try {
      return Outline.closed(run, replay);
    } catch (Rejection cannotRepeat) {
      return run;
    }
  }

  /** A run that the replay confirms, given one that it confirms. */
  public static Run shorten(Replay replay, Run run) {
    Replay hasty = replay.hasty();
    Draft draft;
    try {
      draft = new Draft(hasty, Outline.loopIsTypical(run, hasty) ? run : hasty.closed(run));
    } catch (Rejection stoppedOrOpen) {
      return run;
    }
    try {
      improve(draft);
      return draft.run();
    } catch (Rejection stopped) {
      return draft.run();
    }
  }

  /** The edits that can take away most at once come first, as a long run gets few guesses. */
  private static void improve(Draft draft) {
    Cuts cuts = new Cuts(draft);
    Reorderings reorderings = new Reorderings(draft);
    List<Runnable> edits =
        List.of(
            cuts::repetitions,
            cuts::threads,
            cuts::recast,
            reorderings::serialise,
            cuts::lastMoves,
            cuts::startLoopEarlier,
            () -> reorderings.joinTurns(false),
            () -> cuts.turns(false),
            () -> reorderings.joinTurns(true),
            () -> cuts.turns(true));
    Schedule before;
    do {
      before = draft.schedule();
      edits.forEach(draft::share);
    } while (draft.schedule().isBetterThan(before) && draft.hasEffort());
  }
}
