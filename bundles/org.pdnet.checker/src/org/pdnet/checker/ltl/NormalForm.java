package org.pdnet.checker.ltl;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.pdnet.core.ltl.Formula;
import org.pdnet.core.ltl.Formula.Atom;
import org.pdnet.core.ltl.Formula.Binary;
import org.pdnet.core.ltl.Formula.Constant;
import org.pdnet.core.ltl.Formula.Prefix;
import org.pdnet.core.ltl.Formula.Unary;
import org.pdnet.core.ltl.Proposition;

/** Pushes a formula's negations down to its propositions. */
final class NormalForm {
  private final Terms terms;
  private final List<Proposition> order;

  // An equivalence needs its operands both ways round; without these, nesting would double the
  // work.
  private final Map<Formula, Term> positives = new IdentityHashMap<>();
  private final Map<Formula, Term> negatives = new IdentityHashMap<>();

  NormalForm(Terms terms, List<Proposition> order) {
    this.terms = terms;
    this.order = order;
  }

  /** The term of a formula or, if not {@code positive}, of its negation. */
  Term of(Formula formula, boolean positive) {
    Map<Formula, Term> done = positive ? positives : negatives;
    if (!done.containsKey(formula)) {
      done.put(formula, translate(formula, positive));
    }
    return done.get(formula);
  }

  private Term translate(Formula formula, boolean positive) {
    if (formula instanceof Constant constant) {
      return terms.constant(constant.value() == positive);
    }
    if (formula instanceof Atom atom) {
      int index = order.indexOf(atom.proposition());
      if (index < 0) {
        throw new IllegalArgumentException("not in the order: " + atom.proposition().text());
      }
      return terms.literal(1L << index, positive);
    }
    if (formula instanceof Unary unary) {
      if (unary.operator() == Prefix.NOT) {
        return of(unary.operand(), !positive);
      }
      Term operand = of(unary.operand(), positive);
      boolean always = (unary.operator() == Prefix.GLOBALLY) == positive;
      return always ? terms.always(operand) : terms.eventually(operand);
    }
    return binary((Binary) formula, positive);
  }

  private Term binary(Binary binary, boolean positive) {
    Term left = of(binary.left(), positive);
    Term right = of(binary.right(), positive);
    return switch (binary.operator()) {
      case AND -> positive ? terms.and(left, right) : terms.or(left, right);
      case OR -> positive ? terms.or(left, right) : terms.and(left, right);
      case IMPLIES ->
          positive
              ? terms.or(of(binary.left(), false), right)
              : terms.and(of(binary.left(), true), right);
      case IFF ->
          terms.or(
              terms.and(of(binary.left(), true), right),
              terms.and(of(binary.left(), false), of(binary.right(), !positive)));
      case UNTIL -> positive ? terms.until(left, right) : terms.release(left, right);
      case RELEASE -> positive ? terms.release(left, right) : terms.until(left, right);
      case WEAK_UNTIL ->
          positive ? terms.weakUntil(left, right) : terms.until(right, terms.and(left, right));
    };
  }
}
