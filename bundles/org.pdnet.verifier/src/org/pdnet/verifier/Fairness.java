package org.pdnet.verifier;

/** Which endless schedules count as runs. */
public enum Fairness {
  /** Any schedule. */
  NONE,
  /** A thread that stays enabled steps in the end. */
  WEAK,
  /** A thread that is enabled infinitely often steps infinitely often. */
  STRONG
}
