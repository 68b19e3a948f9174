package org.pdnet.checker.step;

import java.util.Arrays;
import org.pdnet.checker.state.Cell;
import org.pdnet.checker.store.LongList;

/**
 * The contested cells that a stride touches. Written out, it is a count and then, sorted, a word
 * for each access: its slot, whether it writes, which of the cell's bytes, and how early it comes.
 */
final class Footprint {
  static final int NO_CLASH = -1;

  private static final int RANK_BITS = 27;
  private static final int LAST_RANK = (1 << RANK_BITS) - 1;
  private static final long BYTES = 0xfL << RANK_BITS;
  private static final long WRITE = 1L << RANK_BITS + Integer.BYTES;

  private final LongList accesses = new LongList();

  void add(Cell cell, boolean write, int bits) {
    long access = (long) cell.slot() << Integer.SIZE | (write ? WRITE : 0);
    for (int i = 0; i < Integer.BYTES; i++) {
      access |= (byte) (bits >>> Byte.SIZE * i) == 0 ? 0 : 1L << RANK_BITS + i;
    }
    accesses.add(access | Math.min(accesses.size(), LAST_RANK));
  }

  void clear() {
    accesses.truncate(0);
  }

  /** Appends it to some words, with only the first of equal accesses. */
  void writeTo(LongList words) {
    Arrays.sort(accesses.array(), 0, accesses.size());
    int count = words.size();
    words.add(0);
    for (int i = 0; i < accesses.size(); i++) {
      if (i == 0 || (accesses.get(i) ^ accesses.get(i - 1)) > LAST_RANK) {
        words.add(accesses.get(i));
      }
    }
    words.set(count, words.size() - count - 1);
  }

  /**
   * The first slot on which the footprints that were written at two offsets do not commute, or
   * {@link #NO_CLASH}. Later ones need not be real: two threads may both see a lock free, but only
   * one gets to the data behind it.
   */
  static int clash(long[] words, int one, int other) {
    int first = NO_CLASH;
    long earliest = Long.MAX_VALUE;
    int start = other + 1;
    int end = start + (int) words[other];
    for (int i = one + 1; i <= one + words[one]; i++) {
      while (start < end && slot(words[start]) < slot(words[i])) {
        start++;
      }
      for (int j = start; j < end && slot(words[j]) == slot(words[i]); j++) {
        long rank = (words[i] & LAST_RANK) + (words[j] & LAST_RANK);
        if (rank < earliest && !commute(words[i], words[j])) {
          earliest = rank;
          first = slot(words[i]);
        }
      }
    }
    return first;
  }

  private static boolean commute(long access, long other) {
    return ((access | other) & WRITE) == 0 || (access & other & BYTES) == 0;
  }

  private static int slot(long access) {
    return (int) (access >>> Integer.SIZE);
  }
}
