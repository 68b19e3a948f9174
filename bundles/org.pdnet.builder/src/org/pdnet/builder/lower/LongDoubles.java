package org.pdnet.builder.lower;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.pdnet.builder.flow.Exprs;
import org.pdnet.builder.flow.Node;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Operator;
import org.pdnet.core.type.Scalar;

/**
 * A {@code long double} is a double in a register and x87's ten bytes in memory. A run is undecided
 * where a double might not hold a value exactly.
 */
final class LongDoubles {
  static final String INEXACT = "a long double is modelled only while a double holds it exactly";

  private static final int FRACTION_BITS = 52;
  private static final int SPARE_BITS = 11;
  private static final int DOUBLE_INFINITE = 0x7ff;
  private static final int INFINITE = 0x7fff;
  private static final int EXTRA_BIAS = 16_383 - 1023;
  private static final Access MANTISSA = Access.of(Scalar.U64);
  private static final Access TOP = Access.of(Scalar.U16);

  private final Code code;
  private final Exprs exprs;

  LongDoubles(Context context) {
    code = context.code;
    exprs = context.exprs;
  }

  /** Writes the bytes of a constant. */
  static void write(byte[] bytes, int offset, long bits) {
    double magnitude = Math.abs(Double.longBitsToDouble(bits));
    int lift = magnitude < Double.MIN_NORMAL ? Long.SIZE : 0;
    long normal = Double.doubleToLongBits(Math.scalb(magnitude, lift));
    long exponent =
        Double.isFinite(magnitude) ? (normal >>> FRACTION_BITS) - lift + EXTRA_BIAS : INFINITE;
    ByteBuffer.wrap(bytes)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putLong(offset, magnitude == 0 ? 0 : Long.MIN_VALUE | normal << SPARE_BITS)
        .putShort(
            offset + Long.BYTES, (short) (bits >>> 63 << 15 | (magnitude == 0 ? 0 : exponent)));
  }

  void store(Expr address, Expr value, boolean atomic) {
    Expr exponent =
        bits(Operator.AND, bits(Operator.SHIFT_RIGHT, value, FRACTION_BITS), DOUBLE_INFINITE);
    Expr nonZero = bits(Operator.SHIFT_LEFT, value, 1);
    require(exprs.select(exponent, Expr.ONE, bits(Operator.EQUAL, nonZero, 0)));
    Expr mantissa = bits(Operator.OR, bits(Operator.SHIFT_LEFT, value, SPARE_BITS), Long.MIN_VALUE);
    Expr biased =
        exprs.select(
            bits(Operator.EQUAL, exponent, DOUBLE_INFINITE),
            new Expr.Constant(INFINITE),
            bits(Operator.ADD, exponent, EXTRA_BIAS));
    Expr sign = bits(Operator.SHIFT_LEFT, bits(Operator.SHIFT_RIGHT, value, 63), 15);
    Expr top = or(sign, code.shortened(exprs.select(nonZero, biased, Expr.ZERO)));
    code.beginRegion(Node.Role.ATOMIC);
    code.add(
        new Action.Store(
            address,
            exprs.select(nonZero, mantissa, Expr.ZERO),
            atomic ? MANTISSA.atomically() : MANTISSA));
    code.add(
        new Action.Store(exprs.offset(address, Long.BYTES), top, atomic ? TOP.atomically() : TOP));
    code.endRegion();
  }

  Expr load(Expr address, boolean atomic) {
    code.beginRegion(Node.Role.ATOMIC);
    Expr mantissa =
        code.result(
            new Action.Load(code.register(), address, atomic ? MANTISSA.atomically() : MANTISSA));
    Expr top =
        code.result(
            new Action.Load(
                code.register(),
                exprs.offset(address, Long.BYTES),
                atomic ? TOP.atomically() : TOP));
    code.endRegion();
    Expr biased = bits(Operator.AND, top, INFINITE);
    Expr infinite = bits(Operator.EQUAL, biased, INFINITE);
    Expr exponent =
        exprs.select(
            infinite,
            new Expr.Constant(DOUBLE_INFINITE),
            bits(Operator.SUBTRACT, biased, EXTRA_BIAS));
    Expr inRange =
        exprs.select(
            infinite,
            Expr.ONE,
            bits(
                Operator.LESS,
                bits(Operator.SUBTRACT, biased, EXTRA_BIAS + 1),
                DOUBLE_INFINITE - 1));
    Expr edges = bits(Operator.AND, mantissa, Long.MIN_VALUE | (1 << SPARE_BITS) - 1);
    require(
        exprs.select(
            or(mantissa, biased),
            exprs.select(inRange, bits(Operator.EQUAL, edges, Long.MIN_VALUE), Expr.ZERO),
            Expr.ONE));
    Expr fraction =
        bits(Operator.SHIFT_RIGHT, bits(Operator.SHIFT_LEFT, mantissa, 1), SPARE_BITS + 1);
    Expr magnitude =
        exprs.select(
            mantissa, or(fraction, bits(Operator.SHIFT_LEFT, exponent, FRACTION_BITS)), Expr.ZERO);
    return code.shortened(
        or(magnitude, bits(Operator.SHIFT_LEFT, bits(Operator.SHIFT_RIGHT, top, 15), 63)));
  }

  /** A sum is exact if both differences give it back, and a product if both factors are floats. */
  void requireExact(Operator operator, Expr left, Expr right, Expr result) {
    switch (operator) {
      case ADD -> requireSum(left, right, result);
      case SUBTRACT -> requireSum(result, right, left);
      case MULTIPLY -> requireProduct(left, right);
      default -> {
        requireProduct(result, right);
        requireEqual(exprs.binary(Operator.MULTIPLY, Scalar.F64, result, right), left);
      }
    }
  }

  /** An integer is exact if it needs no more bits than a double's mantissa has. */
  void requireSmall(Scalar type, Expr integer) {
    if (type.bytes() == Long.BYTES) {
      long bound = 2L << FRACTION_BITS;
      long below = type.isSigned() ? bound : 0;
      require(bits(Operator.LESS, bits(Operator.ADD, integer, below), below + bound));
    }
  }

  private void requireSum(Expr first, Expr second, Expr sum) {
    requireEqual(exprs.binary(Operator.ADD, Scalar.F64, first, second), sum);
    requireEqual(exprs.binary(Operator.SUBTRACT, Scalar.F64, sum, first), second);
    requireEqual(exprs.binary(Operator.SUBTRACT, Scalar.F64, sum, second), first);
  }

  /** Negation, which multiplies by -1, is always exact. */
  private void requireProduct(Expr first, Expr second) {
    if (!(second instanceof Expr.Constant factor
        && Math.abs(Scalar.F64.toDouble(factor.value())) == 1)) {
      for (Expr value : List.of(first, second)) {
        requireEqual(
            exprs.convert(Scalar.F64, Scalar.F32, exprs.convert(Scalar.F32, Scalar.F64, value)),
            value);
      }
    }
  }

  private void requireEqual(Expr left, Expr right) {
    require(exprs.binary(Operator.EQUAL, Scalar.F64, left, right));
  }

  private void require(Expr exact) {
    code.require(exact, new Action.Unsupported(INEXACT));
  }

  private Expr bits(Operator operator, Expr left, long right) {
    return exprs.binary(operator, Scalar.U64, left, new Expr.Constant(right));
  }

  private Expr or(Expr left, Expr right) {
    return exprs.binary(Operator.OR, Scalar.U64, left, right);
  }
}
