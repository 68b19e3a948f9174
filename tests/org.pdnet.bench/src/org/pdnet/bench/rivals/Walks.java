package org.pdnet.bench.rivals;

import java.util.BitSet;
import java.util.function.IntFunction;
import org.pdnet.core.arcs.Ints;

/** Reachability over transitions. */
final class Walks {
  private Walks() {}

  /** The starts and all that the edges lead to from them. */
  static BitSet from(int[] starts, IntFunction<int[]> edges) {
    BitSet seen = new BitSet();
    Ints pending = Ints.of(starts);
    while (!pending.isEmpty()) {
      int id = pending.pop();
      if (!seen.get(id)) {
        seen.set(id);
        pending.addAll(edges.apply(id));
      }
    }
    return seen;
  }
}
