package org.pdnet.checker.step;

import java.util.Arrays;
import org.pdnet.checker.state.Draft;
import org.pdnet.checker.state.Heat;
import org.pdnet.checker.state.Packer;
import org.pdnet.checker.state.Strand;
import org.pdnet.checker.state.Vector;
import org.pdnet.checker.store.LongList;

/**
 * How the ways of a stride lie in an array of words. A way is a header, the {@link Vector#change
 * changes} that it makes, and the option that it takes at each choice.
 */
public final class Ways {
  /** How many changes and picks there are. */
  private static final int COUNTS = 0;

  /** The layout that the shortcut is for, how many steps are merged, and whether it is spurious. */
  private static final int INFO = 1;

  /** The shortcut: which bits of a key it sets, and to what. With no mask there is none. */
  private static final int MASK = 2;

  private static final int BITS = 3;
  private static final int CHANGES = 4;

  private Ways() {}

  /** Appends a header, which the changes and then the picks must follow. */
  static void begin(LongList words, int changes, int picks, int steps, boolean spurious) {
    words.add((long) changes << Integer.SIZE | picks);
    words.add(steps << 1 | (spurious ? 1 : 0));
    words.add(0);
    words.add(0);
  }

  /** Where the way after this one starts. */
  public static int next(long[] words, int way) {
    return endOfChanges(words, way) + (int) words[way + COUNTS];
  }

  /** Whether it begins with a spurious wake-up. */
  public static boolean isSpurious(long[] words, int way) {
    return (words[way + INFO] & 1) != 0;
  }

  /**
   * The key of the state that a way leads to from the packer's.
   *
   * @param automaton the automaton's next state
   * @param unmoved the key that there would be if only the automaton moved
   */
  public static long successor(long[] words, int way, Packer packer, int automaton, long unmoved) {
    if ((int) (words[way + INFO] >>> Integer.SIZE) != packer.stamp()) {
      findShortcut(words, way, packer);
    }
    long mask = words[way + MASK];
    return mask == 0
        ? packer.successor(words, way + CHANGES, endOfChanges(words, way), automaton)
        : unmoved & ~mask | words[way + BITS];
  }

  /** Counts the slots that a way changes in a state. */
  public static void count(long[] words, int way, Vector state, Heat heat) {
    heat.count(state, words, way + CHANGES, endOfChanges(words, way));
  }

  /** Begins a draft with a way's changes. */
  static void draft(long[] words, int way, Draft draft) {
    draft.begin(words, way + CHANGES, endOfChanges(words, way));
  }

  /** A way as an object, which outlives the array. */
  static Effect effect(long[] words, int way, Strand strand) {
    int end = endOfChanges(words, way);
    return new Effect(
        strand,
        Arrays.copyOfRange(words, way + CHANGES, end),
        (int) words[way + INFO] >>> 1,
        Arrays.copyOfRange(words, end, next(words, way)));
  }

  private static int endOfChanges(long[] words, int way) {
    return way + CHANGES + (int) (words[way + COUNTS] >>> Integer.SIZE);
  }

  private static void findShortcut(long[] words, int way, Packer packer) {
    int end = endOfChanges(words, way);
    words[way + MASK] = packer.mask(words, way + CHANGES, end);
    words[way + BITS] = words[way + MASK] == 0 ? 0 : packer.bits(words, way + CHANGES, end);
    words[way + INFO] = (long) packer.stamp() << Integer.SIZE | (int) words[way + INFO];
  }
}
