package org.pdnet.core.arcs;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The paper's critical regions: what a thread may do from a lock up to its unlock. */
public final class CriticalRegions {
  private final Flow flow;
  private final Map<Integer, MutexGroup> groups = new HashMap<>();
  private final Graph regions;

  CriticalRegions(Arcs arcs) {
    flow = arcs.flow();
    Ints edges = new Ints();
    for (int id : flow.transitions()) {
      if (isOperation(id) && !groups.containsKey(id)) {
        arcs.checkCancelled();
        MutexGroup group = new MutexGroup(arcs, id, edges);
        for (int operation : group.operations()) {
          groups.put(operation, group);
        }
      }
    }
    regions = new Graph(flow.graph().size(), edges);
  }

  /** The group of a lock or unlock. */
  public MutexGroup groupOf(int operation) {
    return Objects.requireNonNull(groups.get(operation));
  }

  /** A lock's region, with the unlocks that end it. Complete only in a disciplined group. */
  public int[] region(int lock) {
    return regions.successors(lock);
  }

  /** The locks in whose regions a transition is. */
  public int[] locksRound(int transition) {
    return regions.predecessors(transition);
  }

  /** Whether a transition is a lock or an unlock. */
  public boolean isOperation(int transition) {
    return MutexGroup.isOperation(flow.action(transition));
  }
}
