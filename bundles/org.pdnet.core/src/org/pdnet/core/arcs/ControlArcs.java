package org.pdnet.core.arcs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Routine;

/** The arcs into each transition's control place: the paper's four control-flow dependencies. */
public final class ControlArcs {
  private final Arcs arcs;
  private final Flow flow;
  private final Map<Integer, ControlScopes> scopes = new HashMap<>();

  /** An arc from a transition into a control place. */
  public record Arc(int from, Dependency dependency) {}

  ControlArcs(Arcs arcs) {
    this.arcs = arcs;
    flow = arcs.flow();
  }

  /** All the arcs into a transition's control place. */
  public List<Arc> into(int transition) {
    List<Arc> found = new ArrayList<>();
    if (!flow.contains(transition)) {
      return found;
    }
    int[] branches = branches(transition);
    add(found, branches, Dependency.CONTROL);
    Routine routine = flow.net().routineOf(transition);
    if (transition == routine.entry()) {
      add(found, flow.starters(routine), Dependency.CALL);
    } else if (branches.length == 0) {
      found.add(new Arc(routine.entry(), Dependency.CONTROL));
    }
    Routine callee = flow.started(transition);
    if (callee != null) {
      add(found, flow.find(callee, Action.Return.class), Dependency.CALL);
    }
    add(found, arcs.regions().locksRound(transition), Dependency.LOCK);
    if (flow.action(transition) instanceof Action.Wake) {
      for (int other : onSameCondition(transition)) {
        if (flow.action(other) instanceof Action.Signal) {
          found.add(new Arc(other, Dependency.PRIOR_OCCURRENCE));
        }
      }
    }
    return found;
  }

  /** The nearest branches that decide whether a transition fires, early exits aside. */
  public int[] branches(int transition) {
    Routine routine = flow.net().routineOf(transition);
    return scopes
        .computeIfAbsent(routine.id(), unused -> new ControlScopes(flow, arcs.loops(), routine))
        .branches(transition);
  }

  /** The waits and signals that may use the same condition variable as one of them. */
  public int[] onSameCondition(int transition) {
    ReadWriteArcs memory = arcs.readWrite();
    Expr condition = flow.action(transition).operands().get(0);
    return memory.conditionUsers().touching(memory.at(transition, condition, 1));
  }

  private static void add(List<Arc> found, int[] sources, Dependency dependency) {
    for (int source : sources) {
      found.add(new Arc(source, dependency));
    }
  }
}
