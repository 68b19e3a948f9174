package org.pdnet.slicer.inputs;

import java.math.BigInteger;
import org.pdnet.core.net.Operator;
import org.pdnet.core.type.Scalar;

/**
 * How a value behaves while the input runs through an interval.
 *
 * @param first the value at the interval's start, unless it is periodic or unknown
 * @param last the value at its end
 * @param period after how many inputs the value repeats, or 0 if that is not known
 */
record Shape(Kind kind, long first, long last, long period) {
  static final int MAX_PERIOD = 1 << 16;
  static final Shape UNKNOWN = new Shape(Kind.UNKNOWN, 0, 0, 0);

  enum Kind {
    CONSTANT,
    /** It changes by the same amount from each input to the next. */
    LINEAR,
    /** It only rises or only falls. */
    MONOTONE,
    PERIODIC,
    UNKNOWN
  }

  static Shape constant(long value) {
    return new Shape(Kind.CONSTANT, value, value, 1);
  }

  /** The shape of the input itself. */
  static Shape of(Interval inputs) {
    return between(Kind.LINEAR, inputs.min(), inputs.max());
  }

  private static Shape between(Kind kind, long first, long last) {
    return first == last ? constant(first) : new Shape(kind, first, last, 0);
  }

  boolean isConstant() {
    return kind == Kind.CONSTANT;
  }

  Shape after(Step step) {
    if (kind == Kind.CONSTANT) {
      return constant(step.apply(first));
    }
    if (kind == Kind.PERIODIC || kind == Kind.UNKNOWN) {
      return this;
    }
    if (step instanceof Step.Wrap wrap) {
      return wrapped(wrap);
    }
    if (step instanceof Step.Conversion conversion) {
      boolean widens = conversion.from() == Scalar.F32 && conversion.to() == Scalar.F64;
      return widens && staysInZone(Scalar.F32) ? ends(Kind.MONOTONE, step) : UNKNOWN;
    }
    Step.Operation operation = (Step.Operation) step;
    return operation.type().isFloating() ? onFloats(operation) : onIntegers(operation);
  }

  private Shape wrapped(Step.Wrap wrap) {
    long span = Math.max(first, last) - Math.min(first, last);
    boolean fits = wrap.bits() == Long.SIZE || span >>> wrap.bits() == 0;
    boolean unbroken = fits && wrap.apply(first) - first == wrap.apply(last) - last;
    return unbroken ? ends(kind, wrap) : repeating(1L << wrap.bits());
  }

  private Shape onIntegers(Step.Operation step) {
    Scalar type = step.type();
    long constant = step.constant();
    boolean sameSign = first < 0 == last < 0;
    // On either side of the sign bit, unsigned longs are in the same order as signed ones.
    boolean ordered = sameSign || type != Scalar.U64;
    boolean divides =
        !step.constantFirst() && type.wrap(first) == first && type.wrap(last) == last && ordered;
    return switch (step.operator()) {
      case ADD, SUBTRACT, MULTIPLY ->
          overflow(step, first).equals(overflow(step, last)) ? ends(kind, step) : UNKNOWN;
      case DIVIDE -> divides && constant > 0 ? ends(Kind.MONOTONE, step) : UNKNOWN;
      case SHIFT_RIGHT -> divides ? ends(Kind.MONOTONE, step) : UNKNOWN;
      case REMAINDER -> divides && sameSign ? repeating(constant) : UNKNOWN;
      case AND -> masked(step);
      case EQUAL, NOT_EQUAL ->
          constant < Math.min(first, last) || constant > Math.max(first, last)
              ? constant(step.apply(first))
              : UNKNOWN;
      case LESS, LESS_OR_EQUAL -> ordered ? ends(Kind.MONOTONE, step) : UNKNOWN;
      default -> UNKNOWN;
    };
  }

  private Shape masked(Step.Operation step) {
    long mask = step.constant();
    int lowest = Long.numberOfTrailingZeros(mask);
    if (mask == 0 || first >> lowest == last >> lowest) {
      return constant(step.apply(first));
    }
    return mask > 0 ? repeating(Long.highestOneBit(mask) << 1) : UNKNOWN;
  }

  private Shape onFloats(Step.Operation step) {
    Scalar type = step.type();
    if (!step.operator().compares() || !staysInZone(type)) {
      return UNKNOWN;
    }
    double constant = type.toDouble(step.constant());
    double one = type.toDouble(first);
    double other = type.toDouble(last);
    boolean meets = Math.min(one, other) <= constant && constant <= Math.max(one, other);
    boolean equality = step.operator() == Operator.EQUAL || step.operator() == Operator.NOT_EQUAL;
    return equality && meets ? UNKNOWN : ends(Kind.MONOTONE, step);
  }

  /** Floats of one sign are in the order of their bits, and after them come the NaNs. */
  private boolean staysInZone(Scalar type) {
    int sign = Byte.SIZE * type.bytes() - 1;
    return first >> sign == last >> sign
        && Double.isNaN(type.toDouble(first)) == Double.isNaN(type.toDouble(last));
  }

  private Shape ends(Kind result, Step step) {
    return between(result, step.apply(first), step.apply(last));
  }

  private Shape repeating(long length) {
    return kind == Kind.LINEAR && length > 0 && length <= MAX_PERIOD
        ? new Shape(Kind.PERIODIC, 0, 0, length)
        : UNKNOWN;
  }

  /** How much a result lost by wrapping round. If both ends lose the same, none between breaks. */
  private static BigInteger overflow(Step.Operation step, long value) {
    BigInteger left = BigInteger.valueOf(step.constantFirst() ? step.constant() : value);
    BigInteger right = BigInteger.valueOf(step.constantFirst() ? value : step.constant());
    BigInteger exact =
        switch (step.operator()) {
          case ADD -> left.add(right);
          case SUBTRACT -> left.subtract(right);
          default -> left.multiply(right);
        };
    return exact.subtract(BigInteger.valueOf(step.apply(value)));
  }
}
