package org.pdnet.core.ltl;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * An LTL formula without the next operator, exactly as it was written.
 *
 * <p>A state is seen through a <em>letter</em>: a bit mask in which bit {@code i} is the truth of
 * proposition {@code i} of some list, called the order.
 */
public sealed interface Formula {

  /** The most propositions in a formula, so that a letter fits a {@code long} with room left. */
  int MAX_PROPOSITIONS = 62;

  /** The operators with one operand. */
  enum Prefix {
    NOT,
    GLOBALLY,
    FINALLY
  }

  /** The operators with two operands. */
  enum Infix {
    AND,
    OR,
    IMPLIES,
    IFF,
    UNTIL,
    WEAK_UNTIL,
    RELEASE;

    /** Whether the operator looks beyond the present state. */
    public boolean isTemporal() {
      return this == UNTIL || this == WEAK_UNTIL || this == RELEASE;
    }
  }

  /** True or false. */
  record Constant(boolean value) implements Formula {}

  /** A proposition about the present state. */
  record Atom(Proposition proposition) implements Formula {}

  /** An operator before its operand. */
  record Unary(Prefix operator, Formula operand) implements Formula {}

  /** An operator between its operands. */
  record Binary(Infix operator, Formula left, Formula right) implements Formula {}

  /** The negation of a formula. */
  static Formula not(Formula operand) {
    return new Unary(Prefix.NOT, operand);
  }

  /** The formula {@code G operand}. */
  static Formula globally(Formula operand) {
    return new Unary(Prefix.GLOBALLY, operand);
  }

  /** The formula {@code F operand}. */
  static Formula eventually(Formula operand) {
    return new Unary(Prefix.FINALLY, operand);
  }

  /** The distinct propositions, in order of appearance. */
  default List<Proposition> propositions() {
    Set<Proposition> found = new LinkedHashSet<>();
    collect(this, found);
    return List.copyOf(found);
  }

  /** Whether the formula has no temporal operator. */
  default boolean isStateFormula() {
    if (this instanceof Unary unary) {
      return unary.operator() == Prefix.NOT && unary.operand().isStateFormula();
    }
    if (this instanceof Binary binary) {
      return !binary.operator().isTemporal()
          && binary.left().isStateFormula()
          && binary.right().isStateFormula();
    }
    return true;
  }

  /** A state formula {@code p} such that this formula means {@code G p}, if rewriting finds one. */
  default Optional<Formula> invariant() {
    return Invariants.of(this);
  }

  /** Whether the run that repeats {@code letters} from {@code loopStart} on satisfies this. */
  default boolean holdsOnLasso(List<Proposition> order, long[] letters, int loopStart) {
    return new Evaluation(order, letters).onLasso(this, loopStart);
  }

  /** Whether these letters show that the formula fails, however the run goes on. */
  default boolean isBadPrefix(List<Proposition> order, long[] letters) {
    return new Evaluation(order, letters).refutes(this)
        || Continuations.allFail(this, order, letters);
  }

  private static void collect(Formula formula, Set<Proposition> found) {
    if (formula instanceof Atom atom) {
      found.add(atom.proposition());
    } else if (formula instanceof Unary unary) {
      collect(unary.operand(), found);
    } else if (formula instanceof Binary binary) {
      collect(binary.left(), found);
      collect(binary.right(), found);
    }
  }
}
