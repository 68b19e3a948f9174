package org.pdnet.core.arcs;

import org.pdnet.core.net.Operator;
import org.pdnet.core.type.Scalar;

/** The values from {@code low} to {@code high}, as signed longs whatever their type. */
public record Range(long low, long high) {
  static final Range ANY = new Range(Long.MIN_VALUE, Long.MAX_VALUE);
  static final Range POSITIVE = new Range(1, Long.MAX_VALUE);
  private static final Range TRUTH = new Range(0, 1);

  static Range of(long value) {
    return new Range(value, value);
  }

  /** The values of so many bits. */
  static Range ofBits(int bits, boolean signed) {
    if (bits >= Long.SIZE) {
      return ANY;
    }
    return signed ? new Range(-1L << bits - 1, ~(-1L << bits - 1)) : new Range(0, ~(-1L << bits));
  }

  static Range ofType(Scalar type) {
    return ofBits(Byte.SIZE * type.bytes(), type.isSigned());
  }

  boolean contains(long value) {
    return low <= value && value <= high;
  }

  boolean contains(Range other) {
    return low <= other.low && other.high <= high;
  }

  boolean isZero() {
    return low == 0 && high == 0;
  }

  Range join(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** The part within two bounds; all of it where none is, as in code that never runs. */
  Range within(long least, long most) {
    Range part = new Range(Math.max(low, least), Math.min(high, most));
    return part.low <= part.high ? part : this;
  }

  /** The values after wrapping to an integer type. */
  Range wrapped(Scalar type) {
    return ofType(type).contains(this) ? this : ofType(type);
  }

  /** Every result of {@link Operator#apply} with one of these on the left. */
  Range apply(Operator operator, Scalar type, Range right) {
    if (type.isFloating()) {
      return operator.compares() ? TRUTH : ANY;
    }
    if (operator.compares()) {
      return compare(operator, type, right);
    }
    try {
      return compute(operator, type, right);
    } catch (ArithmeticException overflow) {
      return ofType(type);
    }
  }

  /** Those of these that are less than one of the others, or perhaps equal to it. */
  Range below(Range other, boolean orEqual, Scalar type) {
    if (type == Scalar.U64 && other.low < 0 || other.high == Long.MIN_VALUE) {
      return this;
    }
    return within(type == Scalar.U64 ? 0 : Long.MIN_VALUE, other.high - (orEqual ? 0 : 1));
  }

  /** Those of these that are greater than one of the others, or perhaps equal to it. */
  Range above(Range other, boolean orEqual, Scalar type) {
    if (type == Scalar.U64 && (low < 0 || other.low < 0) || other.low == Long.MAX_VALUE) {
      return this;
    }
    return within(other.low + (orEqual ? 0 : 1), Long.MAX_VALUE);
  }

  private Range compare(Operator operator, Scalar type, Range right) {
    if (low == high && right.low == right.high) {
      return of(operator.apply(type, low, right.low));
    }
    if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
      boolean apart = high < right.low || right.high < low;
      return apart ? of(operator == Operator.EQUAL ? 0 : 1) : TRUTH;
    }
    if (type == Scalar.U64 && (low < 0 || right.low < 0)) {
      return TRUTH;
    }
    return new Range(operator.apply(type, high, right.low), operator.apply(type, low, right.high));
  }

  private Range compute(Operator operator, Scalar type, Range right) {
    boolean natural = low >= 0 && right.low >= 0;
    return switch (operator) {
      case ADD ->
          new Range(Math.addExact(low, right.low), Math.addExact(high, right.high)).wrapped(type);
      case SUBTRACT ->
          new Range(Math.subtractExact(low, right.high), Math.subtractExact(high, right.low))
              .wrapped(type);
      case MULTIPLY ->
          natural
              ? new Range(low * right.low, Math.multiplyExact(high, right.high)).wrapped(type)
              : ofType(type);
      case DIVIDE ->
          natural && right.low > 0
              ? new Range(low / right.high, high / right.low).wrapped(type)
              : ofType(type);
      case REMAINDER ->
          right.low > 0
              ? new Range(low >= 0 || type == Scalar.U64 ? 0 : 1 - right.high, right.high - 1)
              : ANY;
      case AND ->
          low >= 0 || right.low >= 0
              ? new Range(0, right.low >= 0 ? right.high : high).wrapped(type)
              : ofType(type);
      case SHIFT_RIGHT -> low >= 0 ? new Range(0, high) : ANY;
      default -> ofType(type);
    };
  }
}
