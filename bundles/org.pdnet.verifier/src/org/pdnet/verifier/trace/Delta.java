package org.pdnet.verifier.trace;

import java.util.Optional;
import org.pdnet.core.source.Location;

/** One difference between a state of a trace and the next. More kinds may be added. */
public sealed interface Delta {
  /** A scalar gets a value; a pointer also names what it points to. */
  record Assign(Slot slot, String value, Optional<Slot> target) implements Delta {
    /** A value that points to nothing. */
    public Assign(Slot slot, String value) {
      this(slot, value, Optional.empty());
    }
  }

  /** A variable and all its parts cease to exist. */
  record Remove(Slot slot) implements Delta {}

  /**
   * A thread's call at this depth, which is at most one more than its deepest so far, comes to a
   * statement. Deeper calls end, and their locals with them. The first move creates the thread.
   */
  record Move(String thread, int depth, String function, Location location) implements Delta {}

  /** A thread's status changes; one that has ended loses its calls. */
  record Status(String thread, ThreadState.Status status, String waitsFor) implements Delta {}

  /** A lock's holders or waiters change. */
  record Lock(LockState lock) implements Delta {}

  /** An atom of the formula gets a truth value. */
  record Truth(String atom, boolean holds) implements Delta {}
}
