package org.pdnet.slicer.inputs;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Operator;
import org.pdnet.core.type.Scalar;

/** Picks the few values of a wide input that are most likely to show a violation. */
final class TellingValues {
  /** Each more value multiplies the states, by as much again for every such input. */
  private static final int MAX_FROM_TESTS = 12;

  private static final int MAX_CONSTANTS = 4;
  private static final int SMALL = 4;

  private final Scalar type;
  private final Interval inputs;
  private final Set<Long> values = new LinkedHashSet<>();

  private TellingValues(Scalar type, Interval inputs) {
    this.type = type;
    this.inputs = inputs;
  }

  static Set<Long> of(Analysis analysis, Scalar type, Interval inputs, Observations observations) {
    TellingValues telling = new TellingValues(type, inputs);
    telling.addSmallAndEnds();
    int limit = telling.values.size() + MAX_FROM_TESTS;
    observations.views().stream()
        .limit(4 * MAX_FROM_TESTS)
        .forEach(view -> telling.addTurns(view, limit));
    Constants.behind(analysis, observations.sites()).stream()
        .filter(constant -> constant < -1 || constant > 1)
        .limit(MAX_CONSTANTS)
        .forEach(telling::addAround);
    return telling.values;
  }

  private void addSmallAndEnds() {
    if (type.isFloating()) {
      Domain.of(type).values().forEach(this::add);
    } else {
      Interval small = inputs.nearZero(inputs.max() < 0 ? SMALL / 2 : SMALL);
      for (int i = 0; i < small.size(); i++) {
        add(small.min() + i);
      }
      add(-1);
    }
    add(inputs.min());
    add(inputs.max());
  }

  /** Adds the values at which a view changes. */
  private void addTurns(View view, int limit) {
    if (values.size() >= limit) {
      return;
    }
    Optional<NavigableMap<Long, Shape>> pieces = Pieces.of(view, inputs);
    if (pieces.isEmpty() || pieces.get().size() > 2 * MAX_FROM_TESTS) {
      solve(view.steps()).ifPresent(this::addAround);
      return;
    }
    for (long start : pieces.get().keySet()) {
      if (start > inputs.min() && values.size() < limit) {
        add(start - 1);
        add(start);
      }
    }
    solve(view.steps()).ifPresent(this::add);
  }

  /** An input that may make both sides of a view's comparison equal, by undoing its steps. */
  private Optional<Long> solve(List<Step> steps) {
    if (steps.isEmpty()
        || !(steps.get(steps.size() - 1) instanceof Step.Operation last)
        || !last.operator().compares()
        || last.type().isFloating()) {
      return Optional.empty();
    }
    long value = last.constant();
    for (int i = steps.size() - 2; i >= 0; i--) {
      if (steps.get(i) instanceof Step.Operation step) {
        value = step.type().wrap(undo(step, value));
      }
    }
    return Optional.of(type.wrap(value));
  }

  private static long undo(Step.Operation step, long result) {
    long constant = step.constant();
    if (step.operator() == Operator.MULTIPLY && constant != 0) {
      // The odd part of a factor has an inverse, where numbers wrap.
      int twos = Long.numberOfTrailingZeros(constant);
      BigInteger odd = BigInteger.valueOf(constant >> twos);
      return (result >> twos) * odd.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
    }
    return switch (step.operator()) {
      case ADD -> result - constant;
      case SUBTRACT -> step.constantFirst() ? constant - result : result + constant;
      case XOR -> result ^ constant;
      case DIVIDE -> result * constant;
      case SHIFT_LEFT -> result >> constant;
      case SHIFT_RIGHT -> result << constant;
      default -> result;
    };
  }

  private void addAround(long value) {
    add(value);
    add(value - 1);
    add(value + 1);
  }

  private void add(long value) {
    if (inputs.contains(value)) {
      values.add(value);
    }
  }
}
