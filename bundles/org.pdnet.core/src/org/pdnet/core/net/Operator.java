package org.pdnet.core.net;

import org.pdnet.core.type.Scalar;

/** C's binary operators. All are total: the builder guards a division with a branch of its own. */
public enum Operator {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  AND("&"),
  OR("|"),
  XOR("^"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  EQUAL("=="),
  NOT_EQUAL("!="),
  LESS("<"),
  LESS_OR_EQUAL("<=");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  /** The operator as C spells it. */
  public String symbol() {
    return symbol;
  }

  /** Whether the result is 0 or 1, and not of the operands' type. */
  public boolean compares() {
    return ordinal() >= EQUAL.ordinal();
  }

  /** The result for operands of the given type. A shift's count wraps, as on x86. */
  public long apply(Scalar type, long a, long b) {
    if (type.isFloating()) {
      return onFloats(type, type.toDouble(a), type.toDouble(b));
    }
    boolean unsigned = type == Scalar.U64;
    long count = b & (type.bytes() == 8 ? 63 : 31);
    return switch (this) {
      case ADD -> type.wrap(a + b);
      case SUBTRACT -> type.wrap(a - b);
      case MULTIPLY -> type.wrap(a * b);
      case DIVIDE -> b == 0 ? 0 : type.wrap(unsigned ? Long.divideUnsigned(a, b) : a / b);
      case REMAINDER -> b == 0 ? 0 : unsigned ? Long.remainderUnsigned(a, b) : a % b;
      case AND -> type.wrap(a & b);
      case OR -> type.wrap(a | b);
      case XOR -> type.wrap(a ^ b);
      case SHIFT_LEFT -> type.wrap(a << count);
      case SHIFT_RIGHT -> unsigned ? a >>> count : a >> count;
      case EQUAL -> truth(a == b);
      case NOT_EQUAL -> truth(a != b);
      case LESS -> truth(unsigned ? Long.compareUnsigned(a, b) < 0 : a < b);
      case LESS_OR_EQUAL -> truth(unsigned ? Long.compareUnsigned(a, b) <= 0 : a <= b);
    };
  }

  /** Rounding a double result to float is exact for these four operations. */
  private long onFloats(Scalar type, double a, double b) {
    return switch (this) {
      case ADD -> type.ofDouble(a + b);
      case SUBTRACT -> type.ofDouble(a - b);
      case MULTIPLY -> type.ofDouble(a * b);
      case DIVIDE -> type.ofDouble(a / b);
      case EQUAL -> truth(a == b);
      case NOT_EQUAL -> truth(a != b);
      case LESS -> truth(a < b);
      case LESS_OR_EQUAL -> truth(a <= b);
      default -> throw new IllegalArgumentException(symbol + " needs integers");
    };
  }

  private static long truth(boolean value) {
    return value ? 1 : 0;
  }
}
