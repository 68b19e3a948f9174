package org.pdnet.slicer;

/** A way in which a thread may fail to get past a transition. Sets of them are bit masks. */
enum Stall {
  /** It waits for good, or is starved of a lock. */
  BLOCK,
  /** It runs for ever. */
  LOOP,
  /** It ends the run. */
  HALT,
  /** It ends. */
  EXIT;

  /** All four. */
  static final int ANY = 15;

  int bit() {
    return 1 << ordinal();
  }

  boolean isIn(int mask) {
    return (mask & bit()) != 0;
  }
}
