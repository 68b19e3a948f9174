package org.pdnet.checker.state;

import java.util.Arrays;

/**
 * A state, unpacked: for each slot, the code of its value. A code is a value's number among those
 * that the slot has held, so a slot needs only as many bits as it has values. Code 0 is the slot's
 * first value, which is why a slot that is discovered later changes no earlier state.
 */
public final class Vector {
  /** The slot in which a {@link Packer} keeps the number of a state's rarely changing part. */
  static final int REST = 0;

  /** The slot of the automaton's state, which is its own code. */
  public static final int AUTOMATON = 1;

  private int[] codes = new int[64];

  /** A change to a state, as one word: a slot, and the code that it gets. */
  public static long change(int slot, int code) {
    return (long) slot << Integer.SIZE | code;
  }

  /** The slot of a {@link #change}. */
  public static int slotOf(long change) {
    return (int) (change >>> Integer.SIZE);
  }

  /** The code of a {@link #change}. */
  public static int codeOf(long change) {
    return (int) change;
  }

  /** The code in a slot. */
  public int get(int slot) {
    return slot < codes.length ? codes[slot] : 0;
  }

  /** Sets the code in a slot. */
  public void set(int slot, int code) {
    if (slot >= codes.length) {
      codes = Arrays.copyOf(codes, 2 * slot);
    }
    codes[slot] = code;
  }

  /** Inverts some bits of the code in a slot. */
  void flip(int slot, int bits) {
    if (slot >= codes.length) {
      codes = Arrays.copyOf(codes, 2 * slot);
    }
    codes[slot] ^= bits;
  }

  /** Makes this the first state: everything as it starts, and the main thread at its entry. */
  public void reset(Universe universe) {
    Arrays.fill(codes, 0);
    set(universe.strands().get(0).slot(), Strand.FIRST_LOCAL_STATE);
  }
}
