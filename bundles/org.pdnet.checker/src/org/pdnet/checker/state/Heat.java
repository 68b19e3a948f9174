package org.pdnet.checker.state;

import java.util.Arrays;

/** How often one worker saw each slot change. */
public final class Heat {
  private long[] changes = new long[64];
  private long steps;

  /** Counts a step that sets these slots to these codes. */
  public void count(Vector state, int[] slots, int[] codes) {
    steps++;
    for (int i = 0; i < slots.length; i++) {
      if (state.get(slots[i]) != codes[i]) {
        if (slots[i] >= changes.length) {
          changes = Arrays.copyOf(changes, 2 * slots[i]);
        }
        changes[slots[i]]++;
      }
    }
  }

  /** Whether more than one step in so many changed a slot. */
  boolean exceeds(int slot, int oneIn) {
    return slot < changes.length && changes[slot] * oneIn > steps;
  }
}
