package org.pdnet.core.arcs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Routine;

/** A net's execution arcs in both directions, among the transitions that some path leads to. */
public final class Flow {
  private final Net net;
  private final Graph graph;
  private final Graph rooted;
  private final Graph starts;
  private final Dominators dominators;
  private final int[] transitions;
  private final BitSet called = new BitSet();
  private final boolean exitsInCalls;
  private final Map<Class<?>, int[]> byKind = new HashMap<>();

  Flow(Net net) {
    this.net = net;
    int root = net.transitions().size();
    BitSet reached = new BitSet(root);
    Ints edges = new Ints();
    Ints activations = new Ints();
    Ints work = Ints.of(net.main().entry());
    while (!work.isEmpty()) {
      int id = work.pop();
      if (reached.get(id)) {
        continue;
      }
      reached.set(id);
      for (int next : net.transition(id).next()) {
        edges.add(id);
        edges.add(next);
        work.add(next);
      }
      Routine started = started(id);
      if (started != null) {
        activations.add(id);
        activations.add(started.entry());
        work.add(started.entry());
        if (action(id) instanceof Action.Call) {
          called.set(started.id());
        }
      }
    }
    transitions = reached.stream().toArray();
    graph = new Graph(root, edges);
    starts = new Graph(root, activations);
    for (Routine routine : net.routines()) {
      if (reached.get(routine.entry())) {
        edges.add(root);
        edges.add(routine.entry());
      }
    }
    rooted = new Graph(root + 1, edges);
    dominators = new Dominators(rooted, root);
    exitsInCalls =
        called.stream().anyMatch(id -> find(net.routines().get(id), Action.Exit.class).length > 0);
  }

  /** The net. */
  public Net net() {
    return net;
  }

  /** What a transition does. */
  public Action action(int transition) {
    return net.transition(transition).action();
  }

  /** The transitions that some path leads to, by rising id. */
  public int[] transitions() {
    return transitions;
  }

  /** Whether some path leads to a transition. */
  public boolean contains(int transition) {
    return dominators.contains(transition);
  }

  /** The execution arcs, none of which leaves its routine. */
  public Graph graph() {
    return graph;
  }

  /** The transitions that can come right after one. */
  public int[] successors(int transition) {
    return graph.successors(transition);
  }

  /** The transitions that can come right before one. */
  public int[] predecessors(int transition) {
    return graph.predecessors(transition);
  }

  /** Dominators within each routine. The root is a node after the last transition. */
  public Dominators dominators() {
    return dominators;
  }

  /** The execution arcs, with an edge from the root to each entry. */
  Graph rooted() {
    return rooted;
  }

  /** The calls and spawns of a routine. */
  public int[] starters(Routine routine) {
    return starts.predecessors(routine.entry());
  }

  /** Whether a routine is called, rather than only spawned. */
  public boolean isCalled(Routine routine) {
    return called.get(routine.id());
  }

  /** Whether a routine that is called may end its thread. */
  boolean exitsInCalls() {
    return exitsInCalls;
  }

  /** The routine that a transition calls or spawns, if it does. */
  public @Nullable Routine started(int transition) {
    Action action = action(transition);
    if (action instanceof Action.Call call) {
      return net.routines().get(call.routine());
    }
    return action instanceof Action.Spawn spawn ? net.routines().get(spawn.routine()) : null;
  }

  /** A routine's transitions with an action of some class. */
  public int[] find(Routine routine, Class<? extends Action> kind) {
    Ints found = new Ints();
    for (int id = routine.entry(); id < routine.end(); id++) {
      if (kind.isInstance(action(id)) && contains(id)) {
        found.add(id);
      }
    }
    return found.toArray();
  }

  /** All the transitions with an action of some class. */
  public int[] find(Class<? extends Action> kind) {
    return byKind.computeIfAbsent(
        kind,
        unused -> Arrays.stream(transitions).filter(id -> kind.isInstance(action(id))).toArray());
  }

  /** Whether a transition is the first of its routine. */
  public boolean isEntry(int transition) {
    return net.routineOf(transition).entry() == transition;
  }

  /** Whether the only way to a transition is straight on from an alarm. */
  public boolean followsAlarm(int transition) {
    int id = transition;
    while (!isEntry(id) && predecessors(id).length == 1) {
      id = predecessors(id)[0];
      if (successors(id).length > 1) {
        return false;
      }
      if (action(id) instanceof Action.Alarm) {
        return true;
      }
    }
    return false;
  }
}
