package org.pdnet.bench.rivals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Routine;

/** Reaching definitions of memory in one routine, by the usual bit-vector iteration. */
final class ReachingWrites {
  private final Arcs arcs;
  private final int first;
  private final int[] writes;
  private final BitSet[] before;
  private final Map<List<Extent>, BitSet> alike = new HashMap<>();

  ReachingWrites(Arcs arcs, Routine routine) {
    this.arcs = arcs;
    first = routine.entry();
    writes = IntStream.range(first, routine.end()).filter(id -> !def(id).isEmpty()).toArray();
    for (int bit = 0; bit < writes.length; bit++) {
      alike.computeIfAbsent(def(writes[bit]), key -> new BitSet()).set(bit);
    }
    before = new BitSet[routine.end() - first];
    Arrays.setAll(before, node -> new BitSet());
    BitSet pending = new BitSet();
    pending.set(0, before.length);
    for (int node = 0; node >= 0; node = pending.nextSetBit(0)) {
      pending.clear(node);
      BitSet after = after(first + node);
      for (int next : arcs.flow().successors(first + node)) {
        int known = before[next - first].cardinality();
        before[next - first].or(after);
        if (before[next - first].cardinality() > known) {
          pending.set(next - first);
        }
      }
    }
  }

  /** Whether what one transition of the routine writes may still be there at another. */
  boolean reaches(int writer, int reader) {
    return before[reader - first].get(Arrays.binarySearch(writes, writer));
  }

  private BitSet after(int id) {
    if (def(id).isEmpty()) {
      return before[id - first];
    }
    BitSet after = (BitSet) before[id - first].clone();
    if (arcs.flow().action(id) instanceof Action.Store store
        && store.address() instanceof Expr.Address
        && store.access().bits() == Byte.SIZE * store.access().bytes()) {
      after.andNot(alike.get(def(id)));
    }
    after.set(Arrays.binarySearch(writes, id));
    return after;
  }

  private List<Extent> def(int id) {
    return arcs.readWrite().def(id);
  }
}
