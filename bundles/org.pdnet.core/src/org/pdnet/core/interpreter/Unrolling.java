package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import org.pdnet.core.net.Action;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Run;

/**
 * Repeats a lasso's cycle until the marking itself repeats. A search forgets dead values and may
 * number objects otherwise, so that can take several rounds.
 */
final class Unrolling {
  /** Enough where the marking is small, as its dead objects are then reused at once. */
  static final int FEW_ROUNDS = 8;

  static final int MANY_ROUNDS = 2048;
  private static final int MAX_MOVES = 1_000_000;

  private final Player player;
  private final Marking marking;
  private final Comparator<Token> order;

  private Unrolling(Player player, Comparator<Token> order) {
    this.player = player;
    this.order = order;
    marking = player.marking;
  }

  /**
   * The same run as a lasso that closes exactly. Where the cycle starts threads, the order says
   * which of those at its end takes over the moves of which of those at its start.
   */
  static Run close(
      Player player, Run run, Projection projection, Comparator<Token> order, int maxRounds) {
    return new Unrolling(player, order).close(run, projection, maxRounds);
  }

  private Run close(Run run, Projection projection, int maxRounds) {
    List<Move> moves = new ArrayList<>(run.moves().subList(0, run.loopStart()));
    List<Move> cycle = run.moves().subList(run.loopStart(), run.moves().size());
    player.play(moves);
    List<Integer> roles = cast();
    int firstSpawned = marking.spawned();
    Fingerprint saved = marking.fingerprint(projection);
    int loopStart = moves.size();
    int rounds = Math.max(FEW_ROUNDS, Math.min(maxRounds, MAX_MOVES / cycle.size()));
    for (int round = 1; round <= rounds; round++) {
      List<Integer> actors = cast();
      int shift = marking.spawned() - firstSpawned;
      IntUnaryOperator actor =
          role -> {
            int index = roles.indexOf(role);
            if (role >= firstSpawned || index < 0 || actors.size() != roles.size()) {
              return role >= firstSpawned ? role + shift : role;
            }
            return actors.get(index);
          };
      for (Move move : cycle) {
        moves.add(player.play(actor.applyAsInt(move.thread()), renaming(move, actor)).move());
      }
      Fingerprint now = marking.fingerprint(projection);
      if (now.equals(saved)) {
        return new Run(moves, loopStart);
      }
      // Brent's method: one saved marking finds a repetition of any period.
      if (Integer.bitCount(round) == 1) {
        saved = now;
        loopStart = moves.size();
      }
    }
    throw new Rejection("its loop never returns to the same state");
  }

  private List<Integer> cast() {
    return marking.liveThreads().stream().sorted(order).map(Token::number).toList();
  }

  /** A move's choices, with the thread that a signal wakes renamed. */
  static Chooser renaming(Move move, IntUnaryOperator actor) {
    Chooser recorded = Chooser.of(move.choices());
    return (transition, domain) -> {
      OptionalLong choice = recorded.choose(transition, domain);
      return choice.isPresent() && transition.action() instanceof Action.Signal
          ? OptionalLong.of(actor.applyAsInt((int) choice.getAsLong()))
          : choice;
    };
  }
}
