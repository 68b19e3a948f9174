package org.pdnet.checker.step;

import org.pdnet.checker.state.Strand;

/**
 * How a saved {@link Context} lies in words: a header, the mutexes held, the stack objects, and the
 * innermost activation's live registers. A saved caller is a first word and its own registers.
 */
final class LocalStates {
  /** The header: a first word, the children, and some counts. It holds no pointers. */
  static final int HEADER = 3;

  static final int CHILDREN = 1;
  static final int COUNTS = 2;

  private static final long CONCURRENT = 1L << Integer.SIZE;
  private static final int CALLER_SHIFT = Integer.SIZE + 1;
  private static final int LOCKS_SHIFT = 16;
  private static final int OBJECTS_SHIFT = 40;

  private LocalStates() {}

  static long firstWord(int transition, boolean concurrent, int caller) {
    return transition | (concurrent ? CONCURRENT : 0) | (long) caller << CALLER_SHIFT;
  }

  static boolean isConcurrent(long firstWord) {
    return (firstWord & CONCURRENT) != 0;
  }

  /** The number of the saved caller, or 0. */
  static int callerIn(long firstWord) {
    return (int) (firstWord >>> CALLER_SHIFT);
  }

  static long counts(int depth, int locks, int objects) {
    return depth | (long) locks << LOCKS_SHIFT | (long) objects << OBJECTS_SHIFT;
  }

  static int depthIn(long counts) {
    return (char) counts;
  }

  static int objectsIn(long counts) {
    return (int) (counts >>> OBJECTS_SHIFT);
  }

  /** The transition that a strand's local state with this number stands before. */
  static int position(Strand strand, int number) {
    int from = strand.localStates().start(number);
    return (int) strand.localStates().words()[from];
  }

  /** The mutexes that are held in it. */
  static long[] locks(Strand strand, int number) {
    int from = strand.localStates().start(number);
    long[] words = strand.localStates().words();
    int count = (int) ((words[from + COUNTS] & (1L << OBJECTS_SHIFT) - 1) >>> LOCKS_SHIFT);
    return Addresses.in(words, from + HEADER, count);
  }
}
