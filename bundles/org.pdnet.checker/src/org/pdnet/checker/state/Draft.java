package org.pdnet.checker.state;

import java.util.Arrays;
import org.pdnet.checker.store.LongList;

/** A state in the making: changes over a packer's present state, at most one for each slot. */
public final class Draft {
  private final Packer packer;
  private final LongList changes = new LongList();

  /** For each slot, the index of its change plus 1, or 0. */
  private int[] indexes = new int[64];

  /** Starts with no changes. */
  public Draft(Packer packer) {
    this.packer = packer;
  }

  /** Starts again, with a range of changes. */
  public void begin(long[] words, int from, int to) {
    while (changes.size() > 0) {
      indexes[Vector.slotOf(changes.pop())] = 0;
    }
    for (int i = from; i < to; i++) {
      set(Vector.slotOf(words[i]), Vector.codeOf(words[i]));
    }
  }

  /** The code in a slot. */
  public int get(int slot) {
    int index = slot < indexes.length ? indexes[slot] : 0;
    return index == 0 ? packer.state().get(slot) : Vector.codeOf(changes.get(index - 1));
  }

  /** Sets the code in a slot. */
  public void set(int slot, int code) {
    if (slot >= indexes.length) {
      indexes = Arrays.copyOf(indexes, 2 * slot);
    }
    if (indexes[slot] == 0) {
      changes.add(0);
      indexes[slot] = changes.size();
    }
    changes.set(indexes[slot] - 1, Vector.change(slot, code));
  }

  /** The value of a cell. */
  public int read(Cell cell) {
    return cell.value(get(cell.slot()));
  }

  /** Sets the value of a cell. */
  public void write(Cell cell, int value) {
    if (read(cell) != value) {
      set(cell.slot(), cell.code(value));
    }
  }

  /** Its key, with the automaton in a given state. */
  public long key(int automaton) {
    return packer.successor(changes.array(), 0, changes.size(), automaton);
  }
}
