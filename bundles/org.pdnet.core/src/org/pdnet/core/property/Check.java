package org.pdnet.core.property;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The checks that need no formula. */
public enum Check {
  /** No assertion fails, and no error function is called. */
  ASSERTIONS,
  /** Some thread can always step, and no threads wait for each other's mutexes in a cycle. */
  DEADLOCK,
  /** No two threads can make conflicting accesses next. */
  RACES,
  /** No bad access, bad {@code free}, division by zero or bad unlock. */
  RUNTIME,
  /** SV-COMP's part of {@link #RUNTIME}: no null, dangling or out-of-bounds access. */
  VALID_DEREF,
  /** SV-COMP's part of {@link #RUNTIME}: no bad {@code free}. */
  VALID_FREE;

  /** The check that a user calls by this name. */
  public static Optional<Check> named(String name) {
    return Arrays.stream(values()).filter(check -> check.label().equals(name)).findFirst();
  }

  /** The name that users know, such as {@code races} or {@code valid-deref}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
