package org.pdnet.slicer.inputs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeSet;

/** Sorts inputs into classes, such that every view has one value throughout each class. */
final class Classes {
  /** By distance from 0, with 1 before -1. */
  static final Comparator<Long> SMALLEST_FIRST =
      (one, other) -> {
        int bySize = Long.compareUnsigned(Math.abs(one), Math.abs(other));
        return bySize != 0 ? bySize : Long.compare(other, one);
      };

  private static final int FEW = 256;
  private static final long MAX_CANDIDATES = 4L * Shape.MAX_PERIOD;
  private static final long MAX_EVALUATIONS = 2_000_000;

  private Classes() {}

  /** The smallest input of each class; empty if they are too many, or cannot be found. */
  static Optional<List<Long>> representatives(Collection<View> views, Interval inputs, int limit) {
    List<Interval> candidates = inputs.size() <= FEW ? List.of(inputs) : candidates(views, inputs);
    long count = 0;
    for (Interval part : candidates) {
      count += Math.min(part.size(), MAX_CANDIDATES + 1);
    }
    if (count > MAX_CANDIDATES || count * views.size() > MAX_EVALUATIONS) {
      return Optional.empty();
    }
    Map<List<Long>, Long> smallest = new HashMap<>();
    for (Interval part : candidates) {
      for (long i = 0; i < part.size(); i++) {
        long input = part.min() + i;
        List<Long> seen = new ArrayList<>(views.size());
        for (View view : views) {
          seen.add(view.apply(input));
        }
        if (SMALLEST_FIRST.compare(input, smallest.getOrDefault(seen, input)) <= 0) {
          smallest.put(seen, input);
        }
        if (smallest.size() > limit) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new ArrayList<>(smallest.values()));
  }

  /** Inputs among which every class has a member: one full period of each piece. */
  private static List<Interval> candidates(Collection<View> views, Interval inputs) {
    List<NavigableMap<Long, Shape>> all = new ArrayList<>();
    TreeSet<Long> starts = new TreeSet<>();
    for (View view : views) {
      Optional<NavigableMap<Long, Shape>> pieces = Pieces.of(view, inputs);
      if (pieces.isEmpty()) {
        return List.of(inputs);
      }
      all.add(pieces.get());
      starts.addAll(pieces.get().keySet());
    }
    List<Interval> candidates = new ArrayList<>();
    for (Interval part : inputs.cutAt(starts)) {
      long period = 1;
      for (NavigableMap<Long, Shape> pieces : all) {
        period = commonPeriod(period, pieces.floorEntry(part.min()).getValue().period());
      }
      candidates.add(part.nearZero(period));
    }
    return candidates;
  }

  private static long commonPeriod(long one, long other) {
    if (one > MAX_CANDIDATES || other == 1) {
      return one;
    }
    long common = one / BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).longValue() * other;
    return common > MAX_CANDIDATES ? Long.MAX_VALUE : common;
  }
}
