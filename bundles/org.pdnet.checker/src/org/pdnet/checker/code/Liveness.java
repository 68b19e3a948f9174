package org.pdnet.checker.code;

import java.util.Arrays;
import java.util.BitSet;
import org.pdnet.core.arcs.Graph;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Transition;

/**
 * Which registers can still matter at each transition. The others are left out of states. Sets are
 * sorted arrays, shared between neighbours: they are small, while a routine may have a great many
 * registers.
 */
final class Liveness {
  private static final int[] NONE = {};

  private final int[][] live;

  Liveness(Net net) {
    live = new int[net.transitions().size()][];
    Arrays.fill(live, NONE);
    Graph flow = Flow.withinRoutines(net);
    BitSet pending = new BitSet();
    pending.set(0, live.length);
    int id = live.length;
    while (!pending.isEmpty()) {
      id = pending.previousSetBit(id);
      if (id < 0) {
        id = live.length;
        continue;
      }
      pending.clear(id);
      int[] updated = transfer(net.transition(id));
      if (updated.length != live[id].length) {
        live[id] = updated;
        for (int earlier : flow.predecessors(id)) {
          pending.set(earlier);
        }
      }
    }
  }

  int[] before(int transition) {
    return live[transition];
  }

  int[] after(Transition transition) {
    int[] all = NONE;
    for (int next : transition.next()) {
      if (all.length == 0) {
        all = live[next];
      } else if (all != live[next]) {
        for (int register : live[next]) {
          all = with(all, register);
        }
      }
    }
    return all;
  }

  private int[] transfer(Transition transition) {
    int[] set = after(transition);
    if (transition.action() instanceof Action.Defining defining) {
      int[] rest = without(set, defining.target().index());
      if (rest == set && defining instanceof Action.Assign) {
        return set;
      }
      set = rest;
    }
    for (Expr operand : transition.action().operands()) {
      set = withRegistersOf(set, operand);
    }
    return set;
  }

  private static int[] withRegistersOf(int[] set, Expr expr) {
    int[] all = expr instanceof Expr.Register register ? with(set, register.index()) : set;
    for (Expr operand : expr.operands()) {
      all = withRegistersOf(all, operand);
    }
    return all;
  }

  private static int[] with(int[] set, int register) {
    int at = ~Arrays.binarySearch(set, register);
    if (at < 0) {
      return set;
    }
    int[] larger = Arrays.copyOf(set, set.length + 1);
    System.arraycopy(set, at, larger, at + 1, set.length - at);
    larger[at] = register;
    return larger;
  }

  static int[] without(int[] set, int register) {
    int at = Arrays.binarySearch(set, register);
    if (at < 0) {
      return set;
    }
    int[] smaller = Arrays.copyOf(set, set.length - 1);
    System.arraycopy(set, at + 1, smaller, at, smaller.length - at);
    return smaller;
  }
}
