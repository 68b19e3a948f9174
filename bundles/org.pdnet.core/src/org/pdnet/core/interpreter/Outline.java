package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.Routine;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Run;

/**
 * What a reader takes in of a marking at a glance: where the threads are and, if asked, the
 * globals.
 */
record Outline(boolean globals) implements Projection {
  private static final int ROUNDS_WITH_GLOBALS = 32;
  private static final int ROUNDS = 512;
  private static final int MAX_MOVES = 20_000;

  @Override
  public boolean keeps(Place place) {
    return globals && place instanceof Place.Global;
  }

  @Override
  public boolean keeps(Routine routine, int register) {
    return false;
  }

  /** The same lasso, with its cycle repeated until an outline comes back, if one does soon. */
  static Run closed(Run run, Replay replay) {
    if (!run.isLasso() || run.loopStart() == run.moves().size()) {
      return run;
    }
    return new Outline(true)
        .closed(run, replay.player(), ROUNDS_WITH_GLOBALS)
        .or(() -> new Outline(false).closed(run, replay.player(), ROUNDS))
        .orElse(run);
  }

  private Optional<Run> closed(Run run, Player player, int rounds) {
    List<Move> moves = new ArrayList<>(run.moves().subList(0, run.loopStart()));
    List<Move> cycle = run.moves().subList(run.loopStart(), run.moves().size());
    player.play(moves);
    int spawned = player.marking.spawned();
    Map<Fingerprint, Integer> starts = new HashMap<>();
    for (int round = 0; round <= Math.min(rounds, MAX_MOVES / cycle.size()); round++) {
      Fingerprint now = player.marking.fingerprint(this);
      if (starts.containsKey(now)) {
        return Optional.of(new Run(moves, starts.get(now)));
      }
      starts.put(now, moves.size());
      player.play(cycle);
      moves.addAll(cycle);
      if (player.marking.spawned() > spawned) {
        return Optional.of(run); // The next round has other threads, and so other moves.
      }
    }
    return Optional.empty();
  }

  /**
   * Whether a lasso's first round can stand for all: it comes back to the same outline, and the
   * second takes the same path. It may be a true counterexample without that, but misleads.
   */
  static boolean loopIsTypical(Run run, Replay replay) {
    try {
      return !run.isLasso()
          || run.loopStart() == run.moves().size()
          || repeats(run, replay.player());
    } catch (Rejection cannotRepeat) {
      return false;
    }
  }

  private static boolean repeats(Run run, Player player) {
    List<Move> cycle = run.moves().subList(run.loopStart(), run.moves().size());
    player.play(run.moves().subList(0, run.loopStart()));
    int spawned = player.marking.spawned();
    Fingerprint start = player.marking.fingerprint(new Outline(true));
    List<Transition> path = path(cycle, player);
    return player.marking.fingerprint(new Outline(true)).equals(start)
        && (player.marking.spawned() > spawned || path(cycle, player).equals(path));
  }

  private static List<Transition> path(List<Move> moves, Player player) {
    return moves.stream()
        .map(m -> player.play(m.thread(), Chooser.of(m.choices())).last())
        .toList();
  }
}
