package org.pdnet.bench.rivals;

import java.util.Arrays;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Definitions;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.Graph;
import org.pdnet.core.arcs.Ints;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Routine;

/**
 * The program dependence graph of a whole concurrent program, made before any property is known:
 * control, data, interference, call, synchronisation, and divergence and ready dependence.
 */
final class DependenceGraph {
  private final Arcs arcs;
  private final Flow flow;
  private final Couplings couplings;
  private final Ints edges = new Ints();

  private DependenceGraph(Arcs arcs) {
    this.arcs = arcs;
    flow = arcs.flow();
    couplings = new Couplings(arcs);
  }

  /** The graph, with an edge from each statement to each one that it depends on. */
  static Graph of(Arcs arcs, PostDominators post) {
    DependenceGraph graph = new DependenceGraph(arcs);
    for (Routine routine : arcs.net().routines()) {
      ReachingWrites reaching = new ReachingWrites(arcs, routine);
      for (int id = routine.entry(); id < routine.end(); id++) {
        if (graph.flow.contains(id)) {
          graph.needs(id, routine.entry());
          graph.areNeeding(post.controlledBy(id), id);
          graph.registers(id);
          graph.memory(id, routine, reaching);
          graph.synchronisation(id);
        }
      }
    }
    return new Graph(arcs.net().transitions().size(), graph.edges);
  }

  private void registers(int id) {
    Definitions definitions = arcs.definitions();
    for (Expr operand : flow.action(id).operands()) {
      Walks.from(
              definitions.values(id, operand),
              value -> definitions.isMerge(value) ? definitions.merged(value) : new int[0])
          .stream()
          .filter(definitions::isDefinition)
          .forEach(definition -> needs(id, definition));
    }
  }

  private void memory(int id, Routine routine, ReachingWrites reaching) {
    for (int writer : arcs.readWrite().writers().touching(arcs.readWrite().ref(id))) {
      boolean sameActivation =
          arcs.net().routineOf(writer).equals(routine)
              && !flow.isCalled(routine)
              && !arcs.threads().areConcurrent(writer, id);
      if (!sameActivation || reaching.reaches(writer, id)) {
        needs(id, writer);
      }
    }
  }

  private void synchronisation(int id) {
    Arrays.stream(couplings.of(id).toArray()).forEach(other -> needs(id, other));
    if (flow.action(id) instanceof Action.BeginAtomic) {
      areNeeding(couplings.section(id), id);
    }
    if (Couplings.blocks(flow.action(id))) {
      areNeeding(couplings.undoneBy(id), id);
    }
    if (stalls(id)) {
      // What lies past the next stall depends on that one, and so on this one in turn.
      int[] next = flow.successors(id);
      var held = Walks.from(next, later -> stalls(later) ? new int[0] : flow.successors(later));
      areNeeding(held.stream().toArray(), id);
    }
  }

  private boolean stalls(int id) {
    Action action = flow.action(id);
    return Couplings.blocks(action)
        || action instanceof Action.Call
        || Seeds.mayDiverge(arcs.loops(), id);
  }

  private void areNeeding(int[] dependents, int id) {
    Arrays.stream(dependents).forEach(dependent -> needs(dependent, id));
  }

  private void needs(int dependent, int id) {
    edges.add(dependent);
    edges.add(id);
  }
}
