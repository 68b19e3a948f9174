package org.pdnet.core.ltl;

import java.util.Arrays;
import java.util.List;
import org.pdnet.core.ltl.Formula.Atom;
import org.pdnet.core.ltl.Formula.Binary;
import org.pdnet.core.ltl.Formula.Constant;
import org.pdnet.core.ltl.Formula.Unary;

/**
 * The meaning of a formula on one run, straight from the definitions and with no automaton. It is
 * the second opinion on every counterexample.
 *
 * <p>Each subformula gets a column with its truth at every position, in Kleene's three values. One
 * more position stands for the future: the start of the loop, or the unknown end of a prefix.
 */
final class Evaluation {
  private static final byte NO = -1;
  private static final byte MAYBE = 0;
  private static final byte YES = 1;
  private static final int NO_LOOP = -1;

  private final List<Proposition> order;
  private final long[] letters;

  Evaluation(List<Proposition> order, long[] letters) {
    this.order = order;
    this.letters = letters;
  }

  boolean onLasso(Formula formula, int loopStart) {
    if (loopStart < 0 || loopStart >= letters.length) {
      throw new IllegalArgumentException("the loop of a lasso cannot start at " + loopStart);
    }
    return column(formula, loopStart)[0] == YES;
  }

  boolean refutes(Formula formula) {
    return column(formula, NO_LOOP)[0] == NO;
  }

  private byte[] column(Formula formula, int loop) {
    if (formula instanceof Unary unary) {
      byte[] operand = column(unary.operand(), loop);
      return switch (unary.operator()) {
        case NOT -> not(operand);
        case FINALLY -> until(constant(YES), operand, NO, loop);
        case GLOBALLY -> until(operand, constant(NO), YES, loop);
      };
    }
    if (formula instanceof Binary binary) {
      byte[] left = column(binary.left(), loop);
      byte[] right = column(binary.right(), loop);
      return switch (binary.operator()) {
        case AND -> not(or(not(left), not(right)));
        case OR -> or(left, right);
        case IMPLIES -> or(not(left), right);
        case IFF -> same(left, right);
        case UNTIL -> until(left, right, NO, loop);
        case WEAK_UNTIL -> until(left, right, YES, loop);
        case RELEASE -> not(until(not(left), not(right), NO, loop));
      };
    }
    if (formula instanceof Constant constant) {
      return constant(constant.value() ? YES : NO);
    }
    long bit = bit((Atom) formula, order);
    byte[] column = constant(MAYBE);
    for (int i = 0; i < letters.length; i++) {
      column[i] = (letters[i] & bit) != 0 ? YES : NO;
    }
    return column;
  }

  /** Until, which has the value {@code never} where {@code hold} lasts and no goal ever comes. */
  private byte[] until(byte[] hold, byte[] goal, byte never, int loop) {
    int end = letters.length;
    byte[] column = constant(never);
    if (loop == NO_LOOP) {
      // Nothing changes in the future that is known now, so it is a loop of one position.
      step(column, hold, goal, end, never);
    } else {
      // Once round the loop settles its first position, as every witness lies within one round.
      for (int i = end - 1; i >= loop; i--) {
        step(column, hold, goal, i, column[i + 1]);
      }
      column[end] = column[loop];
    }
    for (int i = end - 1; i >= 0; i--) {
      step(column, hold, goal, i, column[i + 1]);
    }
    return column;
  }

  private static void step(byte[] column, byte[] hold, byte[] goal, int i, byte next) {
    column[i] = (byte) Math.max(goal[i], Math.min(hold[i], next));
  }

  private byte[] constant(byte value) {
    byte[] column = new byte[letters.length + 1];
    Arrays.fill(column, value);
    return column;
  }

  // The Boolean operators work in place, as no column is used twice.

  private static byte[] not(byte[] column) {
    for (int i = 0; i < column.length; i++) {
      column[i] = (byte) -column[i];
    }
    return column;
  }

  private static byte[] or(byte[] left, byte[] right) {
    for (int i = 0; i < left.length; i++) {
      left[i] = (byte) Math.max(left[i], right[i]);
    }
    return left;
  }

  private static byte[] same(byte[] left, byte[] right) {
    for (int i = 0; i < left.length; i++) {
      left[i] = (byte) (left[i] * right[i]);
    }
    return left;
  }

  private static long bit(Atom atom, List<Proposition> order) {
    int index = order.indexOf(atom.proposition());
    if (index < 0) {
      throw new IllegalArgumentException("not in the order: " + atom.proposition().text());
    }
    return 1L << index;
  }
}
