package org.pdnet.checker.step;

import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.store.LongList;

/**
 * All that one thread can do next in a state, while it is worked out. It holds for every state that
 * it reads alike in, so it is then kept among the {@link Strides}.
 */
final class Stride {
  /** The ways that lead to another state, as {@link Ways} lays them out. */
  final LongList ways = new LongList();

  /** What its first step touches, when races are looked for. */
  final Touches touches = new Touches();

  /** What all its steps touch that other threads do too. */
  final Footprint footprint = new Footprint();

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

  /** Whether it may change an atom, or close a cycle: then it cannot stand in for other threads. */
  boolean needsCompany;

  /** Whether it is one stride only if no other thread is about to clash with its footprint. */
  boolean presumes;

  /** The threads that may do something which does not commute with it. */
  long rivals;

  /** The atoms about next steps that it makes true. */
  long letter;

  /** The handle of the thread whose mutex it blocks on, or 0. */
  int waitsFor;

  void reset() {
    ways.truncate(0);
    touches.clear();
    footprint.clear();
    violation = null;
    troubled = null;
    trouble = null;
    sampled = null;
    enabled = false;
    advances = false;
    needsCompany = false;
    presumes = false;
    rivals = 0;
    letter = 0;
    waitsFor = 0;
  }
}
