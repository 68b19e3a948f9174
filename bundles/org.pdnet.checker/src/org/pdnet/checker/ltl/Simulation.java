package org.pdnet.checker.ltl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pdnet.checker.ltl.Buchi.Edge;

/**
 * Makes an automaton smaller by direct simulation. A state simulates another if it can answer each
 * of its edges with one that is as good. States that simulate each other are merged, and an edge
 * gives up the letters on which a better one can be taken.
 */
final class Simulation {
  /** The work is quadratic, and an automaton this large will not be made small anyway. */
  private static final int MAX_WEIGHT = 3000;

  private final Graph graph;

  /** Whether the first state is simulated by the second. */
  private final boolean[][] below;

  private Simulation(Graph graph) {
    this.graph = graph;
    this.below = new boolean[graph.size()][graph.size()];
  }

  static Graph reduce(Graph graph) {
    if (graph.weight() > MAX_WEIGHT) {
      return graph;
    }
    Simulation simulation = new Simulation(graph);
    simulation.relate();
    return simulation.quotient();
  }

  private void relate() {
    for (boolean[] row : below) {
      Arrays.fill(row, true);
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int weak = graph.size() - 1; weak >= 0; weak--) {
        for (int strong = graph.size() - 1; strong >= 0; strong--) {
          if (below[weak][strong] && !answers(strong, weak)) {
            below[weak][strong] = false;
            changed = true;
          }
        }
      }
    }
  }

  private boolean answers(int strong, int weak) {
    for (Edge edge : graph.edges().get(weak)) {
      if (!isAnswered(edge, graph.edges().get(strong))) {
        return false;
      }
    }
    return true;
  }

  private boolean isAnswered(Edge edge, List<Edge> answers) {
    for (Edge answer : answers) {
      if (answer.covers(edge) && isAsGood(answer, edge)) {
        return true;
      }
    }
    return false;
  }

  private boolean isAsGood(Edge edge, Edge other) {
    return (other.marks() & ~edge.marks()) == 0 && below[other.target()][edge.target()];
  }

  private Graph quotient() {
    int[] leader = new int[graph.size()];
    for (int state = 0; state < graph.size(); state++) {
      while (!below[state][leader[state]] || !below[leader[state]][state]) {
        leader[state]++;
      }
    }
    List<List<Edge>> edges = new ArrayList<>();
    for (List<Edge> old : graph.edges()) {
      List<Edge> out = new ArrayList<>();
      for (Edge edge : old) {
        out.add(edge.with(edge.marks(), leader[edge.target()]));
      }
      for (boolean changed = true; changed; ) {
        changed = simplify(out, true);
      }
      // Narrowing comes last, as it would undo widening.
      for (boolean changed = true; changed; ) {
        changed = simplify(out, false);
      }
      edges.add(out);
    }
    return new Graph(edges, graph.allMarks());
  }

  /** Drops each edge that a better one covers, and widens or narrows the others by one literal. */
  private boolean simplify(List<Edge> out, boolean widen) {
    boolean changed = false;
    for (int i = out.size() - 1; i >= 0; i--) {
      for (int j = 0; j < out.size(); j++) {
        Edge edge = out.get(i);
        Edge better = out.get(j);
        if (i == j || !isAsGood(better, edge)) {
          continue;
        }
        if (better.covers(edge)) {
          out.remove(i);
          changed = true;
          break;
        }
        long positive = better.positive() & ~edge.positive();
        long negative = better.negative() & ~edge.negative();
        if (Long.bitCount(positive | negative) != 1) {
          continue;
        }
        // The better edge takes over just where this one literal holds.
        boolean disjoint = ((positive & edge.negative()) | (negative & edge.positive())) != 0;
        if (widen ? disjoint : !disjoint && !isAsGood(edge, better)) {
          out.set(
              i,
              new Edge(
                  edge.positive() ^ negative,
                  edge.negative() ^ positive,
                  edge.marks(),
                  edge.target()));
          changed = true;
        }
      }
    }
    return changed;
  }
}
