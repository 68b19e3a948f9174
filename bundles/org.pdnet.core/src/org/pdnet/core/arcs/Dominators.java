package org.pdnet.core.arcs;

import java.util.Arrays;

/** The dominator tree of a graph, by Lengauer and Tarjan's algorithm, with no recursion. */
public final class Dominators {
  /** The parent of the root, and of a node that the root does not lead to. */
  public static final int NONE = -1;

  private final int[] parents;
  private final int[] enter;
  private final int[] leave;
  private final int[] order;

  /** Finds the dominators of the nodes that the root leads to. */
  public Dominators(Graph graph, int root) {
    Search search = new Search(graph, root);
    order = Arrays.copyOf(search.nodes, search.count);
    parents = new int[graph.size()];
    enter = new int[graph.size()];
    leave = new int[graph.size()];
    Arrays.fill(parents, NONE);
    Arrays.fill(enter, NONE);
    int[] immediate = search.immediateDominators();
    int[] sizes = new int[order.length];
    for (int i = order.length - 1; i > 0; i--) {
      sizes[immediate[i]] += ++sizes[i];
    }
    // While its children are being numbered, a node's leave is the next free number.
    enter[root] = 0;
    leave[root] = 1;
    for (int i = 1; i < order.length; i++) {
      int node = order[i];
      int parent = order[immediate[i]];
      parents[node] = parent;
      enter[node] = leave[parent];
      leave[node] = enter[node] + 1;
      leave[parent] += sizes[i];
    }
  }

  /** A node's immediate dominator, or {@link #NONE}. */
  public int parent(int node) {
    return parents[node];
  }

  /** Whether the root leads to a node. */
  public boolean contains(int node) {
    return enter[node] != NONE;
  }

  /** Whether every path from the root to {@code node} passes {@code above}, which may be itself. */
  public boolean dominates(int above, int node) {
    return enter[above] <= enter[node] && enter[node] < leave[above];
  }

  /** A node's number in a preorder of the tree. */
  int rank(int node) {
    return enter[node];
  }

  /** The nodes in a depth-first order of the graph, so each after its dominators. */
  public int[] order() {
    return order;
  }

  /** The depth-first search, and the forest on its numbers. */
  private static final class Search {
    private final Graph graph;
    private final int[] numbers;
    private final int[] nodes;
    private final int[] tree;
    private final int[] semi;
    private final int[] best;
    private final int[] ancestor;
    private final Ints path = new Ints();
    private int count;

    Search(Graph graph, int root) {
      this.graph = graph;
      numbers = new int[graph.size()];
      nodes = new int[graph.size()];
      tree = new int[graph.size()];
      Arrays.fill(numbers, NONE);
      Ints work = Ints.of(0, root);
      while (!work.isEmpty()) {
        int node = work.pop();
        int from = work.pop();
        if (numbers[node] == NONE) {
          numbers[node] = count;
          nodes[count] = node;
          tree[count] = from;
          for (int next : graph.successors(node)) {
            work.add(count);
            work.add(next);
          }
          count++;
        }
      }
      semi = new int[count];
      best = new int[count];
      ancestor = new int[count];
      for (int i = 0; i < count; i++) {
        semi[i] = i;
        best[i] = i;
        ancestor[i] = NONE;
      }
    }

    int[] immediateDominators() {
      int[] immediate = new int[count];
      int[] bucket = new int[count];
      int[] nextInBucket = new int[count];
      for (int i = count - 1; i > 0; i--) {
        for (int predecessor : graph.predecessors(nodes[i])) {
          if (numbers[predecessor] != NONE) {
            semi[i] = Math.min(semi[i], semi[lowest(numbers[predecessor])]);
          }
        }
        nextInBucket[i] = bucket[semi[i]];
        bucket[semi[i]] = i;
        ancestor[i] = tree[i];
        for (int waiting = bucket[tree[i]]; waiting != 0; waiting = nextInBucket[waiting]) {
          int lowest = lowest(waiting);
          immediate[waiting] = semi[lowest] < semi[waiting] ? lowest : tree[i];
        }
        bucket[tree[i]] = 0;
      }
      for (int i = 1; i < count; i++) {
        if (immediate[i] != semi[i]) {
          immediate[i] = immediate[immediate[i]];
        }
      }
      return immediate;
    }

    /** The ancestor in the forest with the least semidominator; shortens the path on the way. */
    private int lowest(int number) {
      for (int i = number; ancestor[i] != NONE && ancestor[ancestor[i]] != NONE; i = ancestor[i]) {
        path.add(i);
      }
      while (!path.isEmpty()) {
        int i = path.pop();
        if (semi[best[ancestor[i]]] < semi[best[i]]) {
          best[i] = best[ancestor[i]];
        }
        ancestor[i] = ancestor[ancestor[i]];
      }
      return best[number];
    }
  }
}
