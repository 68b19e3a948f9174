package org.pdnet.core.ltl;

import java.util.BitSet;
import java.util.List;
import org.pdnet.core.ltl.Formula.Atom;
import org.pdnet.core.ltl.Formula.Binary;
import org.pdnet.core.ltl.Formula.Constant;
import org.pdnet.core.ltl.Formula.Unary;

/**
 * Decides exactly whether a prefix is bad, for a small formula. It takes this to see that nothing
 * can satisfy {@code F (p && !p)}, as an automaton does at once.
 *
 * <p>All that a prefix can tell of its continuation is which temporal subformulas hold there: a
 * <em>future</em>, with one bit for each. The prefix is bad if the formula fails before every
 * future that some run has.
 */
final class Continuations {
  /** The most propositions and temporal operators together; the work doubles with each. */
  private static final int MAX_BITS = 16;

  private final List<Proposition> propositions;
  private final int temporal;

  // Indexed by a letter and the future after it.
  private final int[] before;
  private final int[] settled;
  private final BitSet satisfied = new BitSet();

  private int index;
  private int operator;

  private Continuations(Formula formula, List<Proposition> propositions, int temporal) {
    this.propositions = propositions;
    this.temporal = temporal;
    this.before = new int[1 << (propositions.size() + temporal)];
    this.settled = new int[before.length];
    for (index = 0; index < before.length; index++) {
      operator = 0;
      satisfied.set(index, holds(formula));
    }
  }

  static boolean allFail(Formula formula, List<Proposition> order, long[] letters) {
    List<Proposition> propositions = formula.propositions();
    int temporal = temporalOperators(formula);
    return propositions.size() + temporal <= MAX_BITS
        && new Continuations(formula, propositions, temporal).allFail(order, letters);
  }

  private boolean allFail(List<Proposition> order, long[] letters) {
    int[] bits = propositions.stream().mapToInt(order::indexOf).toArray();
    BitSet futures = possibleFutures();
    boolean fails = satisfied.stream().map(this::future).noneMatch(futures::get);
    for (int i = letters.length - 1; i >= 0; i--) {
      int letter = 0;
      for (int j = 0; j < bits.length; j++) {
        letter |= (int) (letters[i] >>> bits[j] & 1) << (temporal + j);
      }
      BitSet earlier = new BitSet();
      fails = true;
      for (int each = futures.nextSetBit(0); each >= 0; each = futures.nextSetBit(each + 1)) {
        earlier.set(before[letter | each]);
        fails &= !satisfied.get(letter | each);
      }
      futures = earlier;
    }
    return fails;
  }

  /** Strikes out futures until, from each that is left, every operator can be settled again. */
  private BitSet possibleFutures() {
    BitSet possible = new BitSet();
    possible.set(0, 1 << temporal);
    for (int size = -1; size != possible.cardinality(); ) {
      size = possible.cardinality();
      for (int bit = 1; bit < 1 << temporal; bit <<= 1) {
        BitSet settles = new BitSet();
        for (int found = -1; found != settles.cardinality(); ) {
          found = settles.cardinality();
          for (int i = 0; i < before.length; i++) {
            if (possible.get(future(i)) && ((settled[i] & bit) != 0 || settles.get(future(i)))) {
              settles.set(before[i]);
            }
          }
        }
        possible.and(settles);
      }
    }
    return possible;
  }

  private int future(int letterAndFuture) {
    return letterAndFuture & ((1 << temporal) - 1);
  }

  private boolean holds(Formula formula) {
    if (formula instanceof Atom atom) {
      return (index >> (temporal + propositions.indexOf(atom.proposition())) & 1) != 0;
    }
    if (formula instanceof Unary unary) {
      boolean operand = holds(unary.operand());
      return switch (unary.operator()) {
        case NOT -> !operand;
        case FINALLY -> until(true, operand, false);
        case GLOBALLY -> until(operand, false, true);
      };
    }
    if (formula instanceof Binary binary) {
      boolean left = holds(binary.left());
      boolean right = holds(binary.right());
      return switch (binary.operator()) {
        case AND -> left && right;
        case OR -> left || right;
        case IMPLIES -> !left || right;
        case IFF -> left == right;
        case UNTIL -> until(left, right, false);
        case WEAK_UNTIL -> until(left, right, true);
        case RELEASE -> until(right, left && right, true);
      };
    }
    return ((Constant) formula).value();
  }

  /** An operator is settled unless its value rests on a moment that is still to come. */
  private boolean until(boolean hold, boolean goal, boolean weak) {
    int bit = 1 << operator++;
    boolean value = goal || hold && (index & bit) != 0;
    before[index] |= value ? bit : 0;
    settled[index] |= goal || !hold || value == weak ? bit : 0;
    return value;
  }

  private static int temporalOperators(Formula formula) {
    if (formula instanceof Unary unary) {
      return temporalOperators(unary.operand()) + (unary.operator() == Formula.Prefix.NOT ? 0 : 1);
    }
    if (formula instanceof Binary binary) {
      int own = binary.operator().isTemporal() ? 1 : 0;
      return own + temporalOperators(binary.left()) + temporalOperators(binary.right());
    }
    return 0;
  }
}
