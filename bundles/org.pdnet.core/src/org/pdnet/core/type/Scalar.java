package org.pdnet.core.type;

/**
 * The colour of a value. Every value is a {@code long}: an integer is sign- or zero-extended, a
 * pointer is an unsigned integer (see {@link DataModel}), and a float is its IEEE 754 bits.
 */
public enum Scalar {
  I8(1, true),
  U8(1, false),
  I16(2, true),
  U16(2, false),
  I32(4, true),
  U32(4, false),
  I64(8, true),
  U64(8, false),
  F32(4, false),
  F64(8, false);

  private final int bytes;
  private final boolean signed;

  Scalar(int bytes, boolean signed) {
    this.bytes = bytes;
    this.signed = signed;
  }

  /** The integer type of 1, 2, 4 or 8 bytes. */
  public static Scalar integer(int bytes, boolean signed) {
    return switch (bytes) {
      case 1 -> signed ? I8 : U8;
      case 2 -> signed ? I16 : U16;
      case 4 -> signed ? I32 : U32;
      case 8 -> signed ? I64 : U64;
      default -> throw new IllegalArgumentException("no integer has " + bytes + " bytes");
    };
  }

  /** The size in memory. */
  public int bytes() {
    return bytes;
  }

  /** Whether this is a signed integer. */
  public boolean isSigned() {
    return signed;
  }

  /** Whether this is {@code float} or {@code double}. */
  public boolean isFloating() {
    return this == F32 || this == F64;
  }

  /** The value of this type that has the low bits of {@code bits}. */
  public long wrap(long bits) {
    int unused = Long.SIZE - Byte.SIZE * bytes;
    return signed ? bits << unused >> unused : bits << unused >>> unused;
  }

  /** The number that a value of this floating type stands for. */
  public double toDouble(long value) {
    return this == F32 ? Float.intBitsToFloat((int) value) : Double.longBitsToDouble(value);
  }

  /** The nearest value of this floating type. */
  public long ofDouble(double number) {
    return this == F32
        ? Integer.toUnsignedLong(Float.floatToIntBits((float) number))
        : Double.doubleToLongBits(number);
  }

  /** C's conversion of a value of type {@code from} to this type. */
  public long convert(Scalar from, long value) {
    if (from.isFloating()) {
      double number = from.toDouble(value);
      return isFloating() ? ofDouble(number) : truncate(number);
    }
    if (!isFloating()) {
      return wrap(value);
    }
    // Halving with a sticky low bit keeps the rounding of a huge unsigned value right.
    boolean huge = from == U64 && value < 0;
    long small = huge ? value >>> 1 | value & 1 : value;
    double rounded = this == F32 ? (double) (float) small : (double) small;
    return ofDouble(huge ? rounded * 2 : rounded);
  }

  /** Out of range, this gives what x86 gives: the least signed integer. */
  private long truncate(double number) {
    if (this == U64 && number >= 0x1p63) {
      return (long) (number - 0x1p63) ^ Long.MIN_VALUE;
    }
    if (bytes == 8 || this == U32) {
      return wrap(Math.abs(number) < 0x1p63 ? (long) number : Long.MIN_VALUE);
    }
    return wrap(Math.abs(number) < 0x1p31 ? (int) number : Integer.MIN_VALUE);
  }
}
