package org.pdnet.checker.step;

import java.util.Arrays;
import org.pdnet.checker.state.Universe;
import org.pdnet.checker.store.Hashing;

/**
 * Checks the presumption that data which threads hand over by some means other than a mutex (a
 * semaphore, a barrier, a flag, a lock of their own making) is never raced for.
 *
 * <p>A stride may merge contested accesses to such cells, as long as all its earlier steps could be
 * put off: they are invisible, and release and spawn nothing. Take the shortest run in which
 * another thread comes between two of them with an access that does not commute. Putting off every
 * stride that is half done leads to a state of the reduced search in which both strides are next.
 * So if no state has two next strides that clash, the merging lost nothing. If one has, the cell is
 * racy, and the search starts again.
 */
final class Presumptions {
  private static final int REMEMBERED_PAIRS = 1 << 12;

  private final Universe universe;
  private final Strides strides;

  /** Pairs of strides that were compared lately. Most searches never need it. */
  private long[] compared = {};

  Presumptions(Universe universe, Strides strides) {
    this.universe = universe;
    this.strides = strides;
  }

  /** Compares the first {@code count} strides, which are all next in one state. */
  void check(int[] next, int count) {
    if (compared.length == 0) {
      compared = new long[REMEMBERED_PAIRS];
    }
    for (int i = 0; i < count; i++) {
      if (strides.presumes(next[i])) {
        for (int j = 0; j < count; j++) {
          if (j != i) {
            compare(next[i], next[j]);
          }
        }
      }
    }
  }

  /** The strides' offsets no longer mean what they did. */
  void clear() {
    Arrays.fill(compared, 0);
  }

  private void compare(int one, int other) {
    long pair = (long) one << Integer.SIZE | other;
    int index = (int) Hashing.mix(pair) & REMEMBERED_PAIRS - 1;
    if (compared[index] != pair) {
      compared[index] = pair;
      int slot = strides.clash(one, other);
      if (slot != Footprint.NO_CLASH) {
        universe.cells().get(slot).markRacy(universe.knowledge());
      }
    }
  }
}
