package org.pdnet.checker.step;

import java.util.Arrays;
import org.pdnet.checker.state.Block;
import org.pdnet.checker.state.Cell;
import org.pdnet.checker.state.Universe;
import org.pdnet.checker.state.Vector;
import org.pdnet.checker.store.Hashing;
import org.pdnet.checker.store.LongList;

/**
 * A state as a running stride sees it: the stride's writes over a vector that stays as it is. It
 * lists the questions that were put to the vector, as only their answers decide the stride.
 */
final class Overlay {
  private final Universe universe;
  private final LongList questions = new LongList();

  /** For each write: the slot and the value that it had, and whether it had been written. */
  private final LongList undo = new LongList();

  private final LongList written = new LongList();
  private Vector state = new Vector();
  private int[] values = new int[64];
  private boolean[] isWritten = new boolean[64];
  private boolean[] isAsked = new boolean[64];
  private int markedWrites;
  private long fingerprint;

  Overlay(Universe universe) {
    this.universe = universe;
  }

  /** Starts on a state, with no questions asked. */
  void open(Vector other) {
    state = other;
    while (questions.size() > 0) {
      isAsked[Math.max(0, (int) questions.pop())] = false;
    }
    clear();
  }

  /** Forgets all writes. */
  void clear() {
    while (written.size() > 0) {
      isWritten[(int) written.pop()] = false;
    }
    fingerprint = 0;
    mark();
  }

  Vector state() {
    return state;
  }

  /** The questions in order: a slot, or the complement of a block's number (see {@link Memo}). */
  LongList questions() {
    return questions;
  }

  void askWhetherReferenced(Block block) {
    questions.add(~block.number());
  }

  int read(Cell cell) {
    int slot = reserve(cell.slot());
    if (isWritten[slot]) {
      return values[slot];
    }
    if (!isAsked[slot]) {
      isAsked[slot] = true;
      questions.add(slot);
    }
    return cell.value(state.get(slot));
  }

  void write(Cell cell, int value) {
    int slot = reserve(cell.slot());
    int old = values[slot];
    if (isWritten[slot]) {
      fingerprint ^= Hashing.mix((long) slot << Integer.SIZE ^ old);
      undo.add((long) slot << Integer.SIZE | Integer.toUnsignedLong(old));
    } else {
      isWritten[slot] = true;
      written.add(slot);
    }
    fingerprint ^= Hashing.mix((long) slot << Integer.SIZE ^ value);
    values[slot] = value;
  }

  /** A hash of the writes. */
  long fingerprint() {
    return fingerprint;
  }

  /** The slots written so far. */
  LongList written() {
    return written;
  }

  /** The code of the value in a written slot. */
  int code(int slot) {
    return universe.cells().get(slot).code(values[slot]);
  }

  /** Remembers the present, for {@link #rollBack}. */
  void mark() {
    undo.truncate(0);
    markedWrites = written.size();
  }

  void rollBack() {
    while (undo.size() > 0) {
      long entry = undo.pop();
      values[(int) (entry >>> Integer.SIZE)] = (int) entry;
    }
    while (written.size() > markedWrites) {
      isWritten[(int) written.pop()] = false;
    }
  }

  private int reserve(int slot) {
    if (slot >= values.length) {
      values = Arrays.copyOf(values, 2 * slot);
      isWritten = Arrays.copyOf(isWritten, 2 * slot);
      isAsked = Arrays.copyOf(isAsked, 2 * slot);
    }
    return slot;
  }
}
