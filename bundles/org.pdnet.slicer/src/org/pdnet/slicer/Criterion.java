package org.pdnet.slicer;

import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.pdnet.core.arcs.Dependency;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.Ints;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Routine;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Goal;

/** The slicing criterion: the transitions and bytes that a goal needs before any dependency. */
final class Criterion {
  private final Scope scope;
  private final Flow flow;
  private final Closure closure;

  Criterion(Scope scope, Closure closure) {
    this.scope = scope;
    this.closure = closure;
    flow = scope.flow();
  }

  /** Puts the criterion in the closure, the goal's own part first, so that chains lead there. */
  void add(Goal goal, Set<Integer> blamed) {
    addOwn(goal);
    closure.propagate();
    for (int id : flow.find(Action.Unsupported.class)) {
      closure.keep(id, Reason.root("has no model"));
    }
    if (flow.find(Action.BeginAtomic.class).length > 0) {
      addAtomicStalls();
    }
    if (scope.view() == View.RUNS) {
      addUnrulyThreads();
    }
    for (int id : new TreeSet<>(blamed)) {
      closure.keepWhole(id, Reason.root("stopped a run of a smaller slice"));
    }
  }

  private void addOwn(Goal goal) {
    if (goal instanceof Goal.Ltl ltl) {
      for (Proposition proposition : ltl.formula().propositions()) {
        addAtom(ltl.atoms().get(proposition));
      }
    } else if (goal instanceof Goal.Unreachable unreachable) {
      for (int id : reachable(unreachable.transitions())) {
        closure.keep(id, Reason.NAMED);
      }
    } else {
      IntPredicate matters = testFor(goal);
      for (int id : flow.transitions()) {
        if (scope.arcs().mayFire(id) && matters.test(id)) {
          closure.keep(id, Reason.NAMED);
        }
      }
    }
  }

  private IntPredicate testFor(Goal goal) {
    if (goal instanceof Goal.NoError noError) {
      return new Hazards(scope.arcs(), noError.errors())::mayFail;
    }
    if (goal instanceof Goal.NoRace) {
      return new Conflicts(scope)::mayRace;
    }
    return id -> Stalls.waits(scope.action(id)) && scope.stalls().of(id) != 0;
  }

  private void addAtom(Atom atom) {
    if (atom instanceof Atom.Value value) {
      closure.observe(scope.arcs().readWrite().ref(value.condition()));
    } else if (atom instanceof Atom.Next next) {
      for (int id : reachable(next.transitions())) {
        closure.keepSite(id);
        if (next.fireable()) {
          closure.add(Need.ENABLING, id, Reason.of(id, Dependency.LOCK));
        }
      }
    }
  }

  /** To block or loop inside an atomic section leaves a run undecided, whatever the goal. */
  private void addAtomicStalls() {
    for (int id : flow.transitions()) {
      if (scope.steps().isAtomic(id)) {
        Routine callee = flow.started(id);
        boolean recurses = callee != null && scope.arcs().threads().recurses(callee);
        if (Stalls.waits(scope.action(id)) || recurses || scope.stalls().mayLoop(id)) {
          closure.keepStall(id, Reason.root("may stall inside an atomic section"));
        }
      }
    }
  }

  /** A thread that shares nothing can still end the run or, without fairness, take all its time. */
  private void addUnrulyThreads() {
    boolean unfair = scope.stalls().fairness() == Fairness.NONE;
    for (int id : flow.find(Action.Spawn.class)) {
      int stalls = scope.stalls().of(Objects.requireNonNull(flow.started(id)));
      if (Stall.HALT.isIn(stalls)) {
        closure.keep(id, Reason.root("its thread may end the run"));
      } else if (unfair && Stall.LOOP.isIn(stalls)) {
        closure.keep(id, Reason.root("its thread may run for ever"));
      }
    }
  }

  private int[] reachable(Set<Integer> transitions) {
    Ints found = new Ints();
    for (int id : transitions) {
      if (scope.arcs().mayFire(id)) {
        found.add(id);
      }
    }
    return found.toSortedSet();
  }
}
