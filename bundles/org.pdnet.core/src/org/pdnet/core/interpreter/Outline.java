package org.pdnet.core.interpreter;

import java.util.List;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.Routine;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Run;

/** What a reader takes in of a marking at a glance: where the threads are, and the globals. */
final class Outline implements Projection {
  @Override
  public boolean keeps(Place place) {
    return place instanceof Place.Global;
  }

  @Override
  public boolean keeps(Routine routine, int register) {
    return false;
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
    Fingerprint start = player.marking.fingerprint(new Outline());
    List<Transition> path = path(cycle, player);
    return player.marking.fingerprint(new Outline()).equals(start)
        && (player.marking.spawned() > spawned || path(cycle, player).equals(path));
  }

  private static List<Transition> path(List<Move> moves, Player player) {
    return moves.stream()
        .map(m -> player.play(m.thread(), Chooser.of(m.choices())).last())
        .toList();
  }
}
