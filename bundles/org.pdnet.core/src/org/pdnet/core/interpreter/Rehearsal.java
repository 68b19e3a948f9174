package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.pdnet.core.interpreter.Schedule.Entry;
import org.pdnet.core.net.Action;
import org.pdnet.core.run.Move;

/** Plays a schedule's entries in any order, and passes over those that cannot be played. */
final class Rehearsal {
  /** The moves that were made, with the threads numbered as this run has started them. */
  final List<Move> moves = new ArrayList<>();

  private final Player player;
  private final Observer stopper;
  private final Map<Integer, Integer> numbers = new HashMap<>(Map.of(0, 0));

  Rehearsal(Replay replay) {
    player = replay.player();
    stopper = replay.lastObserver();
  }

  /** Returns the entries that could be played. */
  List<Entry> play(List<Entry> entries) {
    List<Entry> played = new ArrayList<>();
    for (Entry entry : entries) {
      if (play(entry)) {
        played.add(entry);
      }
    }
    return played;
  }

  boolean play(Entry entry) {
    int thread = number(entry.thread());
    if (player.marking.hasEnded() || player.marking.thread(thread).isEmpty()) {
      return false;
    }
    int before = player.marking.spawned();
    Firing firing =
        player.attempt(thread, orFirst(Unrolling.renaming(entry.move(), this::number)), stopper);
    if (firing.blocked() || firing.ending() instanceof Ending.BadChoice) {
      return false;
    }
    for (int i = 0; i < Math.min(entry.spawned(), player.marking.spawned() - before); i++) {
      numbers.put(entry.firstSpawned() + i, before + i);
    }
    moves.add(firing.move());
    return true;
  }

  private int number(int thread) {
    return numbers.getOrDefault(thread, -1);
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
