package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import org.pdnet.core.net.Action;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Run;

/**
 * A run as a plan that survives editing. Its moves name threads as the first run numbered them, so
 * they can be dropped or swapped even if threads then start in another order.
 */
record Schedule(List<Entry> prefix, List<Entry> cycle) {
  /** A move, and the numbers of the threads that it spawned: {@code first} and up. */
  record Entry(Move move, int firstSpawned, int spawned) {
    int thread() {
      return move.thread();
    }
  }

  /** A schedule with just those entries that could be played, and the run that they make. */
  record Played(Schedule schedule, Run run) {}

  static Schedule of(Run run, Replay replay) {
    Player player = replay.player();
    List<Entry> entries = new ArrayList<>();
    for (Move move : run.moves()) {
      int before = player.marking.spawned();
      player.attempt(move.thread(), Chooser.of(move.choices()), replay.lastObserver());
      entries.add(new Entry(move, before, player.marking.spawned() - before));
    }
    int split = run.isLasso() ? run.loopStart() : entries.size();
    return new Schedule(entries.subList(0, split), entries.subList(split, entries.size()));
  }

  int length() {
    return prefix.size() + cycle.size();
  }

  int switches() {
    return switches(prefix) + switches(cycle);
  }

  private static int switches(List<Entry> entries) {
    int switches = 0;
    for (int i = 1; i < entries.size(); i++) {
      switches += entries.get(i).thread() == entries.get(i - 1).thread() ? 0 : 1;
    }
    return switches;
  }

  /** Plays what can be played, up to the first step that breaks the goal or ends the run. */
  Played play(Replay replay, boolean lasso) {
    Player player = replay.player();
    Map<Integer, Integer> numbers = new HashMap<>(Map.of(0, 0));
    List<Move> moves = new ArrayList<>();
    List<Entry> playedPrefix = play(prefix, replay, player, numbers, moves);
    List<Entry> playedCycle = play(cycle, replay, player, numbers, moves);
    Run run = new Run(moves, lasso ? playedPrefix.size() : Run.NO_LOOP);
    return new Played(new Schedule(playedPrefix, playedCycle), run);
  }

  private static List<Entry> play(
      List<Entry> entries,
      Replay replay,
      Player player,
      Map<Integer, Integer> numbers,
      List<Move> moves) {
    List<Entry> played = new ArrayList<>();
    IntUnaryOperator number = thread -> numbers.getOrDefault(thread, -1);
    for (Entry entry : entries) {
      int thread = number.applyAsInt(entry.thread());
      if (player.marking.hasEnded() || player.marking.thread(thread).isEmpty()) {
        continue;
      }
      int before = player.marking.spawned();
      Chooser chooser = orFirst(Unrolling.renaming(entry.move, number));
      Firing firing = player.attempt(thread, chooser, replay.lastObserver());
      if (!firing.blocked() && !(firing.ending() instanceof Ending.BadChoice)) {
        for (int i = 0; i < Math.min(entry.spawned, player.marking.spawned() - before); i++) {
          numbers.put(entry.firstSpawned + i, before + i);
        }
        played.add(entry);
        moves.add(firing.move());
      }
    }
    return played;
  }

  /** Never makes up a wake-up, which would only add a spurious one. */
  private static Chooser orFirst(Chooser recorded) {
    return (transition, domain) -> {
      OptionalLong choice = recorded.choose(transition, domain);
      boolean fits =
          choice.isPresent()
              && (!(transition.action() instanceof Action.Signal)
                  || domain.values().contains(choice.getAsLong()));
      return fits || transition.action() instanceof Action.Wake
          ? choice
          : Chooser.FIRST.choose(transition, domain);
    };
  }
}
