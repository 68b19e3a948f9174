package org.pdnet.core.arcs;

import java.util.BitSet;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Routine;

/**
 * Control dependence in one routine, from postdominators. An <em>early exit</em>, such as a failed
 * assertion, depends on its branch, but the code after that branch does not: to it, the exit is a
 * stall, which a slice may leave out.
 */
final class ControlScopes {
  private final Flow flow;
  private final Loops loops;
  private final Routine routine;
  private final int first;
  private final int size;
  private final BitSet ongoing = new BitSet();
  private final BitSet endless = new BitSet();
  private final Graph dependents;

  ControlScopes(Flow flow, Loops loops, Routine routine) {
    this.flow = flow;
    this.loops = loops;
    this.routine = routine;
    first = routine.entry();
    size = routine.end() - first;
    findOngoing();
    Dominators after = new Dominators(withoutEarlyExits().reversed(), size);
    Ints edges = new Ints();
    for (int branch : flow.find(routine, Action.Branch.class)) {
      for (int next : flow.successors(branch)) {
        int node = target(branch, next);
        while (node != size && node != after.parent(branch - first) && after.contains(node)) {
          edges.add(branch - first);
          edges.add(node);
          node = after.parent(node);
        }
      }
    }
    dependents = new Graph(size, edges);
  }

  int[] branches(int transition) {
    int[] branches = dependents.predecessors(transition - first).clone();
    for (int i = 0; i < branches.length; i++) {
      branches[i] += first;
    }
    return branches;
  }

  /** Marks what can get to the routine's regular end, or to a loop that takes its place. */
  private void findOngoing() {
    Graph backwards = flow.graph().reversed();
    Ints ends = Ints.of(flow.find(routine, Action.Return.class));
    int[] halts = flow.find(routine, Action.Halt.class);
    ends.addAll(flow.find(routine, Action.Exit.class));
    // Main ends with a halt, and the last in the text is the best guess at that one.
    for (int i = halts.length - 1; i >= 0 && ends.isEmpty(); i--) {
      if (!flow.followsAlarm(halts[i])) {
        ends.add(halts[i]);
      }
    }
    for (int end : ends.toArray()) {
      backwards.flood(end, ongoing);
    }
    for (int id = routine.end() - 1; id >= first; id--) {
      if (loops.isHeader(id) && loops.parent(id) == Loops.NONE && !ongoing.get(id)) {
        endless.set(id - first);
        backwards.flood(id, ongoing);
      }
    }
  }

  /** The routine's arcs by index from its entry, with one more node that every end leads to. */
  private Graph withoutEarlyExits() {
    Ints edges = new Ints();
    for (int id = first; id < routine.end(); id++) {
      if (flow.contains(id) && flow.successors(id).length == 0) {
        edges.add(id - first);
        edges.add(size);
      }
      for (int next : flow.successors(id)) {
        if (ongoing.get(next) || !ongoing.get(id)) {
          edges.add(id - first);
          edges.add(target(id, next));
        }
      }
    }
    return new Graph(size + 1, edges);
  }

  /** In a loop with no regular end, each round counts as ending the routine. */
  private int target(int from, int to) {
    return endless.get(to - first) && loops.contains(to, from) ? size : to - first;
  }
}
