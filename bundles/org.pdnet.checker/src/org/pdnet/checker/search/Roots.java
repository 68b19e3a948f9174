package org.pdnet.checker.search;

import org.pdnet.checker.store.LongList;

/**
 * Couvreur's stack of roots: the first state of each open component on the search's path, with what
 * its component is known to hold. Every question is about the topmost. Threads are bits by strand.
 */
final class Roots {
  /** The fields of a root: its state's number, the edge into it, and what its component has. */
  private static final int NUMBER = 0;

  private static final int ENTRY_MARKS = 1;
  private static final int ENTRY_MOVER = 2;
  private static final int MARKS = 3;
  private static final int MOVED = 4;
  private static final int ALWAYS_OWED = 5;
  private static final int EVER_OWED = 6;
  private static final int CYCLIC = 7;
  private static final int FIELDS = 8;

  private final LongList words = new LongList();

  /** Opens a component of one state, in which fairness owes some threads a step. */
  void push(int number, long entryMarks, long entryMover, long owed) {
    words.add(number);
    words.add(entryMarks);
    words.add(entryMover);
    words.add(0);
    words.add(0);
    words.add(owed);
    words.add(owed);
    words.add(0);
  }

  void pop() {
    words.truncate(words.size() - FIELDS);
  }

  /** Makes one component of all on the cycle that an edge back to a live state closes. */
  void merge(int target, long edgeMarks, long edgeMover) {
    long marks = edgeMarks;
    long moved = edgeMover;
    long always = -1;
    long ever = 0;
    while (number() > target) {
      marks |= get(MARKS) | get(ENTRY_MARKS);
      moved |= get(MOVED) | get(ENTRY_MOVER);
      always &= get(ALWAYS_OWED);
      ever |= get(EVER_OWED);
      pop();
    }
    set(MARKS, get(MARKS) | marks);
    set(MOVED, get(MOVED) | moved);
    set(ALWAYS_OWED, get(ALWAYS_OWED) & always);
    set(EVER_OWED, get(EVER_OWED) | ever);
    set(CYCLIC, 1);
  }

  int number() {
    return (int) get(NUMBER);
  }

  /** Whether the component has a cycle through all these marks. */
  boolean accepts(long allMarks) {
    return get(CYCLIC) != 0 && (allMarks & ~get(MARKS)) == 0;
  }

  /** The threads that are owed a step somewhere in it. */
  long owed() {
    return get(EVER_OWED);
  }

  /** The threads that never move in it, though they are owed a step in every state. */
  long weaklyStarved() {
    return get(ALWAYS_OWED) & ~get(MOVED);
  }

  /** The threads that never move in it, though they are owed a step in some state. */
  long stronglyStarved() {
    return get(EVER_OWED) & ~get(MOVED);
  }

  long bytes() {
    return words.bytes();
  }

  private long get(int field) {
    return words.get(words.size() - FIELDS + field);
  }

  private void set(int field, long value) {
    words.set(words.size() - FIELDS + field, value);
  }
}
