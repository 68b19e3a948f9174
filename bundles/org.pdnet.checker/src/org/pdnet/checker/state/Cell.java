package org.pdnet.checker.state;

import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.store.Interner;

/** 32 bits of shared state. Its slot holds their difference (exclusive or) from how they start. */
public final class Cell {
  private final int slot;
  private final int initial;
  private final @Nullable Block block;
  private final int word;
  private volatile @Nullable Interner values;
  private volatile boolean observed;
  private volatile boolean mutex;
  private volatile boolean racy;
  volatile @Nullable Use uses;

  Cell(int slot, int initial, @Nullable Block block, int word) {
    this.slot = slot;
    this.initial = initial;
    this.block = block;
    this.word = word;
  }

  /** Its place in a {@link Vector}. */
  public int slot() {
    return slot;
  }

  /** Its value in the first state, and in a dead object. */
  public int initial() {
    return initial;
  }

  /** The object whose data it is, or null if it is bookkeeping, which holds no pointers. */
  public @Nullable Block block() {
    return block;
  }

  /** Its index among the words of its object. */
  public int word() {
    return word;
  }

  /** The value with a code. */
  public int value(int code) {
    Interner known = values;
    return known == null ? initial : (int) known.get(code) ^ initial;
  }

  /** The code of a value. */
  public int code(int value) {
    if (value == initial) {
      return 0;
    }
    Interner known = values;
    return (known == null ? firstValues() : known).intern(value ^ initial);
  }

  /** Whether an atom was seen to read it, which makes writing it visible. */
  public boolean isObserved() {
    return observed;
  }

  /** Notes that an atom reads it. */
  public void observe(Knowledge knowledge) {
    if (!observed) {
      observed = true;
      knowledge.refute();
    }
  }

  /** Whether it was seen as the holder of a mutex. */
  public boolean isMutex() {
    return mutex;
  }

  /** Notes that it is the holder of a mutex. */
  public void markMutex(Knowledge knowledge) {
    if (!mutex) {
      mutex = true;
      knowledge.outdate();
    }
  }

  /** Whether two threads were seen to be about to touch it in ways that do not commute. */
  public boolean isRacy() {
    return racy;
  }

  /** Notes that it is racy, which the strides so far presumed it was not. */
  public void markRacy(Knowledge knowledge) {
    if (!racy) {
      racy = true;
      knowledge.refute();
    }
  }

  int codes() {
    Interner known = values;
    return known == null ? 1 : known.size();
  }

  private synchronized Interner firstValues() {
    Interner known = values;
    if (known == null) {
      known = new Interner();
      values = known;
    }
    return known;
  }
}
