package org.pdnet.core.interpreter;

import java.util.List;
import java.util.function.Predicate;
import org.pdnet.core.interpreter.Schedule.Entry;
import org.pdnet.core.run.Run;

/** The best counterexample so far, and the effort that is left for trying to beat it. */
final class Draft {
  /** The moves that may be played for all guesses together, beyond some times the run's length. */
  private static final long EFFORT = 150_000;

  private static final int PLAYS = 12;

  /** Making a guess costs so many times less than playing it. */
  private static final int COPIES_PER_PLAY = 16;

  final Replay replay;
  private final boolean lasso;
  private Schedule schedule;
  private Run run;
  private long effort;
  private long reserve;

  Draft(Replay replay, Run run) {
    this.replay = replay;
    this.run = run;
    lasso = run.isLasso();
    schedule = Schedule.of(run, replay);
    effort = EFFORT + (long) PLAYS * run.moves().size();
  }

  Schedule schedule() {
    return schedule;
  }

  Run run() {
    return run;
  }

  List<Entry> part(boolean inCycle) {
    return inCycle ? schedule.cycle() : schedule.prefix();
  }

  /** Lets a kind of edit use a third of the effort that is left, so that the next gets a turn. */
  void share(Runnable edits) {
    reserve = effort - effort / 3;
    edits.run();
    reserve = 0;
  }

  boolean hasEffort() {
    return effort > reserve;
  }

  void spend(long moves) {
    effort -= moves;
  }

  boolean attempt(boolean inCycle, List<Entry> part) {
    return attempt(
        inCycle ? new Schedule(schedule.prefix(), part) : new Schedule(part, schedule.cycle()));
  }

  /** Takes a guess if it is better and still a counterexample. */
  boolean attempt(Schedule guess) {
    spend(1 + guess.length() / COPIES_PER_PLAY);
    return hasEffort()
        && guess.isBetterThan(schedule)
        && take(guess, played -> played.isBetterThan(schedule));
  }

  /** Takes a guess that is no better by itself, but may let later ones be. */
  void attemptSideways(Schedule guess) {
    take(guess, played -> !schedule.isBetterThan(played));
  }

  private boolean take(Schedule guess, Predicate<Schedule> wanted) {
    spend(guess.length());
    Schedule.Played played = guess.play(replay, lasso);
    if (!wanted.test(played.schedule())
        || !Outline.loopIsTypical(played.run(), replay)
        || !(replay.confirm(played.run()) instanceof Confirmation.Confirmed)) {
      return false;
    }
    schedule = played.schedule();
    run = played.run();
    return true;
  }
}
