package org.pdnet.checker.store;

import java.util.ArrayDeque;

/** A first-in, first-out queue of states that several threads may share. */
public final class StateQueue {
  private final Pages pool;
  private final ArrayDeque<long[]> pages = new ArrayDeque<>();
  private long head;
  private long tail;

  /** Makes an empty queue. */
  public StateQueue(Pages pool) {
    this.pool = pool;
  }

  /** Moves states from a list to the end of the queue. */
  public void addAll(LongList states) {
    if (states.size() > 0) {
      addAll(states.array(), states.size());
      states.truncate(0);
    }
  }

  synchronized void addAll(long[] states, int size) {
    for (int done = 0; done < size; ) {
      int at = (int) tail & Pages.MASK;
      if (at == 0) {
        pages.addLast(pool.take());
      }
      int count = Math.min(Pages.LENGTH - at, size - done);
      System.arraycopy(states, done, pages.getLast(), at, count);
      done += count;
      tail += count;
    }
  }

  /** Fills an array, as far as it can, from the front of the queue, and says how far that is. */
  public synchronized int take(long[] into) {
    int at = (int) head & Pages.MASK;
    int count = (int) Math.min(Math.min(into.length, Pages.LENGTH - at), tail - head);
    if (count > 0) {
      System.arraycopy(pages.getFirst(), at, into, 0, count);
      head += count;
      if (at + count == Pages.LENGTH) {
        pool.give(pages.removeFirst());
      }
    }
    return count;
  }

  /** How many states wait. */
  public synchronized long size() {
    return tail - head;
  }

  /** How many states were ever taken. */
  public synchronized long taken() {
    return head;
  }

  /** Gives its memory back. The queue must not be used again. */
  public synchronized void release() {
    while (!pages.isEmpty()) {
      pool.give(pages.pop());
    }
  }
}
