package org.pdnet.core.net;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pdnet.core.type.Scalar;

/**
 * The values of an input. Any value from {@code min} to {@code max}, compared as longs, may be
 * chosen. A search tries {@code values}, and may answer {@code holds} only if they are {@code
 * complete}: every other value behaves as one of them does.
 */
public record Domain(long min, long max, List<Long> values, boolean complete) {
  private static final int CHEAP = 256;

  /** Every value of a type. */
  public static Domain of(Scalar type) {
    if (type.isFloating()) {
      List<Long> telling =
          Stream.of(0.0, 1.0, -1.0, 0.5, 1e30, -1e30, Double.NaN).map(type::ofDouble).toList();
      Domain bits = ofBits(Byte.SIZE * type.bytes(), false);
      return new Domain(bits.min, bits.max, telling, false);
    }
    return ofBits(Byte.SIZE * type.bytes(), type.isSigned());
  }

  /** Every integer of so many bits. */
  public static Domain ofBits(int bits, boolean signed) {
    if (signed || bits == Long.SIZE) {
      return between(-1L << (bits - 1), ~(-1L << (bits - 1)));
    }
    return between(0, ~(-1L << bits));
  }

  /** A range: in full where that is cheap, and otherwise its telling values. */
  public static Domain between(long min, long max) {
    if (Long.compareUnsigned(max - min, CHEAP) < 0) {
      List<Long> all = new ArrayList<>(LongStream.rangeClosed(min, max).boxed().toList());
      all.sort(Comparator.comparingLong(Math::abs));
      return new Domain(min, max, List.copyOf(all), true);
    }
    LongStream telling = LongStream.of(0, 1, -1, 2, max, min).filter(v -> min <= v && v <= max);
    return new Domain(min, max, telling.distinct().boxed().toList(), false);
  }
}
