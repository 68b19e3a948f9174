package org.pdnet.slicer;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.pdnet.core.arcs.Dominators;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.Graph;
import org.pdnet.core.arcs.Ints;
import org.pdnet.core.arcs.Loops;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Routine;

/**
 * The dropped code of one routine, seen from each of its transitions: which kept one comes next,
 * whether a step ends on the way, and how the thread may stall instead.
 */
final class Gaps {
  /** No kept transition comes next. */
  static final int NOWHERE = -1;

  /** Some path to the next kept transition ends a step. */
  private static final int CROSSES = Stall.ANY + 1;

  /** Some path does not. */
  private static final int DIRECT = 2 * CROSSES;

  private final Scope scope;
  private final Flow flow;
  private final Closure closure;
  private final Routine routine;
  private final int first;
  private final int[] nextKept;
  private final int[] ownStalls;
  private final int[] masks;
  private final Ints deciding = new Ints();

  Gaps(Scope scope, Closure closure, Routine routine) {
    this.scope = scope;
    this.closure = closure;
    this.routine = routine;
    flow = scope.flow();
    first = routine.entry();
    nextKept = new int[routine.end() - first];
    ownStalls = new int[nextKept.length];
    masks = new int[nextKept.length];
    findNextKept();
    if (deciding.isEmpty()) {
      summarise();
    }
  }

  /** The dropped branches that decide which kept transition comes next. */
  int[] deciding() {
    return deciding.toArray();
  }

  /** The first kept transition from this one on, or {@link #NOWHERE}. */
  int nextKept(int transition) {
    return nextKept[transition - first];
  }

  /** How a thread may stall between this transition and the next kept one. */
  int stalls(int transition) {
    return masks[transition - first] & Stall.ANY;
  }

  /** Whether a step ends between here and the next kept transition. */
  boolean endsStep(int transition) {
    return (masks[transition - first] & CROSSES) != 0;
  }

  /** Whether dropped code decides if the step goes on to the next kept transition. */
  boolean blursStep(int transition) {
    int mask = masks[transition - first];
    return (mask & DIRECT) != 0 && (mask & (scope.view() == View.RUNS ? ~DIRECT : CROSSES)) != 0;
  }

  /** The dropped transitions from here on that may stall in one of some ways. */
  List<Integer> stallsFrom(int transition, int ways) {
    return walk(transition, id -> true).stream()
        .filter(id -> (ownStalls[id - first] & ways) != 0)
        .toList();
  }

  /** The dropped transitions from here on, going on from those that pass a test. */
  Set<Integer> walk(int start, IntPredicate goesOn) {
    Set<Integer> seen = new LinkedHashSet<>();
    Ints work = Ints.of(start);
    while (!work.isEmpty()) {
      int id = work.pop();
      if (!closure.keeps(id) && seen.add(id) && goesOn.test(id)) {
        work.addAll(flow.successors(id));
      }
    }
    return seen;
  }

  /**
   * Hangs the kept transitions under one root and looks backwards. A dropped transition that only
   * the root dominates has two separate ways to different kept ones.
   */
  private void findNextKept() {
    int root = nextKept.length;
    Ints edges = new Ints();
    for (int id = first; id < routine.end(); id++) {
      if (closure.keeps(id)) {
        edges.add(root);
        edges.add(id - first);
      } else {
        for (int next : flow.successors(id)) {
          edges.add(next - first);
          edges.add(id - first);
        }
      }
    }
    Arrays.fill(nextKept, NOWHERE);
    Dominators after = new Dominators(new Graph(root + 1, edges), root);
    for (int node : after.order()) {
      if (node == root) {
        continue;
      }
      int id = first + node;
      if (closure.keeps(id)) {
        nextKept[node] = id;
        continue;
      }
      for (int next : flow.successors(id)) {
        nextKept[node] = Math.max(nextKept[node], nextKept(next));
      }
      if (after.parent(node) == root) {
        deciding.add(id);
      }
    }
  }

  private void summarise() {
    Ints work = new Ints();
    for (int id = first; id < routine.end(); id++) {
      if (closure.keeps(id)) {
        masks[id - first] = scope.net().transition(id).startsStep() ? CROSSES : DIRECT;
      } else if (flow.contains(id)) {
        ownStalls[id - first] = ownStalls(id);
        masks[id - first] = ownStalls[id - first];
      }
      if (masks[id - first] != 0) {
        work.add(id);
      }
    }
    while (!work.isEmpty()) {
      int id = work.pop();
      for (int from : flow.predecessors(id)) {
        int mask = masks[from - first] | across(from, masks[id - first]);
        if (!closure.keeps(from) && mask != masks[from - first]) {
          masks[from - first] = mask;
          work.add(from);
        }
      }
    }
  }

  private int across(int dropped, int mask) {
    if ((mask & DIRECT) == 0) {
      return mask;
    }
    if (scope.net().transition(dropped).startsStep()) {
      return mask & ~DIRECT | CROSSES;
    }
    return flow.action(dropped) instanceof Action.Call ? mask | CROSSES : mask;
  }

  private int ownStalls(int id) {
    if (scope.view() != View.RUNS) {
      return flow.action(id) instanceof Action.Exit ? Stall.EXIT.bit() : 0;
    }
    boolean loops = scope.stalls().mayLoop(id) && isOnDroppedCycle(id);
    return scope.stalls().of(id) | (loops ? Stall.LOOP.bit() : 0);
  }

  private boolean isOnDroppedCycle(int header) {
    Loops loops = scope.arcs().loops();
    Set<Integer> body = walk(header, id -> loops.isTangle(header) || loops.contains(header, id));
    return Arrays.stream(flow.predecessors(header))
        .anyMatch(
            id -> body.contains(id) && (loops.isTangle(header) || loops.contains(header, id)));
  }
}
