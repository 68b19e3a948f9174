package org.pdnet.core.arcs;

import java.util.Locale;

/** Why one transition needs another: the paper's six dependencies, and the start of a chain. */
public enum Dependency {
  /** The property itself names the transition, or a place that it writes. */
  CRITERION,
  /** A branch decides whether the other fires, or a stall whether its thread gets that far. */
  CONTROL,
  /** A call or spawn starts the other's routine, or a return or exit ends it. */
  CALL,
  /** The other is in a lock's critical region or an atomic section, or uses the same mutex. */
  LOCK,
  /** The other waits for it: for a signal, or for the end of a thread. */
  PRIOR_OCCURRENCE,
  /** The same thread writes what the other reads. */
  DATA,
  /** Another thread writes what the other reads. */
  INTERFERENCE;

  /** The paper's name, such as {@code prior-occurrence}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
