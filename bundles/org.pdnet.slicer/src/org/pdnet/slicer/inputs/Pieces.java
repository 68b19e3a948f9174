package org.pdnet.slicer.inputs;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Cuts an interval, by halving it, into pieces on each of which a view is constant or repeats. */
final class Pieces {
  /** Finding one cut takes up to two tries for each bit of the input. */
  private static final int MAX_TRIES = 1500;

  private final View view;
  private final TreeMap<Long, Shape> shapes = new TreeMap<>();
  private int tries;

  private Pieces(View view) {
    this.view = view;
  }

  /** The shape of each piece, by its first input; empty if there would be too many. */
  static Optional<NavigableMap<Long, Shape>> of(View view, Interval inputs) {
    Pieces pieces = new Pieces(view);
    return pieces.cut(inputs) ? Optional.of(pieces.shapes) : Optional.empty();
  }

  private boolean cut(Interval inputs) {
    Shape shape = view.on(inputs);
    if (shape.period() > 0) {
      Shape before = shapes.isEmpty() ? Shape.UNKNOWN : shapes.get(shapes.lastKey());
      if (!shape.isConstant() || !before.isConstant() || before.first() != shape.first()) {
        shapes.put(inputs.min(), shape);
      }
      return true;
    }
    if (++tries > MAX_TRIES || shape.kind() == Shape.Kind.LINEAR && inputs.size() > MAX_TRIES) {
      return false;
    }
    long middle = inputs.min() + ((inputs.max() - inputs.min()) >>> 1);
    return cut(new Interval(inputs.min(), middle)) && cut(new Interval(middle + 1, inputs.max()));
  }
}
