package org.pdnet.core.arcs;

import java.util.BitSet;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Routine;

/**
 * Finds the transitions that may fire at all. The others lie behind a branch whose condition is
 * constant, as a helper's flag often is at one call site, or handle the error of a lock or unlock
 * that cannot fail.
 */
final class LiveCode {
  private LiveCode() {}

  static BitSet of(Arcs arcs) {
    Flow flow = arcs.flow();
    CriticalRegions regions = arcs.regions();
    Terms terms =
        new Terms(
            flow,
            arcs.definitions(),
            id -> regions.isOperation(id) && regions.groupOf(id).isDisciplined());
    BitSet live = new BitSet();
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
      if (flow.action(id) instanceof Action.Branch branch
          && terms.of(id, branch.condition()) instanceof Expr.Constant outcome) {
        work.add(flow.successors(id)[outcome.value() != 0 ? 0 : 1]);
      } else {
        work.addAll(flow.successors(id));
      }
    }
    return live;
  }
}
