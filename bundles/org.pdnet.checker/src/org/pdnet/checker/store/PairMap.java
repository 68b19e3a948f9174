package org.pdnet.checker.store;

import java.util.Arrays;

/** A map from pairs of ints to ints other than 0, for one thread. */
public final class PairMap {
  /** An entry is the pair and then its value, side by side for one cache miss. */
  private static final int ENTRY = 3;

  private int[] entries = new int[16 * ENTRY];
  private int size;

  /** A pair's value, or 0. */
  public int get(int left, int right) {
    return entries[find(left, right) + 2];
  }

  /** Sets a pair's value. */
  public void put(int left, int right, int value) {
    int i = find(left, right);
    size += entries[i + 2] == 0 ? 1 : 0;
    entries[i] = left;
    entries[i + 1] = right;
    entries[i + 2] = value;
    if (2 * ENTRY * size > entries.length) {
      grow();
    }
  }

  /** How many pairs there are. */
  public int size() {
    return size;
  }

  /** Forgets every pair, and keeps the room. */
  public void clear() {
    if (size > 0) {
      Arrays.fill(entries, 0);
      size = 0;
    }
  }

  private int find(int left, int right) {
    long hash = Hashing.mix(((long) left << Integer.SIZE) + right);
    int i = ENTRY * Hashing.scale(hash, entries.length / ENTRY);
    while (entries[i + 2] != 0 && (entries[i] != left || entries[i + 1] != right)) {
      i = i + ENTRY == entries.length ? 0 : i + ENTRY;
    }
    return i;
  }

  private void grow() {
    int[] old = entries;
    entries = new int[2 * old.length];
    size = 0;
    for (int i = 0; i < old.length; i += ENTRY) {
      if (old[i + 2] != 0) {
        put(old[i], old[i + 1], old[i + 2]);
      }
    }
  }
}
