package org.pdnet.core.ltl;

import java.util.Optional;
import org.pdnet.core.ltl.Formula.Binary;
import org.pdnet.core.ltl.Formula.Constant;
import org.pdnet.core.ltl.Formula.Infix;
import org.pdnet.core.ltl.Formula.Prefix;
import org.pdnet.core.ltl.Formula.Unary;

/** Finds the formulas that only say "always p", which plain reachability can check. */
final class Invariants {
  private Invariants() {}

  static Optional<Formula> of(Formula formula) {
    return find(formula, true, false);
  }

  /**
   * The invariant that a formula stands for.
   *
   * @param positive false to look at the formula's negation
   * @param always true under a {@code G}, where a state formula is an invariant too
   */
  private static Optional<Formula> find(Formula formula, boolean positive, boolean always) {
    if (formula instanceof Constant || always && formula.isStateFormula()) {
      return Optional.of(positive ? formula : Formula.not(formula));
    }
    if (formula instanceof Unary unary) {
      if (unary.operator() == Prefix.NOT) {
        return find(unary.operand(), !positive, always);
      }
      if ((unary.operator() == Prefix.GLOBALLY) == positive) {
        return find(unary.operand(), positive, true);
      }
    }
    return formula instanceof Binary binary ? ofBinary(binary, positive, always) : Optional.empty();
  }

  private static Optional<Formula> ofBinary(Binary binary, boolean positive, boolean always) {
    Infix operator = binary.operator();
    Formula left = binary.left();
    Formula right = binary.right();
    if (positive ? operator == Infix.AND : operator == Infix.OR || operator == Infix.IMPLIES) {
      Optional<Formula> first = find(left, operator != Infix.OR, always);
      Optional<Formula> second = find(right, positive, always);
      return first.isPresent() && second.isPresent()
          ? Optional.of(new Binary(Infix.AND, first.get(), second.get()))
          : Optional.empty();
    }
    if (operator == (positive ? Infix.RELEASE : Infix.UNTIL) && is(left, !positive)) {
      return find(right, positive, true);
    }
    if (positive && operator == Infix.WEAK_UNTIL && is(right, false)) {
      return find(left, true, true);
    }
    return Optional.empty();
  }

  private static boolean is(Formula formula, boolean value) {
    return formula instanceof Constant constant && constant.value() == value;
  }
}
