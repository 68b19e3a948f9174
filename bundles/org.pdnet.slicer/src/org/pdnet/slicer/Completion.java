package org.pdnet.slicer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.pdnet.core.arcs.Dependency;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.Ints;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Routine;

/**
 * Keeps what little more it takes for the dropped code to be bridged exactly: after each kept
 * transition, the next kept one, and whether a step ends before it, must not depend on dropped
 * code. Soundness rests on this, and not on the net's control arcs, which pass over early exits.
 */
final class Completion {
  private final Scope scope;
  private final Flow flow;
  private final Closure closure;
  private final Map<Integer, Gaps> gaps = new HashMap<>();
  private final Map<Integer, Integer> keptWhenSurveyed = new HashMap<>();
  private final BitSet padded = new BitSet();

  Completion(Scope scope, Closure closure) {
    this.scope = scope;
    this.closure = closure;
    flow = scope.flow();
  }

  void complete() {
    int before;
    do {
      closure.propagate();
      before = closure.size();
      for (int id : closure.all(Need.ROUTINE).stream().toArray()) {
        survey(scope.net().routines().get(id));
      }
      if (scope.view() == View.RUNS) {
        timeSites();
      }
    } while (closure.size() > before);
  }

  /** The gaps of a kept routine. */
  Gaps gaps(Routine routine) {
    return gaps.get(routine.id());
  }

  /** Whether a step that does nothing must come before this one. */
  boolean isPadded(int transition) {
    return padded.get(transition);
  }

  private void survey(Routine routine) {
    int kept = closure.all(Need.FIRING).get(routine.entry(), routine.end()).cardinality();
    if (Objects.equals(keptWhenSurveyed.put(routine.id(), kept), kept)) {
      return;
    }
    scope.arcs().checkCancelled();
    Gaps found = new Gaps(scope, closure, routine);
    gaps.put(routine.id(), found);
    for (int branch : found.deciding()) {
      closure.add(Need.FIRING, branch, Reason.of(found.nextKept(branch), Dependency.CONTROL));
    }
    Ints blurred = new Ints();
    for (int id = routine.entry(); id < routine.end(); id++) {
      if (found.blursStep(id)
          && (id == routine.entry()
              || Arrays.stream(flow.predecessors(id)).anyMatch(closure::keeps))) {
        blurred.add(id);
      }
    }
    for (int start : blurred.toArray()) {
      for (int id : found.walk(start, dropped -> !endsStep(dropped))) {
        if (endsStep(id)) {
          closure.add(Need.FIRING, id, Reason.of(found.nextKept(start), Dependency.CONTROL));
        }
      }
    }
  }

  private boolean endsStep(int transition) {
    return scope.net().transition(transition).startsStep()
        || flow.action(transition) instanceof Action.Call;
  }

  /**
   * A thread is at a site from the moment that its previous step ends. So that step stays, or, if
   * nothing of any such step is kept, one that does nothing stands in for them.
   */
  private void timeSites() {
    padded.clear();
    for (int start : closure.all(Need.SITE).stream().toArray()) {
      if (!scope.steps().isBoundary(start)) {
        continue;
      }
      if (flow.isEntry(start) || followsKeptStep(start)) {
        for (int from : scope.steps().predecessors(start)) {
          closure.keep(from, Reason.of(start, Dependency.CONTROL));
        }
      } else {
        padded.set(start);
      }
    }
  }

  private boolean followsKeptStep(int start) {
    Set<Integer> seen = new HashSet<>();
    Ints work = Ints.of(scope.steps().predecessors(start));
    while (!work.isEmpty()) {
      int id = work.pop();
      if (closure.keeps(id)) {
        return true;
      }
      if (seen.add(id) && !scope.steps().isBoundary(id)) {
        work.addAll(scope.steps().predecessors(id));
      }
    }
    return false;
  }
}
