package org.pdnet.checker.state;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Place;

/**
 * A C object. One that is allocated is named by its thread, its place, and how many like it were in
 * use then, never by when it was made: so the heap is canonical, whatever the interleaving. Its
 * words get their cells when they are first touched.
 */
public final class Block {
  private static final @Nullable Cell[] NO_CELLS = {};

  private final Universe universe;
  private final int number;
  private final @Nullable Place place;
  private final @Nullable Cell life;
  private final boolean zeroed;
  private final Map<Long, Cell> waiters = new HashMap<>(0);

  /** Each word's data, and after it the mask of its indeterminate bits. */
  private volatile @Nullable Cell[] cells = NO_CELLS;

  private volatile boolean shadowed;
  private volatile boolean hasDied;

  Block(Universe universe, int number, @Nullable Place place, boolean zeroed) {
    this.universe = universe;
    this.number = number;
    this.place = place;
    this.zeroed = zeroed;
    shadowed = !zeroed;
    life = place == null || place instanceof Place.Global ? null : universe.newCell(0, null, 0);
  }

  /** The number in pointers to it. */
  public int number() {
    return number;
  }

  /** Its place; null for the words that an ended thread leaves behind. */
  public @Nullable Place place() {
    return place;
  }

  /** The cell that holds its size plus 1 while it is alive, else 0 or less; null if immortal. */
  public @Nullable Cell life() {
    return life;
  }

  /** The cell of a word. */
  public Cell data(int word) {
    return cell(2 * word);
  }

  /** The cell of a word, or null if nothing has touched it. */
  public @Nullable Cell touchedData(int word) {
    @Nullable Cell[] known = cells;
    return 2 * word < known.length ? known[2 * word] : null;
  }

  /** The cell whose bits say which bits of a word are indeterminate. */
  public Cell shadow(int word) {
    return cell(2 * word + 1);
  }

  /** Whether any of its bits was ever indeterminate. Until then no one looks at the shadows. */
  public boolean isShadowed() {
    return shadowed;
  }

  /** Notes that it is about to get indeterminate bits. */
  public void markShadowed() {
    if (!shadowed) {
      shadowed = true;
      universe.knowledge().outdate();
    }
  }

  /** Whether it was ever freed or released. Until then no pointer to it can dangle. */
  public boolean hasDied() {
    return hasDied;
  }

  /** Notes that it dies, and gives the cells to reset; null stands for one never touched. */
  public synchronized @Nullable Cell[] die() {
    if (!hasDied) {
      hasDied = true;
      universe.knowledge().outdate();
    }
    return cells;
  }

  /** The cell with a bit for each of 32 threads that may wait on a condition variable in it. */
  public synchronized Cell waiters(int offset, int group) {
    return waiters.computeIfAbsent(
        (long) group << Integer.SIZE | offset, key -> universe.newWaiters(this, offset, group));
  }

  private Cell cell(int index) {
    @Nullable Cell[] known = cells;
    Cell cell = index < known.length ? known[index] : null;
    return cell == null ? create(index) : cell;
  }

  private synchronized Cell create(int index) {
    if (index >= cells.length) {
      cells = Arrays.copyOf(cells, index + (index >> 1) + 2);
    }
    Cell cell = cells[index];
    if (cell == null) {
      int word = index / 2;
      cell =
          index % 2 == 0
              ? universe.newCell(initial(word), this, word)
              : universe.newCell(zeroed ? 0 : -1, null, word);
      if (hasDied) {
        // A remembered step that frees this block would leave the new cell as it is.
        universe.knowledge().outdate();
      }
      cells[index] = cell;
    }
    return cell;
  }

  private int initial(int word) {
    int value = 0;
    if (place instanceof Place.Global global) {
      for (int i = 0; i < Integer.BYTES; i++) {
        value |= global.image().at(Integer.BYTES * word + i) << (Byte.SIZE * i);
      }
    }
    return value;
  }
}
