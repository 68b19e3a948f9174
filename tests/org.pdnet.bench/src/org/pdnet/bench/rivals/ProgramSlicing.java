package org.pdnet.bench.rivals;

import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Graph;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Goal;

/**
 * The paper's <em>PS</em>: builds the whole dependence graph, slices the program by reachability in
 * it, and then makes a net of what is left. The front end's output serves as its control-flow
 * graph.
 */
public final class ProgramSlicing {
  private ProgramSlicing() {}

  /** The net of the program's slice for a goal. */
  public static Reduced slice(Net program, Goal goal, Fairness fairness) {
    Arcs arcs = new Arcs(program);
    PostDominators post = new PostDominators(arcs);
    Graph graph = DependenceGraph.of(arcs, post);
    var kept = new Seeds(arcs, goal, fairness).closure(graph::successors);
    return new Subnet(program, kept, post::after).reduce(goal);
  }
}
