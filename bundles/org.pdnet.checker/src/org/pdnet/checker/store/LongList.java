package org.pdnet.checker.store;

import java.util.Arrays;

/** A growing array of longs, which also serves as a stack. */
public final class LongList {
  private long[] items = new long[16];
  private int size;

  /** Appends an item. */
  public void add(long item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + (size >> 1));
    }
    items[size++] = item;
  }

  /** Appends another list's items. */
  public void addAll(LongList others) {
    if (size + others.size > items.length) {
      items = Arrays.copyOf(items, size + (size >> 1) + others.size);
    }
    System.arraycopy(others.items, 0, items, size, others.size);
    size += others.size;
  }

  /** The array that holds the items, until more are added. */
  public long[] array() {
    return items;
  }

  /** The item at an index. */
  public long get(int index) {
    return items[index];
  }

  /** Replaces the item at an index. */
  public void set(int index, long item) {
    items[index] = item;
  }

  /** Takes off the last item. */
  public long pop() {
    return items[--size];
  }

  /** How many items there are. */
  public int size() {
    return size;
  }

  /** Keeps only the first items. */
  public void truncate(int kept) {
    size = kept;
  }

  /** A copy of the items. */
  public long[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** The memory that it takes. */
  public long bytes() {
    return (long) Long.BYTES * items.length;
  }
}
