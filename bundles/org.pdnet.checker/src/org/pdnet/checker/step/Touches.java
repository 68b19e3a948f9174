package org.pdnet.checker.step;

import org.pdnet.checker.store.Hashing;
import org.pdnet.checker.store.LongList;

/**
 * The bytes that a step accesses, for finding races. Written out, they are a count, Bloom filters
 * of the words touched and written, and two words for each access.
 */
final class Touches {
  private static final int COUNT = 0;
  private static final int TOUCHED = 1;
  private static final int WRITTEN = 2;
  private static final int ACCESSES = 3;

  /** The second word of an access is these flags, and its length above them. */
  private static final int WRITE = 1;

  private static final int ATOMIC = 2;
  private static final int FLAG_BITS = 2;

  /** An access is dropped if it repeats one of the last so many. */
  private static final int RECENT = 16;

  private final LongList accesses = new LongList();

  void add(long address, long bytes, boolean write, boolean atomic) {
    add(address, bytes << FLAG_BITS | (write ? WRITE : 0) | (atomic ? ATOMIC : 0));
  }

  private void add(long address, long kind) {
    for (int i = Math.max(0, accesses.size() - 2 * RECENT); i < accesses.size(); i += 2) {
      if (accesses.get(i) == address && accesses.get(i + 1) == kind) {
        return;
      }
    }
    accesses.add(address);
    accesses.add(kind);
  }

  void addAll(Touches others) {
    for (int i = 0; i < others.accesses.size(); i += 2) {
      add(others.accesses.get(i), others.accesses.get(i + 1));
    }
  }

  void clear() {
    accesses.truncate(0);
  }

  void writeTo(LongList words) {
    words.add(accesses.size() / 2);
    if (accesses.size() == 0) {
      return;
    }
    long touched = 0;
    long written = 0;
    for (int i = 0; i < accesses.size(); i += 2) {
      long bits = filter(accesses.get(i), accesses.get(i + 1) >>> FLAG_BITS);
      touched |= bits;
      written |= (accesses.get(i + 1) & WRITE) != 0 ? bits : 0;
    }
    words.add(touched);
    words.add(written);
    words.addAll(accesses);
  }

  /** Whether the touches that were written at two offsets race. */
  static boolean race(long[] words, int one, int other) {
    if (words[one + COUNT] == 0 || words[other + COUNT] == 0 || !mayMeet(words, one, other)) {
      return false;
    }
    for (int i = 0; i < words[one + COUNT]; i++) {
      for (int j = 0; j < words[other + COUNT]; j++) {
        if (clash(words, one + ACCESSES + 2 * i, other + ACCESSES + 2 * j)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean mayMeet(long[] words, int one, int other) {
    return (words[one + TOUCHED] & words[other + WRITTEN]) != 0
        || (words[one + WRITTEN] & words[other + TOUCHED]) != 0;
  }

  private static boolean clash(long[] words, int one, int other) {
    return ((words[one + 1] | words[other + 1]) & WRITE) != 0
        && (words[one + 1] & words[other + 1] & ATOMIC) == 0
        && words[one] < words[other] + (words[other + 1] >>> FLAG_BITS)
        && words[other] < words[one] + (words[one + 1] >>> FLAG_BITS);
  }

  private static long filter(long address, long bytes) {
    long bits = bytes > Long.BYTES ? -1 : 0;
    for (int i = 0; i < Math.min(bytes, Long.BYTES); i++) {
      bits |= 1L << Hashing.mix((address + i) / Integer.BYTES);
    }
    return bits;
  }
}
