package org.pdnet.checker.code;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Set;
import org.pdnet.core.arcs.Graph;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Atom;

/** Finds the places where a thread's next step may make an atom true. */
final class Visibility {
  /** Atomic sections nested so deep are taken never to close. */
  private static final int DEEP = 8;

  private final Instruction[] code;
  private final Graph flow;

  /** For each transition, the most atomic sections that may be open after it. */
  private final int[] open;

  Visibility(Net net, Instruction[] code) {
    this.code = code;
    flow = Flow.ofThreads(net);
    open = new int[code.length];
    ArrayDeque<Integer> pending = new ArrayDeque<>();
    for (int id = 0; id < code.length; id++) {
      if (code[id].op == Op.BEGIN_ATOMIC) {
        open[id] = 1;
        pending.add(id);
      }
    }
    while (!pending.isEmpty()) {
      int id = pending.remove();
      for (int next : flow.successors(id)) {
        int change = code[next].op == Op.BEGIN_ATOMIC ? 1 : code[next].op == Op.END_ATOMIC ? -1 : 0;
        int depth = open[id] == DEEP ? DEEP : open[id] + change;
        if (depth > open[next]) {
          open[next] = depth;
          pending.add(next);
        }
      }
    }
  }

  /**
   * Marks the transitions from which a step may get to the atom's.
   *
   * @return whether the atom's truth may also depend on what other threads do
   */
  boolean watch(Atom.Next atom) {
    BitSet leading = withinStep(atom.transitions(), false);
    BitSet deciding = new BitSet();
    for (int id = leading.nextSetBit(0); id >= 0; id = leading.nextSetBit(id + 1)) {
      code[id].watched = true;
      if (atom.fireable() || !atom.transitions().contains(id)) {
        deciding.set(id);
      }
    }
    if (atom.fireable()) {
      deciding.or(withinStep(atom.transitions(), true));
    }
    return deciding.stream().anyMatch(id -> code[id].op.listens());
  }

  private BitSet withinStep(Set<Integer> from, boolean forwards) {
    BitSet found = new BitSet();
    from.forEach(found::set);
    ArrayDeque<Integer> pending = new ArrayDeque<>(from);
    while (!pending.isEmpty()) {
      int id = pending.remove();
      for (int other : forwards ? flow.successors(id) : flow.predecessors(id)) {
        if (!found.get(other) && (forwards ? continues(id, other) : continues(other, id))) {
          found.set(other);
          pending.add(other);
        }
      }
    }
    return found;
  }

  private boolean continues(int earlier, int later) {
    return !code[later].startsStep || open[earlier] > 0;
  }
}
