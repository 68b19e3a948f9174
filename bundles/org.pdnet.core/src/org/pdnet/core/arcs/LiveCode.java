package org.pdnet.core.arcs;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Routine;

/**
 * Finds the transitions that may fire at all. The others lie behind a branch whose outcome is
 * known: a helper's flag at one call site, the check of a subscript that stays in bounds, or the
 * error of a lock or an allocation that cannot fail.
 */
final class LiveCode {
  private final BitSet live = new BitSet();
  private final Map<Integer, Boolean> outcomes = new HashMap<>();

  LiveCode(Arcs arcs) {
    Flow flow = arcs.flow();
    CriticalRegions regions = arcs.regions();
    Terms terms =
        new Terms(
            flow,
            arcs.definitions(),
            id -> regions.isOperation(id) && regions.groupOf(id).isDisciplined());
    Ranges ranges = new Ranges(flow, arcs.definitions(), terms);
    Ints work = Ints.of(flow.net().main().entry());
    while (!work.isEmpty()) {
      int id = work.pop();
      if (live.get(id)) {
        continue;
      }
      live.set(id);
      Routine started = flow.started(id);
      if (started != null) {
        work.add(started.entry());
      }
      if (flow.action(id) instanceof Action.Branch branch) {
        arcs.checkCancelled();
        Range condition = ranges.of(id, terms.of(id, branch.condition()));
        if (condition.isZero() || !condition.contains(0)) {
          outcomes.put(id, !condition.isZero());
          work.add(flow.successors(id)[condition.isZero() ? 1 : 0]);
          continue;
        }
      }
      work.addAll(flow.successors(id));
    }
  }

  boolean mayFire(int transition) {
    return live.get(transition);
  }

  Optional<Boolean> outcome(int branch) {
    return Optional.ofNullable(outcomes.get(branch));
  }
}
