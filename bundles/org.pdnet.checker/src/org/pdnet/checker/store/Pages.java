package org.pdnet.checker.store;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Hands out equal arrays and takes them back. Big tables are made of these, so that growing leaves
 * no garbage, and the process's memory follows what is stored.
 */
public final class Pages {
  static final int BITS = 14;
  static final int LENGTH = 1 << BITS;
  static final int MASK = LENGTH - 1;

  private final ArrayDeque<long[]> spare = new ArrayDeque<>();
  private final AtomicLong made = new AtomicLong();

  /** A page of zeros. */
  long[] take() {
    long[] page = reuse();
    if (page == null) {
      made.incrementAndGet();
      return new long[LENGTH];
    }
    Arrays.fill(page, 0);
    return page;
  }

  synchronized void give(long[] page) {
    if (page.length == LENGTH) {
      spare.push(page);
    }
  }

  /** The memory of all pages, in use or spare. */
  public long bytes() {
    return made.get() * LENGTH * Long.BYTES;
  }

  private synchronized long @Nullable [] reuse() {
    return spare.isEmpty() ? null : spare.pop();
  }
}
