package org.pdnet.builder.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Operator;
import org.pdnet.core.type.DataModel;

/** Finishes the routines of a program. */
public final class Passes {
  private Passes() {}

  /** Runs every pass, and gives the drafts that the first one can reach. */
  public static List<Draft> run(List<Draft> drafts, DataModel model, boolean atomicStatements) {
    Exprs exprs = new Exprs(model);
    for (Draft draft : drafts) {
      draft.prune();
      Indeterminates.resolve(draft);
      Constants.propagate(draft, exprs);
    }
    List<Draft> live = reachable(drafts);
    boolean spawns = any(live, Action.Spawn.class);
    boolean frees = any(live, Action.Free.class);
    for (Draft draft : live) {
      if (Privacy.answerQueries(draft, spawns)) {
        Constants.propagate(draft, exprs);
      }
      Bounds.narrow(draft, exprs);
      compareAddresses(draft, exprs, model, frees);
      Skips.bypass(draft);
      Temporaries.remove(draft, exprs);
      Skips.bypass(draft);
      Steps.mark(draft, atomicStatements);
      Skips.merge(draft);
    }
    return reachable(drafts);
  }

  private static List<Draft> reachable(List<Draft> drafts) {
    List<Draft> found = new ArrayList<>(List.of(drafts.get(0)));
    BitSet seen = new BitSet();
    for (int i = 0; i < found.size(); i++) {
      for (Node node : found.get(i).nodes) {
        int routine = Actions.routine(node.action);
        if (routine > 0 && !seen.get(routine)) {
          seen.set(routine);
          found.add(drafts.get(routine));
        }
      }
    }
    return found;
  }

  private static boolean any(List<Draft> drafts, Class<? extends Action> kind) {
    for (Draft draft : drafts) {
      for (Node node : draft.nodes) {
        if (kind.isInstance(node.action)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Only pointers into the heap of a program that frees need more than their bits compared. */
  private static void compareAddresses(Draft draft, Exprs exprs, DataModel model, boolean frees) {
    for (Node node : draft.nodes) {
      if (node.action instanceof Action.SameAddress same
          && (!frees || Exprs.isFixed(same.left()) || Exprs.isFixed(same.right()))) {
        Expr equal = exprs.binary(Operator.EQUAL, model.pointer(), same.left(), same.right());
        node.action = new Action.Assign(same.target(), equal);
      }
    }
  }
}
