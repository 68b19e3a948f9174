package org.pdnet.checker.ltl;

import java.util.Arrays;
import java.util.List;
import org.pdnet.checker.ltl.Buchi.Edge;

/** The strongly connected components that state 0 reaches, by Tarjan's search on its own stack. */
final class Components {
  private final Graph graph;
  private final int[] component;
  private final boolean[] accepts;
  private final boolean[] useful;
  private final long[] scarce;
  private int count;

  Components(Graph graph) {
    this.graph = graph;
    this.component = new int[graph.size()];
    this.accepts = new boolean[graph.size()];
    this.useful = new boolean[graph.size()];
    this.scarce = new long[graph.size()];
    Arrays.fill(component, -1);
    search();
  }

  int count() {
    return count;
  }

  int of(int state) {
    return component[state];
  }

  /** Whether the component has a cycle with every mark. */
  boolean accepts(int id) {
    return accepts[id];
  }

  /** Whether it leads to such a cycle. */
  boolean isUseful(int id) {
    return useful[id];
  }

  /** The marks that some edge within it lacks. The others ask nothing of a run that stays there. */
  long scarceMarks(int id) {
    return scarce[id];
  }

  private void search() {
    int size = graph.size();
    // A state's rank is its place among the open states, counted from 1.
    int[] rank = new int[size];
    int[] low = new int[size];
    int[] nextEdge = new int[size];
    int[] open = new int[size];
    int[] path = new int[size];
    int opened = 0;
    int depth = 1;
    while (depth > 0) {
      int state = path[depth - 1];
      if (rank[state] == 0) {
        open[opened++] = state;
        rank[state] = opened;
        low[state] = opened;
      }
      List<Edge> out = graph.edges().get(state);
      if (nextEdge[state] == out.size()) {
        depth--;
        if (low[state] == rank[state]) {
          close(Arrays.copyOfRange(open, rank[state] - 1, opened));
          opened = rank[state] - 1;
        }
        continue;
      }
      int target = out.get(nextEdge[state]).target();
      if (rank[target] == 0) {
        path[depth++] = target;
      } else {
        nextEdge[state]++;
        low[state] = component[target] < 0 ? Math.min(low[state], low[target]) : low[state];
      }
    }
  }

  /** Every component that these states lead to was closed before. */
  private void close(int[] states) {
    int id = count++;
    for (int state : states) {
      component[state] = id;
    }
    long seen = 0;
    for (int state : states) {
      for (Edge edge : graph.edges().get(state)) {
        if (component[edge.target()] == id) {
          seen |= edge.marks();
          scarce[id] |= graph.allMarks() & ~edge.marks();
        } else {
          useful[id] |= useful[component[edge.target()]];
        }
      }
    }
    accepts[id] = seen == graph.allMarks();
    useful[id] |= accepts[id];
  }
}
