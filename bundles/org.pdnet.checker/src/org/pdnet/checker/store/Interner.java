package org.pdnet.checker.store;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/** Numbers longs from 0, in the order that they are met; 0 is number 0. Lookups take no lock. */
public final class Interner {
  private static final VarHandle ENTRY = MethodHandles.arrayElementVarHandle(int[].class);

  private volatile long[] keys = new long[2];
  private volatile int[] table = new int[4];
  private volatile int size = 1;

  /** The number of a key, which is added if it is new. */
  public int intern(long key) {
    if (key == 0) {
      return 0;
    }
    int found = find(table, key);
    return found > 0 ? found : add(key);
  }

  /** The key with a number. */
  public long get(int number) {
    return keys[number];
  }

  /** How many keys there are. */
  public int size() {
    return size;
  }

  /** The memory that it takes. */
  public long bytes() {
    return (long) Long.BYTES * keys.length + (long) Integer.BYTES * table.length;
  }

  /** The key's number, or the complement of the free index where it belongs. */
  private int find(int[] entries, long key) {
    int mask = entries.length - 1;
    for (int i = (int) Hashing.mix(key) & mask; ; i = (i + 1) & mask) {
      int number = (int) ENTRY.getAcquire(entries, i);
      if (number == 0) {
        return ~i;
      }
      if (keys[number] == key) {
        return number;
      }
    }
  }

  private synchronized int add(long key) {
    int found = find(table, key);
    if (found > 0) {
      return found;
    }
    int number = size;
    if (number == keys.length) {
      keys = Arrays.copyOf(keys, number + (number >> 1) + 1);
    }
    keys[number] = key;
    size = number + 1;
    ENTRY.setRelease(table, ~found, number);
    if (3L * size > 2L * table.length) {
      grow();
    }
    return number;
  }

  private void grow() {
    if (table.length == 1 << 30) {
      throw new OutOfMemoryError("a table of state parts is full");
    }
    int[] larger = new int[2 * table.length];
    for (int number = 1; number < size; number++) {
      larger[~find(larger, keys[number])] = number;
    }
    table = larger;
  }
}
