package org.pdnet.slicer;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Dependency;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.Ints;
import org.pdnet.core.arcs.Loops;
import org.pdnet.core.arcs.MutexGroup;
import org.pdnet.core.net.Action;

/** The lock and prior-occurrence dependencies, and those that keep a step in one piece. */
final class Synchronisation {
  private final Scope scope;
  private final Arcs arcs;
  private final Flow flow;
  private final Steps steps;
  private final Closure closure;

  Synchronisation(Scope scope, Closure closure) {
    this.scope = scope;
    this.closure = closure;
    arcs = scope.arcs();
    flow = scope.flow();
    steps = scope.steps();
  }

  /** Adds what a kept transition needs. */
  void firing(int id, Action action) {
    Reason control = Reason.of(id, Dependency.CONTROL);
    closure.add(Need.EARLIER_IN_STEP, id, control);
    closure.add(Need.LATER_IN_STEP, id, control);
    Reason lock = Reason.of(id, Dependency.LOCK);
    if (steps.section(id) != Steps.NO_SECTION) {
      closure.add(Need.SECTION, steps.section(id), lock);
    }
    keepAll(arcs.regions().locksRound(id), lock);
    Reason prior = Reason.of(id, Dependency.PRIOR_OCCURRENCE);
    if (arcs.regions().isOperation(id)) {
      operation(id, lock);
      if (action instanceof Action.Lock && steps.isAtomic(id)) {
        // Here even a brief wait leaves the run undecided.
        keepRivals(id);
      }
    } else if (action instanceof Action.Enqueue || action instanceof Action.Wake) {
      // Other waiters count too, as they may take a signal.
      keepAll(arcs.control().onSameCondition(id), prior);
    } else if (action instanceof Action.Join join) {
      keepAll(exits(arcs.readWrite().threads(id, join.handle())), prior);
    } else if (action instanceof Action.Spawn spawn) {
      // Threads that nobody clears away would pile up.
      keepAll(handling(Action.Detach.class, spawn.routine()), prior);
      if (arcs.threads().firings(id) >= Loops.MANY) {
        keepAll(handling(Action.Join.class, spawn.routine()), prior);
      }
    }
  }

  void follow(Need need, int subject, Reason reason) {
    switch (need) {
      case SECTION -> keepAll(steps.brackets(subject), reason);
      case MUTEX -> mutex(arcs.regions().groupOf(subject), reason);
      case RIVALS -> keepAll(arcs.regions().groupOf(subject).operations(), reason);
      case ENABLING -> enabling(subject, reason);
      case SITE -> site(subject, reason);
      default -> inStep(need, subject, reason);
    }
  }

  /** The exits that some threads may take. */
  int[] exits(BitSet threads) {
    Ints found = new Ints();
    for (int id : flow.find(Action.Exit.class)) {
      if (arcs.threads().of(id).intersects(threads)) {
        found.add(id);
      }
    }
    return found.toArray();
  }

  private int[] handling(Class<? extends Action> kind, int thread) {
    Ints found = new Ints();
    for (int id : flow.find(kind)) {
      if (arcs.readWrite().threads(id, flow.action(id).operands().get(0)).get(thread)) {
        found.add(id);
      }
    }
    return found.toArray();
  }

  private void operation(int id, Reason reason) {
    MutexGroup group = arcs.regions().groupOf(id);
    closure.add(Need.MUTEX, group.operations()[0], reason);
    for (int member : arcs.regions().region(id)) {
      if (flow.action(member) instanceof Action.Unlock && arcs.regions().groupOf(member) == group) {
        closure.keep(member, reason);
      }
    }
  }

  /**
   * Leaving out a whole critical region only lets others in sooner. So the users of a mutex that
   * touch nothing kept are dropped, if they come in pairs. Where whole runs count, they must also
   * be unable to keep anyone out for good.
   */
  private void mutex(MutexGroup group, Reason reason) {
    Set<Extent> bytes = new LinkedHashSet<>();
    for (int operation : group.operations()) {
      bytes.addAll(arcs.readWrite().ref(operation));
    }
    boolean runs = scope.view() == View.RUNS;
    boolean everyUser = !group.isDisciplined() || runs && !scope.stalls().isBrief(group);
    for (int writer : arcs.readWrite().writers().touching(List.copyOf(bytes))) {
      boolean tireless = runs && arcs.threads().firings(writer) == Loops.ENDLESS;
      if (everyUser || tireless || !arcs.regions().isOperation(writer)) {
        closure.keep(writer, reason);
        closure.add(Need.OUTPUT, writer, reason);
      }
    }
  }

  private void enabling(int id, Reason reason) {
    keepVisibleWait(id);
    for (int next : steps.successors(id)) {
      if (!steps.isBoundary(next)) {
        closure.add(Need.ENABLING, next, reason);
      }
    }
  }

  /** An atom can tell when this transition is blocked, even for a while. */
  private void keepVisibleWait(int id) {
    if (scope.view() == View.RUNS && flow.action(id) instanceof Action.Lock && arcs.mayFire(id)) {
      keepRivals(id);
    }
  }

  private void keepRivals(int lock) {
    int first = arcs.regions().groupOf(lock).operations()[0];
    closure.add(Need.RIVALS, first, Reason.of(lock, Dependency.LOCK));
  }

  private void site(int id, Reason reason) {
    Reason control = reason.dependent() < 0 ? Reason.of(id, Dependency.CONTROL) : reason;
    closure.keep(id, control);
    if (!steps.isBoundary(id)) {
      for (int from : steps.predecessors(id)) {
        keepVisibleWait(from);
        closure.add(Need.SITE, from, control);
      }
    }
  }

  /** A step happens in full or not at all, so its stalls stay with whatever is kept of it. */
  private void inStep(Need direction, int id, Reason reason) {
    Action action = flow.action(id);
    if (Stalls.waits(action)
        || action instanceof Action.Enqueue
        || action instanceof Action.Halt
        || action instanceof Action.Exit
        || action instanceof Action.Discard) {
      closure.keep(id, reason);
    }
    boolean earlier = direction == Need.EARLIER_IN_STEP;
    for (int other : earlier ? steps.predecessors(id) : steps.successors(id)) {
      if (!steps.isBoundary(earlier ? id : other)) {
        closure.add(direction, other, reason);
      }
    }
  }

  private void keepAll(int[] transitions, Reason reason) {
    for (int id : transitions) {
      closure.keep(id, reason);
    }
  }
}
