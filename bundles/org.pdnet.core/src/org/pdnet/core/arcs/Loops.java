package org.pdnet.core.arcs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * The loops of a net and their nesting. A loop is named by its header, which every path into it
 * passes first. A jump into the middle of a loop makes a <em>tangle</em>, of which nothing is
 * proved.
 */
public final class Loops {
  /** No loop. */
  public static final int NONE = -1;

  /** So many times that counting them would cost many states, but still finitely many. */
  public static final int MANY = 1 << 10;

  /** Not proved to be finitely many times. */
  public static final int ENDLESS = Integer.MAX_VALUE;

  private final Flow flow;
  private final Termination termination;
  private final int[] innermost;
  private final int[] parents;
  private final int[] rounds;
  private final BitSet tangles = new BitSet();
  private final BitSet tangledRoutines = new BitSet();
  private final Graph exits;

  Loops(Flow flow, Definitions definitions, Terms terms) {
    this.flow = flow;
    int size = flow.graph().size();
    innermost = new int[size];
    parents = new int[size];
    rounds = new int[size];
    Arrays.fill(innermost, NONE);
    Arrays.fill(parents, NONE);
    int[] order = flow.dominators().order();
    for (int i = order.length - 1; i > 0; i--) {
      collect(order[i]);
    }
    findTangles();
    exits = findExits();
    termination = new Termination(flow, definitions, terms, this);
  }

  /** The product of two counts. */
  public static int times(int a, int b) {
    return a == ENDLESS || b == ENDLESS ? ENDLESS : Math.min(MANY, a * b);
  }

  /** Whether a transition is the header of a loop. */
  public boolean isHeader(int transition) {
    return innermost[transition] == transition;
  }

  /** Whether a cycle that is no loop of its own passes a transition. */
  public boolean isTangle(int transition) {
    return tangles.get(transition);
  }

  /** The innermost loop round a transition, or {@link #NONE}. */
  public int around(int transition) {
    return innermost[transition];
  }

  /** The loop round a loop, or {@link #NONE}. */
  public int parent(int header) {
    return parents[header];
  }

  /** Whether a transition is in a loop. */
  public boolean contains(int header, int transition) {
    int loop = innermost[transition];
    while (loop != NONE && loop != header) {
      loop = parents[loop];
    }
    return loop == header;
  }

  /** The branches that can leave a loop. */
  public int[] exits(int header) {
    return exits.successors(header);
  }

  /** At most how often a header is passed each time that its loop is entered. */
  public int rounds(int header) {
    if (rounds[header] == 0) {
      rounds[header] = termination.rounds(header);
    }
    return rounds[header];
  }

  /** A loop's exact count, if it is small and rests on constants alone. */
  public Optional<Trips> trips(int header) {
    return termination.trips(header);
  }

  /** Whether every way round a loop passes a transition. */
  public boolean isInEveryRound(int transition, int header) {
    for (int from : flow.predecessors(header)) {
      if (contains(header, from) && !flow.dominators().dominates(transition, from)) {
        return false;
      }
    }
    return true;
  }

  /** At most how often a transition fires in one activation of its routine. */
  public int firings(int transition) {
    int count = tangledRoutines.get(flow.net().routineOf(transition).id()) ? ENDLESS : 1;
    for (int loop = innermost[transition]; loop != NONE; loop = parents[loop]) {
      count = times(count, rounds(loop));
    }
    return count;
  }

  /** Walks back from the edges that return to a header. Inner loops have been collected already. */
  private void collect(int header) {
    Ints work = new Ints();
    for (int from : flow.predecessors(header)) {
      if (flow.dominators().dominates(header, from)) {
        innermost[header] = header;
        work.add(from);
      }
    }
    while (!work.isEmpty()) {
      int id = work.pop();
      if (innermost[id] == NONE) {
        innermost[id] = header;
        work.addAll(flow.predecessors(id));
        continue;
      }
      int outermost = innermost[id];
      while (parents[outermost] != NONE) {
        outermost = parents[outermost];
      }
      if (outermost != header) {
        parents[outermost] = header;
        work.addAll(flow.predecessors(outermost));
      }
    }
  }

  /** An edge back onto the path of a depth-first search must go to a dominator, or it tangles. */
  private void findTangles() {
    Graph graph = flow.rooted();
    int[] nextEdge = new int[graph.size()];
    boolean[] onPath = new boolean[graph.size()];
    BitSet seen = new BitSet();
    Ints path = Ints.of(graph.size() - 1);
    while (!path.isEmpty()) {
      int id = path.get(path.size() - 1);
      if (nextEdge[id] == graph.successors(id).length) {
        onPath[path.pop()] = false;
        continue;
      }
      int next = graph.successors(id)[nextEdge[id]++];
      if (!seen.get(next)) {
        seen.set(next);
        onPath[next] = true;
        path.add(next);
      } else if (onPath[next] && !flow.dominators().dominates(next, id)) {
        tangles.set(next);
        tangledRoutines.set(flow.net().routineOf(next).id());
      }
    }
  }

  private Graph findExits() {
    Ints edges = new Ints();
    for (int id : flow.transitions()) {
      for (int next : flow.successors(id)) {
        for (int loop = innermost[id];
            loop != NONE && !contains(loop, next);
            loop = parents[loop]) {
          edges.add(loop);
          edges.add(id);
        }
      }
    }
    return new Graph(innermost.length, edges);
  }
}
