package org.pdnet.checker.state;

import java.util.Arrays;

/** How often one worker saw each slot change. */
public final class Heat {
  private long[] changes = new long[64];
  private long steps;

  /** Counts a step that makes the changes in a range of words. */
  public void count(Vector state, long[] words, int from, int to) {
    steps++;
    for (int i = from; i < to; i++) {
      int slot = Vector.slotOf(words[i]);
      if (state.get(slot) != Vector.codeOf(words[i])) {
        if (slot >= changes.length) {
          changes = Arrays.copyOf(changes, 2 * slot);
        }
        changes[slot]++;
      }
    }
  }

  /** Whether more than one step in so many changed a slot. */
  boolean exceeds(int slot, int oneIn) {
    return slot < changes.length && changes[slot] * oneIn > steps;
  }
}
