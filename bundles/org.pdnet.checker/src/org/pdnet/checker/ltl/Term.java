package org.pdnet.checker.ltl;

import java.util.List;

/**
 * A formula in negation normal form. {@link Terms} makes each once, so equal terms are the same.
 */
final class Term {

  enum Kind {
    /** True if it has no operands. */
    AND,
    /** False if it has no operands. */
    OR,
    POSITIVE,
    NEGATIVE,
    UNTIL,
    WEAK_UNTIL,
    RELEASE
  }

  final int id;
  final Kind kind;
  final List<Term> operands;

  /** A literal's proposition, as its bit in a letter. */
  final long bit;

  /** The term means the same as "eventually" itself. */
  final boolean eventual;

  /** The term means the same as "always" itself. */
  final boolean universal;

  Term(int id, Kind kind, List<Term> operands, long bit) {
    this.id = id;
    this.kind = kind;
    this.operands = operands;
    this.bit = bit;
    boolean allEventual = bit == 0;
    boolean allUniversal = bit == 0;
    for (Term operand : operands) {
      allEventual &= operand.eventual;
      allUniversal &= operand.universal;
    }
    this.eventual = allEventual || isFinally();
    this.universal = allUniversal || isGlobally();
  }

  Term left() {
    return operands.get(0);
  }

  Term right() {
    return operands.get(1);
  }

  boolean isTrue() {
    return kind == Kind.AND && operands.isEmpty();
  }

  boolean isFalse() {
    return kind == Kind.OR && operands.isEmpty();
  }

  boolean isFinally() {
    return kind == Kind.UNTIL && left().isTrue();
  }

  boolean isGlobally() {
    return kind == Kind.RELEASE && left().isFalse();
  }
}
