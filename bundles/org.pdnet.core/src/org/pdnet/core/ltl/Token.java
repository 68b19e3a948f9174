package org.pdnet.core.ltl;

import java.util.Set;

/**
 * A word or sign of a formula.
 *
 * @param text its ASCII spelling, however it was typed
 */
record Token(Kind kind, String text, int start, int end) {

  enum Kind {
    NAME,
    LITERAL,
    SIGN,
    END
  }

  private static final Set<String> C_INFIX =
      Set.of("==", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/", "%", "<<", ">>", "&", "|", "^");
  private static final Set<String> TEMPORAL_INFIX = Set.of("U", "W", "WU", "R", "V");

  boolean is(String spelling) {
    return text.equals(spelling);
  }

  /** A C operator that binds tighter than every operator of LTL. */
  boolean isArithmetic() {
    return C_INFIX.contains(text);
  }

  boolean isTemporalInfix() {
    return TEMPORAL_INFIX.contains(text);
  }

  /** A letter that is an operator, and so no variable unless it is quoted. */
  boolean isReserved() {
    return isTemporalInfix() || is("G") || is("F") || is("X");
  }

  /** An operator of LTL that stands between two formulas. */
  boolean isConnective() {
    return isTemporalInfix() || is("&&") || is("||") || is("->") || is("==>") || is("<->");
  }

  boolean opens() {
    return is("(") || is("[") || is("{");
  }

  boolean closes() {
    return is(")") || is("]") || is("}");
  }

  /** The token as a message names it. */
  String shown() {
    if (kind == Kind.END) {
      return "the end of the formula";
    }
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
  }
}
