package org.pdnet.core.interpreter;

/** An answer that trying only some choices, or reading bad memory, may leave open. */
public enum Truth {
  NO,
  UNSURE,
  YES;

  /** A certain answer. */
  public static Truth of(boolean value) {
    return value ? YES : NO;
  }

  /** Kleene's disjunction. */
  public Truth or(Truth other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
