package org.pdnet.core.arcs;

import java.util.BitSet;

/** A set of pointees that only grows, and the constraints to apply again when it does. */
final class Cell {
  private static final int PATIENCE = 8;

  private final Ints readers = new Ints();
  private Pointees pointees = Pointees.NOTHING;
  private int changes;

  Pointees pointees() {
    return pointees;
  }

  void watch(int constraint) {
    readers.add(constraint);
  }

  /** Adds pointees and, if any is new, wakes the readers and says so. */
  boolean add(Pointees more, BitSet pending) {
    Pointees joined = pointees.join(more, changes >= PATIENCE);
    if (joined == pointees) {
      return false;
    }
    pointees = joined;
    changes++;
    for (int i = 0; i < readers.size(); i++) {
      pending.set(readers.get(i));
    }
    return true;
  }
}
