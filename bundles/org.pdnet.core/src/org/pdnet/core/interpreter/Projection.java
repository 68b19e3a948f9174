package org.pdnet.core.interpreter;

import org.pdnet.core.net.Place;
import org.pdnet.core.net.Routine;

/**
 * The part of a marking that must repeat for a lasso to close. Whoever leaves something out vouches
 * that it can never change how the rest goes on, whether a thread is enabled, or an atom.
 */
public interface Projection {
  /** Everything. */
  Projection WHOLE = new Projection() {};

  /** Whether the objects of a place count. */
  default boolean keeps(Place place) {
    return true;
  }

  /** Whether one byte of a place that counts does. */
  default boolean keeps(Place place, int offset) {
    return true;
  }

  /** Whether a register counts. */
  default boolean keeps(Routine routine, int register) {
    return true;
  }

  /** Whether a thread counts. */
  default boolean keeps(Token thread) {
    return true;
  }

  /** What counts of a thread's being before this transition. */
  default int position(int transition) {
    return transition;
  }
}
