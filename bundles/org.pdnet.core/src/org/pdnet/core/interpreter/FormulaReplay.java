package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Run;

/** Checks that a prefix, or a lasso known to close, is a fair run that falsifies a formula. */
final class FormulaReplay {
  private final Interpreter interpreter;
  private final Goal.Ltl goal;
  private final Fairness fairness;
  private final Player player;
  private final Marking marking;
  private final List<Proposition> order;
  private final List<Atom> atoms;

  FormulaReplay(Interpreter interpreter, Goal.Ltl goal, Fairness fairness, Player player) {
    this.interpreter = interpreter;
    this.goal = goal;
    this.fairness = fairness;
    this.player = player;
    marking = player.marking;
    order = goal.formula().propositions();
    atoms = order.stream().map(goal.atoms()::get).toList();
  }

  /** A bad prefix is looked for among the first {@code shown} moves only. */
  Violation falsify(Run run, int shown) {
    List<Move> moves = run.moves();
    int prefix = run.isLasso() ? run.loopStart() : moves.size();
    long[] letters = new long[prefix < moves.size() ? moves.size() : moves.size() + 1];
    for (int i = 0; i < prefix; i++) {
      letters[i] = letter();
      play(moves.get(i));
    }
    if (prefix < moves.size()) {
      playCycle(moves, prefix, letters);
    } else {
      letters[prefix] = letter();
      checkLastState(run);
    }
    OptionalInt bad = badPrefix(letters, Math.min(shown + 1, letters.length));
    if (run.isLasso() ? goal.formula().holdsOnLasso(order, letters, prefix) : bad.isEmpty()) {
      throw new Rejection("it does not falsify the formula");
    }
    return new Violation.Falsified(letters, run.loopStart(), bad);
  }

  private void playCycle(List<Move> moves, int start, long[] letters) {
    Set<Integer> movers = new HashSet<>();
    moves.subList(start, moves.size()).forEach(move -> movers.add(move.thread()));
    // Only a thread that never moves can be wronged. It is excused by being disabled.
    List<Token> unexcused = new ArrayList<>(marking.liveThreads());
    unexcused.removeIf(thread -> fairness == Fairness.NONE || movers.contains(thread.number()));
    for (int i = start; i < moves.size(); i++) {
      letters[i] = letter();
      if (fairness == Fairness.WEAK) {
        unexcused.removeIf(this::isDisabled);
      } else if (!unexcused.stream().allMatch(this::isDisabled)) {
        throw new Rejection("its loop is not strongly fair");
      }
      Firing firing = play(moves.get(i));
      if (firing.spurious()) {
        throw new Rejection("its loop needs a spurious wake-up", firing);
      }
    }
    if (fairness == Fairness.WEAK && !unexcused.isEmpty()) {
      throw new Rejection("its loop is not weakly fair");
    }
  }

  private void checkLastState(Run run) {
    if (marking.liveThreads().stream().allMatch(this::isDisabled)) {
      return;
    }
    if (run.isLasso()) {
      throw new Rejection("it stops while a thread can still step");
    }
    if (interpreter.mayDiscard(marking)) {
      throw new Rejection("an assumption may fail after it");
    }
  }

  private Firing play(Move move) {
    return player.play(move.thread(), Chooser.of(move.choices()));
  }

  private boolean isDisabled(Token thread) {
    return interpreter.isEnabled(marking, thread) == Truth.NO;
  }

  private long letter() {
    long letter = 0;
    for (int i = 0; i < atoms.size(); i++) {
      Truth truth = interpreter.holds(marking, atoms.get(i));
      if (truth == Truth.UNSURE) {
        throw new Rejection("'" + order.get(i).text() + "' cannot be evaluated on it");
      }
      letter |= truth == Truth.YES ? 1L << i : 0;
    }
    return letter;
  }

  /** Bisects, as whatever extends a bad prefix is bad. */
  private OptionalInt badPrefix(long[] letters, int length) {
    if (!isBad(letters, length)) {
      return OptionalInt.empty();
    }
    int good = 0;
    int bad = length;
    while (bad - good > 1) {
      int middle = (good + bad) >>> 1;
      if (isBad(letters, middle)) {
        bad = middle;
      } else {
        good = middle;
      }
    }
    return OptionalInt.of(bad - 1);
  }

  private boolean isBad(long[] letters, int length) {
    return goal.formula().isBadPrefix(order, Arrays.copyOf(letters, length));
  }
}
