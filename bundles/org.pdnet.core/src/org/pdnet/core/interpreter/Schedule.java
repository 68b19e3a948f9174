package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Run;

/**
 * A run as a plan that survives editing. Its moves name threads as the first run numbered them, so
 * they can be dropped or swapped even if threads then start in another order.
 */
record Schedule(List<Entry> prefix, List<Entry> cycle) {
  /**
   * A move, and the numbers of the threads that it spawned: {@code firstSpawned} and up.
   *
   * @param position the transition that it started at
   */
  record Entry(Move move, int position, int firstSpawned, int spawned) {
    int thread() {
      return move.thread();
    }

    Entry by(int thread) {
      return new Entry(new Move(thread, move.choices()), position, firstSpawned, spawned);
    }
  }

  /** A schedule with just those entries that could be played, and the run that they make. */
  record Played(Schedule schedule, Run run) {}

  static Schedule of(Run run, Replay replay) {
    Player player = replay.player();
    List<Entry> entries = new ArrayList<>();
    for (Move move : run.moves()) {
      int before = player.marking.spawned();
      int position = player.marking.thread(move.thread()).orElseThrow().position();
      player.attempt(move.thread(), Chooser.of(move.choices()), replay.lastObserver());
      entries.add(new Entry(move, position, before, player.marking.spawned() - before));
    }
    int split = run.isLasso() ? run.loopStart() : entries.size();
    return new Schedule(entries.subList(0, split), entries.subList(split, entries.size()));
  }

  int length() {
    return prefix.size() + cycle.size();
  }

  boolean isBetterThan(Schedule other) {
    return length() < other.length()
        || length() == other.length()
            && switches(prefix) + switches(cycle) < switches(other.prefix) + switches(other.cycle);
  }

  /** The threads that move, youngest first. */
  List<Integer> threads() {
    return Stream.concat(prefix.stream(), cycle.stream())
        .map(Entry::thread)
        .distinct()
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  Schedule without(Set<Integer> threads) {
    return edited(entries -> entries.filter(entry -> !threads.contains(entry.thread())));
  }

  Schedule renamed(IntUnaryOperator actor) {
    return edited(entries -> entries.map(entry -> entry.by(actor.applyAsInt(entry.thread()))));
  }

  private Schedule edited(UnaryOperator<Stream<Entry>> edit) {
    return new Schedule(edit.apply(prefix.stream()).toList(), edit.apply(cycle.stream()).toList());
  }

  /** A turn is a thread's moves from one switch to the next. */
  static int endOfTurn(List<Entry> entries, int start) {
    int end = start;
    while (end < entries.size() && entries.get(end).thread() == entries.get(start).thread()) {
      end++;
    }
    return end;
  }

  static int switches(List<Entry> entries) {
    int switches = 0;
    for (int i = 1; i < entries.size(); i++) {
      switches += entries.get(i).thread() == entries.get(i - 1).thread() ? 0 : 1;
    }
    return switches;
  }

  /** Plays what can be played, up to the first step that breaks the goal or ends the run. */
  Played play(Replay replay, boolean lasso) {
    Rehearsal rehearsal = new Rehearsal(replay);
    Schedule played = new Schedule(rehearsal.play(prefix), rehearsal.play(cycle));
    return new Played(played, new Run(rehearsal.moves, lasso ? played.prefix.size() : Run.NO_LOOP));
  }
}
