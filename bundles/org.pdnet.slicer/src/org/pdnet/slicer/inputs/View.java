package org.pdnet.slicer.inputs;

import java.util.ArrayList;
import java.util.List;

/**
 * A value that is a function of one input alone, such as {@code (x + 1) % 4 == 0}.
 *
 * @param steps what is done to the input, in order
 * @param bounds no result lies outside of these
 */
record View(List<Step> steps, Interval bounds) {

  /** The input itself. */
  static View of(Interval values) {
    return new View(List.of(), values);
  }

  View then(Step step) {
    // Leaving out what changes nothing lets a value be copied round a loop and stay the same view.
    if (step instanceof Step.Wrap wrap && wrap.keeps(bounds.min(), bounds.max())) {
      return this;
    }
    List<Step> longer = new ArrayList<>(steps);
    longer.add(step);
    Interval results = new Interval(Long.MIN_VALUE, Long.MAX_VALUE);
    if (step instanceof Step.Wrap wrap) {
      long least = wrap.signed() ? -1L << (wrap.bits() - 1) : 0;
      results = new Interval(least, wrap.apply(least - 1));
    }
    return new View(longer, results);
  }

  long apply(long input) {
    long value = input;
    for (Step step : steps) {
      value = step.apply(value);
    }
    return value;
  }

  Shape on(Interval inputs) {
    Shape shape = Shape.of(inputs);
    for (Step step : steps) {
      shape = shape.after(step);
    }
    return shape;
  }
}
