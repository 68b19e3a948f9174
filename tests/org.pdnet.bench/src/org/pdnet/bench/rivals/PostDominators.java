package org.pdnet.bench.rivals;

import java.util.BitSet;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Dominators;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.Graph;
import org.pdnet.core.arcs.Ints;

/** The textbook postdominator tree: every end of a routine leads to one exit node. */
final class PostDominators {
  private final int exit;
  private final Graph graph;
  private final Dominators tree;

  PostDominators(Arcs arcs) {
    Flow flow = arcs.flow();
    exit = arcs.net().transitions().size();
    Ints edges = new Ints();
    Ints ends = new Ints();
    for (int id : flow.transitions()) {
      for (int next : flow.successors(id)) {
        edges.add(id);
        edges.add(next);
      }
      if (flow.successors(id).length == 0) {
        ends.add(id);
      }
    }
    // A loop with no way out is given one at its header.
    BitSet ending = Walks.from(ends.toArray(), flow::predecessors);
    for (int id : flow.transitions()) {
      if (!ending.get(id) && Seeds.mayDiverge(arcs.loops(), id)) {
        ends.add(id);
      }
    }
    for (int end : ends.toArray()) {
      edges.add(end);
      edges.add(exit);
    }
    graph = new Graph(exit + 1, edges);
    tree = new Dominators(graph.reversed(), exit);
  }

  /** The node after all transitions. */
  int exit() {
    return exit;
  }

  /** The first node that every path from a transition passes. */
  int after(int id) {
    return tree.contains(id) ? tree.parent(id) : exit;
  }

  /** The transitions that are control-dependent on one, by Ferrante, Ottenstein and Warren. */
  int[] controlledBy(int id) {
    Ints controlled = new Ints();
    for (int next : graph.successors(id)) {
      for (int node = next; node != after(id) && node != exit; node = after(node)) {
        controlled.add(node);
      }
    }
    return controlled.toArray();
  }
}
