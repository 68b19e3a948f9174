package org.pdnet.core.arcs;

import java.util.BitSet;

/** A directed graph on the nodes from 0 up. */
public final class Graph {
  private final int[][] successors;
  private final int[][] predecessors;

  /** The graph of these edges, which come as pairs: from, to. */
  public Graph(int nodes, Ints edges) {
    this(lists(nodes, edges, 0), lists(nodes, edges, 1));
  }

  private Graph(int[][] successors, int[][] predecessors) {
    this.successors = successors;
    this.predecessors = predecessors;
  }

  private static int[][] lists(int nodes, Ints edges, int side) {
    int[] counts = new int[nodes];
    for (int i = side; i < edges.size(); i += 2) {
      counts[edges.get(i)]++;
    }
    int[][] lists = new int[nodes][];
    for (int node = 0; node < nodes; node++) {
      lists[node] = counts[node] == 0 ? Ints.NONE : new int[counts[node]];
    }
    for (int i = edges.size() - 2 + side; i >= 0; i -= 2) {
      int node = edges.get(i);
      lists[node][--counts[node]] = edges.get(i ^ 1);
    }
    return lists;
  }

  /** The number of nodes. */
  public int size() {
    return successors.length;
  }

  /** Where a node's edges lead, in the order given. */
  public int[] successors(int node) {
    return successors[node];
  }

  /** Where the edges into a node come from. */
  public int[] predecessors(int node) {
    return predecessors[node];
  }

  /** The same graph with every edge turned round. */
  public Graph reversed() {
    return new Graph(predecessors, successors);
  }

  /** Adds a node, and all that it leads to, to a set that holds whatever its members lead to. */
  public void flood(int start, BitSet reached) {
    Ints work = Ints.of(start);
    while (!work.isEmpty()) {
      int node = work.pop();
      if (!reached.get(node)) {
        reached.set(node);
        work.addAll(successors[node]);
      }
    }
  }
}
