package org.pdnet.core.arcs;

import java.util.Arrays;

/** A list of ints that grows, and also serves as a stack. */
public final class Ints {
  /** The empty array. */
  public static final int[] NONE = {};

  private int[] items = NONE;
  private int size;

  /** A list that starts with these items. */
  public static Ints of(int... items) {
    Ints list = new Ints();
    list.addAll(items);
    return list;
  }

  /** Appends an item. */
  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, Math.max(4, 2 * size));
    }
    items[size++] = item;
  }

  /** Appends several items. */
  public void addAll(int[] others) {
    for (int item : others) {
      add(item);
    }
  }

  /** The item at an index. */
  public int get(int index) {
    return items[index];
  }

  /** Removes the last item. */
  public int pop() {
    return items[--size];
  }

  /** The number of items. */
  public int size() {
    return size;
  }

  /** Whether there is no item. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** The distinct items, in rising order. */
  public int[] toSortedSet() {
    int[] sorted = Arrays.copyOf(items, size);
    Arrays.sort(sorted);
    int count = 0;
    for (int item : sorted) {
      if (count == 0 || sorted[count - 1] != item) {
        sorted[count++] = item;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  /** A copy of the items. */
  public int[] toArray() {
    return size == 0 ? NONE : Arrays.copyOf(items, size);
  }
}
