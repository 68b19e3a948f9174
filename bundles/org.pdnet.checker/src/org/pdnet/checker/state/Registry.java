package org.pdnet.checker.state;

import java.util.Arrays;

/** A list that only grows, which any thread may read with no lock while one at a time adds. */
public final class Registry<T> {
  private volatile Object[] items = new Object[8];
  private volatile int size;

  /** The item at an index. */
  @SuppressWarnings("unchecked") // Only add puts items in.
  public T get(int index) {
    return (T) items[index];
  }

  /** How many items there are. */
  public int size() {
    return size;
  }

  void add(T item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size] = item;
    size++;
  }
}
