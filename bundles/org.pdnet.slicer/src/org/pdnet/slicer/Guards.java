package org.pdnet.slicer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.TreeSet;
import org.pdnet.core.arcs.Dependency;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.Ints;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Routine;

/**
 * Keeps the stalls that are cheap to keep. A slice is sound without them, but a join, a spin loop
 * or an assumption before kept code is usually why the property holds, and a search should not have
 * to find that out. A stall is cheap if it needs no new thread, input or counter.
 */
final class Guards {
  private static final int MAX_PASSES = 4;
  private static final int NONE = -1;

  private final Scope scope;
  private final Flow flow;
  private final Closure closure;
  private final Prices prices;
  private final Set<Integer> omitted = new TreeSet<>();
  private int passes;

  Guards(Scope scope, Closure closure) {
    this.scope = scope;
    this.closure = closure;
    flow = scope.flow();
    prices = new Prices(scope.arcs());
  }

  /** Tries each stall of the kept routines once, and says whether any was kept. */
  boolean keepCheapOnes() {
    if (passes++ == MAX_PASSES) {
      return false;
    }
    int before = closure.size();
    long enough = closure.work() + 20L * before + 20_000;
    omitted.clear();
    for (int id : closure.all(Need.ROUTINE).stream().toArray()) {
      Routine routine = scope.net().routines().get(id);
      int[] ahead = keptAhead(routine);
      for (int stall = routine.entry(); stall < routine.end(); stall++) {
        if (scope.arcs().mayFire(stall)) {
          consider(stall, routine, ahead, closure.work() < enough);
        }
      }
    }
    return closure.size() > before;
  }

  /** The stalls that would have been kept but for their price. */
  Set<Integer> omitted() {
    return omitted;
  }

  private void consider(int id, Routine routine, int[] ahead, boolean affordable) {
    Action action = flow.action(id);
    boolean isLoop = isOpenLoop(id);
    if (closure.keeps(id) && !isLoop) {
      return;
    }
    int guarded = ahead[id - routine.entry()];
    if (flow.successors(id).length == 0) {
      for (int branch : scope.arcs().control().branches(id)) {
        guarded = Math.max(guarded, ahead[branch - routine.entry()]);
      }
    }
    boolean ends = action instanceof Action.Halt || action instanceof Action.Discard;
    if (guarded == NONE && !(ends && scope.view() == View.RUNS)) {
      return;
    }
    Dependency kind = Stalls.waits(action) ? Dependency.PRIOR_OCCURRENCE : Dependency.CONTROL;
    Reason reason = guarded == NONE ? Reason.root("may end the run") : Reason.of(guarded, kind);
    if (action instanceof Action.Fail) {
      // A guard that costs nothing is the guard of a kept operation.
      closure.attempt(id, reason, prices::needsMemory);
    } else if (action instanceof Action.Join join && ordersKeptCode(id, join)) {
      closure.keep(id, reason);
    } else if ((isLoop || isWanted(id, action))
        && !(affordable && closure.attempt(id, reason, prices::multipliesStates))) {
      omitted.add(id);
    }
  }

  /** Whether a loop may not end, and the slice does not yet know when it does. */
  private boolean isOpenLoop(int id) {
    boolean matters = scope.view() == View.RUNS || closure.all(Need.ROUTINE).cardinality() > 1;
    return matters
        && scope.stalls().mayLoop(id)
        && !Arrays.stream(scope.arcs().loops().exits(id))
            .filter(scope.arcs()::mayFire)
            .allMatch(closure::keeps);
  }

  private boolean isWanted(int id, Action action) {
    if (action instanceof Action.Halt) {
      // Assertions are expected to hold, and then cut no state off.
      return scope.view() == View.RUNS || !flow.followsAlarm(id);
    }
    if (action instanceof Action.Lock || action instanceof Action.Join) {
      return scope.view() == View.RUNS && scope.stalls().of(id) != 0;
    }
    return action instanceof Action.Discard || Stalls.waits(action);
  }

  private boolean ordersKeptCode(int id, Action.Join join) {
    BitSet threads = scope.arcs().readWrite().threads(id, join.handle());
    return threads.intersects(closure.all(Need.ROUTINE))
        || scope.view() == View.RUNS && scope.stalls().of(id) != 0;
  }

  /** For each transition of a routine, a kept one that can come after it. */
  private int[] keptAhead(Routine routine) {
    int first = routine.entry();
    int[] ahead = new int[routine.end() - first];
    Arrays.fill(ahead, NONE);
    Ints queue = new Ints();
    for (int id = first; id < routine.end(); id++) {
      if (closure.keeps(id)) {
        ahead[id - first] = id;
        queue.add(id);
      }
    }
    for (int i = 0; i < queue.size(); i++) {
      for (int from : flow.predecessors(queue.get(i))) {
        if (ahead[from - first] == NONE) {
          ahead[from - first] = ahead[queue.get(i) - first];
          queue.add(from);
        }
      }
    }
    return ahead;
  }
}
