package org.pdnet.checker.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** How often one worker saw each slot change. */
public final class Heat {
  /** A slot is hot if more than one step in so many changes it. */
  private static final int HOT = 500;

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

  /** The slots that more than a few steps changed. */
  BitSet hotSlots() {
    BitSet hot = new BitSet();
    for (int slot = 0; slot < changes.length; slot++) {
      if (changes[slot] * HOT > steps) {
        hot.set(slot);
      }
    }
    return hot;
  }

  /** The hot slots, those with the most changes for each bit first. */
  List<Integer> ranking(int[] widths) {
    return hotSlots().stream()
        .boxed()
        .sorted(Comparator.comparingDouble(slot -> (double) widths[slot] / changes[slot]))
        .toList();
  }

  /** How many slots a step changed on average, apart from these. */
  double shareOutside(BitSet slots) {
    long others = 0;
    for (int slot = 0; slot < changes.length; slot++) {
      others += slots.get(slot) ? 0 : changes[slot];
    }
    return (double) others / Math.max(1, steps);
  }
}
