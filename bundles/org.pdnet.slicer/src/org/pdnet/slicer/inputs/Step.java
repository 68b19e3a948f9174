package org.pdnet.slicer.inputs;

import org.pdnet.core.net.Operator;
import org.pdnet.core.type.Scalar;

/** Something that a program does to one value, with nothing but constants. */
sealed interface Step {
  /** What a branch does with its condition. */
  Step TRUTH = new Operation(Operator.NOT_EQUAL, Scalar.I64, 0, false);

  long apply(long value);

  /** The step of a conversion. */
  static Step converting(Scalar to, Scalar from) {
    return to.isFloating() || from.isFloating()
        ? new Conversion(to, from)
        : new Wrap(Byte.SIZE * to.bytes(), to.isSigned());
  }

  /** An operator, with a constant on one side. */
  record Operation(Operator operator, Scalar type, long constant, boolean constantFirst)
      implements Step {
    @Override
    public long apply(long value) {
      return constantFirst
          ? operator.apply(type, constant, value)
          : operator.apply(type, value, constant);
    }
  }

  /** Keeps the low bits, as a conversion between integers or a trip through memory does. */
  record Wrap(int bits, boolean signed) implements Step {
    @Override
    public long apply(long value) {
      int unused = Long.SIZE - bits;
      return signed ? value << unused >> unused : value << unused >>> unused;
    }

    /** Whether it changes no value between two others. */
    boolean keeps(long min, long max) {
      return apply(min) == min && apply(max) == max;
    }
  }

  /** A conversion from or to a floating type. */
  record Conversion(Scalar to, Scalar from) implements Step {
    @Override
    public long apply(long value) {
      return to.convert(from, value);
    }
  }
}
