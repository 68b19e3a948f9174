package org.pdnet.slicer.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;

/** The values from {@code min} to {@code max}, compared as longs. */
record Interval(long min, long max) {

  /** The number of values, or the largest long if there are more. */
  long size() {
    return max - min + 1 > 0 ? max - min + 1 : Long.MAX_VALUE;
  }

  boolean contains(long value) {
    return min <= value && value <= max;
  }

  /** So many neighbouring values, or all if there are fewer, as near to 0 as they can be. */
  Interval nearZero(long count) {
    if (count >= size()) {
      return this;
    }
    long first = Math.max(min, Math.min(0, max - (count - 1)));
    return new Interval(first, first + (count - 1));
  }

  /** The parts that start at these values. The first of them is {@code min}. */
  List<Interval> cutAt(SortedSet<Long> starts) {
    List<Interval> parts = new ArrayList<>();
    long from = min;
    for (long start : starts) {
      if (start > from) {
        parts.add(new Interval(from, start - 1));
        from = start;
      }
    }
    parts.add(new Interval(from, max));
    return parts;
  }
}
