package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pdnet.core.interpreter.Schedule.Entry;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Run;

/**
 * Makes a counterexample easy to read: few steps, and few thread switches. It guesses edits, and
 * keeps one only if the replay confirms the result.
 */
public final class Shortener {
  /** The moves that may be played for all guesses together, beyond a few times the run's length. */
  private static final long EFFORT = 60_000;

  /** The bytes of markings that may be compared in the search for repetitions. */
  private static final long COMPARED_BYTES = 64L << 20;

  private final Replay replay;
  private final boolean lasso;
  private Schedule best;
  private Run bestRun;
  private long effort;

  private Shortener(Replay replay, Run run) {
    this.replay = replay;
    lasso = run.isLasso();
    bestRun = run;
    best = Schedule.of(run, replay);
    effort = EFFORT + 4L * run.moves().size();
  }

  /** A run that the replay confirms, given one that it confirms. */
  public static Run shorten(Replay replay, Run run) {
    Replay hasty = replay.hasty();
    try {
      boolean unroll = !isTypical(run, hasty);
      return new Shortener(hasty, unroll ? hasty.closed(run) : run).improve();
    } catch (Rejection stoppedOrOpen) {
      return run;
    }
  }

  private static boolean isTypical(Run run, Replay replay) {
    try {
      return !run.isLasso()
          || run.loopStart() == run.moves().size()
          || Outline.loopIsTypical(run, replay.player());
    } catch (Rejection cannotRepeat) {
      return false;
    }
  }

  private Run improve() {
    try {
      cutRepetitions();
      for (Schedule before = null; before != best && effort > 0; ) {
        before = best;
        threads().forEach(this::dropLastMoves);
        startLoopEarlier();
        for (boolean inCycle : new boolean[] {false, true}) {
          joinTurns(inCycle);
          dropTurns(inCycle);
        }
        cutRepetitions();
      }
      return bestRun;
    } catch (Rejection stopped) {
      return bestRun;
    }
  }

  private void cutRepetitions() {
    Player player = replay.player();
    List<Move> moves = bestRun.moves();
    List<Move> cycle = moves.subList(best.prefix().size(), moves.size());
    List<Entry> shorterPrefix = withoutRepetitions(best.prefix(), moves, player);
    List<Entry> shorterCycle = withoutRepetitions(best.cycle(), cycle, player);
    attempt(false, shorterPrefix);
    attempt(true, shorterCycle);
  }

  private List<Entry> withoutRepetitions(List<Entry> entries, List<Move> moves, Player player) {
    Map<Fingerprint, Integer> lengths = new HashMap<>();
    List<Fingerprint> path = new ArrayList<>();
    List<Entry> kept = new ArrayList<>();
    long compared = 0;
    for (int i = 0; i < entries.size(); i++) {
      if (compared < COMPARED_BYTES) {
        Fingerprint now = player.marking.fingerprint();
        compared += now.size();
        int length = lengths.getOrDefault(now, kept.size());
        while (kept.size() > length) {
          kept.remove(kept.size() - 1);
          lengths.remove(path.remove(path.size() - 1));
        }
        lengths.put(now, kept.size());
        path.add(now);
      }
      kept.add(entries.get(i));
      player.attempt(moves.get(i).thread(), Chooser.of(moves.get(i).choices()), Observer.NONE);
    }
    return kept;
  }

  /** Youngest first, as dropping a thread's moves may let its creation go too. */
  private List<Integer> threads() {
    return Stream.concat(best.prefix().stream(), best.cycle().stream())
        .map(Entry::thread)
        .distinct()
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  private void dropLastMoves(int thread) {
    attempt(new Schedule(best.prefix(), withoutLast(best.cycle(), thread, best.length())));
    int count = (int) best.prefix().stream().filter(entry -> entry.thread() == thread).count();
    while (count > 0 && effort > 0) {
      if (!attempt(new Schedule(withoutLast(best.prefix(), thread, count), best.cycle()))) {
        count /= 2;
      }
    }
  }

  private static List<Entry> withoutLast(List<Entry> entries, int thread, int count) {
    List<Entry> kept = new ArrayList<>();
    int left = count;
    for (int i = entries.size() - 1; i >= 0; i--) {
      if (entries.get(i).thread() != thread || left-- <= 0) {
        kept.add(entries.get(i));
      }
    }
    Collections.reverse(kept);
    return kept;
  }

  /** Where the prefix ends with a thread's move that the cycle repeats, the loop can take it. */
  private void startLoopEarlier() {
    for (int thread : threads()) {
      boolean shorter = true;
      while (shorter && effort > 0) {
        List<Entry> cycle = withoutLast(best.cycle(), thread, 1);
        List<Entry> own = best.cycle().stream().filter(e -> e.thread() == thread).toList();
        if (!own.isEmpty()) {
          cycle.add(0, own.get(own.size() - 1));
        }
        shorter =
            !own.isEmpty() && attempt(new Schedule(withoutLast(best.prefix(), thread, 1), cycle));
      }
    }
  }

  /** A turn is a thread's moves from one switch to the next. Two turns of one thread are joined. */
  private void joinTurns(boolean inCycle) {
    for (int start = 0; start < part(inCycle).size() && effort > 0; ) {
      List<Entry> entries = part(inCycle);
      int end = endOfTurn(entries, start);
      int again = end;
      while (again < entries.size() && entries.get(again).thread() != entries.get(start).thread()) {
        again++;
      }
      if (again == entries.size()) {
        start = end;
        continue;
      }
      int stop = endOfTurn(entries, again);
      if (!attempt(inCycle, swapped(entries, end, again, stop))
          && !attempt(inCycle, swapped(entries, start, end, again))) {
        start = end;
      }
    }
  }

  /** Drops a turn, or else its second half. */
  private void dropTurns(boolean inCycle) {
    for (int start = 0; start < part(inCycle).size() && effort > 0; ) {
      int end = endOfTurn(part(inCycle), start);
      if (!drop(inCycle, start, end)
          && !(end - start > 1 && drop(inCycle, (start + end) / 2, end))) {
        start = end;
      }
    }
  }

  private boolean drop(boolean inCycle, int from, int to) {
    List<Entry> entries = new ArrayList<>(part(inCycle));
    entries.subList(from, to).clear();
    return attempt(inCycle, entries);
  }

  private static int endOfTurn(List<Entry> entries, int start) {
    int end = start;
    while (end < entries.size() && entries.get(end).thread() == entries.get(start).thread()) {
      end++;
    }
    return end;
  }

  private static List<Entry> swapped(List<Entry> entries, int from, int middle, int to) {
    List<Entry> swapped = new ArrayList<>(entries);
    Collections.rotate(swapped.subList(from, to), to - middle);
    return swapped;
  }

  private List<Entry> part(boolean inCycle) {
    return inCycle ? best.cycle() : best.prefix();
  }

  private boolean attempt(boolean inCycle, List<Entry> part) {
    return attempt(inCycle ? new Schedule(best.prefix(), part) : new Schedule(part, best.cycle()));
  }

  private boolean attempt(Schedule guess) {
    if (effort <= 0 || !isBetter(guess)) {
      return false;
    }
    effort -= guess.length() + 1;
    Schedule.Played played = guess.play(replay, lasso);
    if (!isBetter(played.schedule())
        || !isTypical(played.run(), replay)
        || !(replay.confirm(played.run()) instanceof Confirmation.Confirmed)) {
      return false;
    }
    best = played.schedule();
    bestRun = played.run();
    return true;
  }

  private boolean isBetter(Schedule other) {
    return other.length() < best.length()
        || other.length() == best.length() && other.switches() < best.switches();
  }
}
