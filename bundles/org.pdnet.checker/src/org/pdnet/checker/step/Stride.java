package org.pdnet.checker.step;

import org.eclipse.jdt.annotation.Nullable;

/** All that one thread can do next in a state. It holds for every state that it reads alike in. */
public final class Stride {
  private static final Effect[] NO_EFFECTS = {};

  /** The ways that lead to another state. */
  Effect[] effects = NO_EFFECTS;

  /** A way that violates the goal. */
  @Nullable Effect violation;

  /** A way that leaves the run undecided, and why. */
  @Nullable Effect troubled;

  @Nullable Trouble trouble;

  /** Set if only some values of an input were tried. */
  @Nullable Trouble sampled;

  /** Whether some way neither blocks nor is spurious. */
  boolean enabled;

  /** Whether some such way leads to another state. */
  boolean advances;

  /** Whether some way fails an assumption. */
  boolean discards;

  /** Whether it may change an atom, or close a cycle: then it cannot stand in for other threads. */
  boolean needsCompany;

  /** The threads that may do something which does not commute with it. */
  long rivals;

  /** The atoms about next steps that it makes true. */
  long letter;

  /** The handle of the thread whose mutex it blocks on, or 0. */
  int waitsFor;

  /** What its first step touches, when races are looked for. */
  Touches touches = Touches.NONE;

  /** Whether some way that is not spurious leads to another state. */
  public boolean advances() {
    return advances;
  }

  /** The ways that lead to another state. Callers must not change the array. */
  public Effect[] effects() {
    return effects;
  }
}
