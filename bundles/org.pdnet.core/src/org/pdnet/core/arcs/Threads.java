package org.pdnet.core.arcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Routine;

/** Which threads run each routine, and how often. A thread is named by the routine it starts in. */
public final class Threads {
  private final Flow flow;
  private final Loops loops;
  private final List<BitSet> runners = new ArrayList<>();
  private final int[] activations;
  private final BitSet recursive = new BitSet();

  Threads(Flow flow, Loops loops) {
    this.flow = flow;
    this.loops = loops;
    List<Routine> routines = flow.net().routines();
    Ints calls = new Ints();
    Ints starts = new Ints();
    BitSet threads = new BitSet();
    threads.set(0);
    for (Routine routine : routines) {
      runners.add(new BitSet());
      for (int starter : flow.starters(routine)) {
        int[] edge = {flow.net().routineOf(starter).id(), routine.id()};
        starts.addAll(edge);
        if (flow.action(starter) instanceof Action.Call) {
          calls.addAll(edge);
        } else {
          threads.set(routine.id());
        }
      }
    }
    Graph callGraph = new Graph(routines.size(), calls);
    for (int thread : threads.stream().toArray()) {
      BitSet called = new BitSet();
      callGraph.flood(thread, called);
      called.stream().forEach(routine -> runners.get(routine).set(thread));
    }
    activations = new int[routines.size()];
    Graph startGraph = new Graph(routines.size(), starts);
    Arrays.fill(activations, Loops.ENDLESS);
    for (int routine : peel(startGraph)) {
      activations[routine] = count(routines.get(routine));
    }
    // What is left when the leaves are peeled off has a way into a cycle.
    recursive.set(0, routines.size());
    for (int routine : peel(startGraph.reversed())) {
      recursive.clear(routine);
    }
  }

  /** The threads that may run a transition. Not to be changed. */
  public BitSet of(int transition) {
    return runners.get(flow.net().routineOf(transition).id());
  }

  /** At most how often a transition fires in a run, as {@link Loops} counts. */
  public int firings(int transition) {
    int routine = flow.net().routineOf(transition).id();
    return Loops.times(activations[routine], loops.firings(transition));
  }

  /** Whether a routine's calls and spawns may nest without end. */
  public boolean recurses(Routine routine) {
    return recursive.get(routine.id());
  }

  /** Whether these threads may be two or more in one run. */
  public boolean areSeveral(BitSet threads) {
    return threads.cardinality() > 1 || !threads.isEmpty() && activations[threads.length() - 1] > 1;
  }

  /** Whether two different threads may run the two transitions, which may be the same. */
  public boolean areConcurrent(int one, int other) {
    BitSet both = (BitSet) of(one).clone();
    both.or(of(other));
    return areSeveral(both);
  }

  private int count(Routine routine) {
    int sum = routine.id() == 0 ? 1 : 0;
    for (int starter : flow.starters(routine)) {
      int count = firings(starter);
      if (count == Loops.ENDLESS) {
        return count;
      }
      sum = Math.min(Loops.MANY, sum + count);
    }
    return sum;
  }

  /** The nodes that no cycle leads to, each after its predecessors. */
  private static int[] peel(Graph graph) {
    int[] waiting = new int[graph.size()];
    Ints order = new Ints();
    for (int node = 0; node < graph.size(); node++) {
      waiting[node] = graph.predecessors(node).length;
      if (waiting[node] == 0) {
        order.add(node);
      }
    }
    for (int i = 0; i < order.size(); i++) {
      for (int next : graph.successors(order.get(i))) {
        if (--waiting[next] == 0) {
          order.add(next);
        }
      }
    }
    return order.toArray();
  }
}
