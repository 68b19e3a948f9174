package org.pdnet.checker.code;

/** The pure transitions among {@link #LENGTH} neighbours, as one JVM method. */
public abstract class Segment {
  /** Few enough that the method stays small enough for the JVM to compile. */
  public static final int LENGTH = 64;

  /**
   * Runs from a pure transition until one that is not pure, not here, or starts a step.
   *
   * @param fuel its one element is how many quiet steps may be begun all the same, and counts down
   * @return the transition that it stopped before
   */
  public abstract int run(long[] registers, int base, int transition, int[] fuel);
}
