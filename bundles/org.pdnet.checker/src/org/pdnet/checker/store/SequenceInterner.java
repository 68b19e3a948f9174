package org.pdnet.checker.store;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/** Numbers sequences of longs from 1, in the order that they are met. Lookups take no lock. */
public final class SequenceInterner {
  private static final VarHandle ENTRY = MethodHandles.arrayElementVarHandle(int[].class);
  private static final int MAX_WORDS = 1 << 30;

  private volatile long[] words = new long[32];
  private volatile int[] starts = new int[8];
  private volatile int[] table = new int[8];
  private volatile int size = 1;

  /** The number of a sequence, which is added if it is new. */
  public int intern(LongList sequence) {
    long hash = 0;
    for (int i = 0; i < sequence.size(); i++) {
      hash = extend(hash, sequence.get(i));
    }
    int found = find(sequence, hash);
    return found > 0 ? found : add(sequence, hash);
  }

  /** All sequences, end to end. Ask after learning a number, as the array is replaced to grow. */
  public long[] words() {
    return words;
  }

  /** Where a sequence starts in {@link #words}, which is where the one before it ends. */
  public int start(int number) {
    return starts[number];
  }

  /** One more than the highest number. */
  public int size() {
    return size;
  }

  /** The memory that it takes. */
  public long bytes() {
    return (long) Long.BYTES * words.length + Integer.BYTES * ((long) starts.length + table.length);
  }

  private static long extend(long hash, long word) {
    return Long.rotateLeft(hash + word, 23) * 0x9e3779b97f4a7c15L + 1;
  }

  private int find(LongList sequence, long hash) {
    int[] entries = table;
    int mask = entries.length - 1;
    for (int i = (int) Hashing.mix(hash) & mask; ; i = (i + 1) & mask) {
      int number = (int) ENTRY.getAcquire(entries, i);
      if (number == 0) {
        return ~i;
      }
      if (matches(number, sequence)) {
        return number;
      }
    }
  }

  private boolean matches(int number, LongList sequence) {
    int start = starts[number];
    if (starts[number + 1] - start != sequence.size()) {
      return false;
    }
    long[] all = words;
    for (int i = 0; i < sequence.size(); i++) {
      if (all[start + i] != sequence.get(i)) {
        return false;
      }
    }
    return true;
  }

  private synchronized int add(LongList sequence, long hash) {
    int found = find(sequence, hash);
    if (found > 0) {
      return found;
    }
    int number = size;
    int start = starts[number];
    int end = start + sequence.size();
    if (end > MAX_WORDS) {
      throw new OutOfMemoryError("a table of thread states is full");
    }
    if (end > words.length) {
      words = Arrays.copyOf(words, end + (end >> 1));
    }
    if (number + 2 > starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    long[] all = words;
    for (int i = start; i < end; i++) {
      all[i] = sequence.get(i - start);
    }
    starts[number + 1] = end;
    size = number + 1;
    ENTRY.setRelease(table, ~found, number);
    if (2 * size > table.length) {
      grow();
    }
    return number;
  }

  private void grow() {
    int[] larger = new int[2 * table.length];
    int mask = larger.length - 1;
    long[] all = words;
    for (int number = 1; number < size; number++) {
      long hash = 0;
      for (int i = starts[number], end = starts[number + 1]; i < end; i++) {
        hash = extend(hash, all[i]);
      }
      int index = (int) Hashing.mix(hash) & mask;
      while (larger[index] != 0) {
        index = (index + 1) & mask;
      }
      larger[index] = number;
    }
    table = larger;
  }
}
