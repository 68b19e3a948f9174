package org.pdnet.core.interpreter;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Transition;

/** Tells from the execution arcs alone, erring towards yes, where threads may still get. */
final class Lookahead {
  /** Atomic sections that are nested this deep are taken never to close. */
  private static final int NESTING = 4;

  private final Net net;
  private final Map<Integer, BitSet> steps = new HashMap<>();
  private final Map<Integer, Boolean> blocking = new HashMap<>();
  private final Map<Integer, List<Integer>> continuations = new HashMap<>();

  private record Point(int transition, int atomicDepth) {}

  Lookahead(Net net) {
    this.net = net;
  }

  /** The transitions that a step from this one may get to. */
  BitSet withinStep(int first) {
    return steps.computeIfAbsent(first, this::walkStep);
  }

  /** Whether a step from this transition may block. */
  boolean mayBlock(int first) {
    return blocking.computeIfAbsent(
        first, key -> withinStep(first).stream().anyMatch(this::canBlock));
  }

  private boolean canBlock(int transition) {
    Action action = net.transition(transition).action();
    return action instanceof Action.Lock
        || action instanceof Action.Join
        || action instanceof Action.Wake
        || action instanceof Action.Await;
  }

  /** Whether any run from this marking may fail an assumption. */
  boolean mayDiscard(Marking marking) {
    Deque<Integer> open = new ArrayDeque<>();
    for (Token thread : marking.liveThreads()) {
      open.add(thread.position);
      for (Frame frame : thread.frames()) {
        if (frame.call() >= 0) {
          open.addAll(net.transition(frame.call()).next());
        }
      }
    }
    BitSet seen = new BitSet();
    while (!open.isEmpty()) {
      Transition transition = net.transition(open.pop());
      if (transition.action() instanceof Action.Discard) {
        return true;
      }
      if (!seen.get(transition.id())) {
        seen.set(transition.id());
        open.addAll(transition.next());
        if (transition.action() instanceof Action.Call call) {
          open.add(entry(call.routine()));
        } else if (transition.action() instanceof Action.Spawn spawn) {
          open.add(entry(spawn.routine()));
        }
      }
    }
    return false;
  }

  private BitSet walkStep(int first) {
    BitSet reached = new BitSet();
    Set<Point> seen = new HashSet<>();
    Deque<Point> open = new ArrayDeque<>(List.of(new Point(first, 0)));
    while (!open.isEmpty()) {
      Point point = open.pop();
      Transition transition = net.transition(point.transition);
      reached.set(transition.id());
      int depth = point.atomicDepth;
      if (depth < NESTING && transition.action() instanceof Action.BeginAtomic) {
        depth++;
      } else if (depth > 0 && depth < NESTING && transition.action() instanceof Action.EndAtomic) {
        depth--;
      }
      for (int next : successors(transition)) {
        if ((depth > 0 || !net.transition(next).startsStep()) && seen.add(new Point(next, depth))) {
          open.add(new Point(next, depth));
        }
      }
    }
    return reached;
  }

  private List<Integer> successors(Transition transition) {
    if (transition.action() instanceof Action.Call call) {
      return List.of(entry(call.routine()));
    }
    if (transition.action() instanceof Action.Return) {
      return continuations.computeIfAbsent(net.routineOf(transition.id()).id(), this::afterCalls);
    }
    return transition.next();
  }

  private List<Integer> afterCalls(int routine) {
    return net.transitions().stream()
        .filter(each -> each.action() instanceof Action.Call call && call.routine() == routine)
        .flatMap(call -> call.next().stream())
        .toList();
  }

  private int entry(int routine) {
    return net.routines().get(routine).entry();
  }
}
