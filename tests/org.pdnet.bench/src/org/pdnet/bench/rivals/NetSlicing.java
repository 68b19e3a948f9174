package org.pdnet.bench.rivals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.Ints;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Goal;

/**
 * The paper's <em>TraPNSlice</em>: slices a coloured net with no control places by its arcs alone.
 * A kept transition keeps its input places, and a kept place keeps each transition that can change
 * its marking. So all that comes before a kept statement stays, and only what follows can go.
 */
public final class NetSlicing {
  private final Arcs arcs;
  private final Flow flow;
  private final Couplings couplings;
  private final Map<Variable, Ints> setters = new HashMap<>();
  private final Map<Integer, Ints> blockers = new HashMap<>();
  private final BitSet places = new BitSet();

  private record Variable(int routine, int register) {}

  private NetSlicing(Arcs arcs) {
    this.arcs = arcs;
    flow = arcs.flow();
    couplings = new Couplings(arcs);
    for (int id : flow.transitions()) {
      if (flow.action(id) instanceof Action.Defining defining) {
        setters.computeIfAbsent(variable(id, defining.target()), key -> new Ints()).add(id);
      }
      if (Couplings.blocks(flow.action(id))) {
        for (int earlier : couplings.undoneBy(id)) {
          blockers.computeIfAbsent(earlier, key -> new Ints()).add(id);
        }
      }
    }
  }

  /** The net's slice for a goal. */
  public static Reduced slice(Net net, Goal goal, Fairness fairness) {
    Arcs arcs = new Arcs(net);
    BitSet kept = new Seeds(arcs, goal, fairness).closure(new NetSlicing(arcs)::changersOfInputs);
    int end = net.transitions().size();
    return new Subnet(net, kept, dropped -> end).reduce(goal);
  }

  /** Each variable place gives up its transitions only once. */
  private int[] changersOfInputs(int id) {
    Ints changers = couplings.of(id);
    changers.addAll(flow.predecessors(id));
    changers.addAll(blockers.getOrDefault(id, new Ints()).toArray());
    for (Expr operand : flow.action(id).operands()) {
      operand.walk(
          part -> {
            if (part instanceof Expr.Register register) {
              Ints found = setters.remove(variable(id, register));
              changers.addAll(found == null ? new int[0] : found.toArray());
            }
          });
    }
    // To write a variable is to take its token and put another back, so that place is an input too.
    List<Extent> touched = new ArrayList<>(arcs.readWrite().ref(id));
    touched.addAll(arcs.readWrite().def(id));
    for (Extent extent : touched) {
      if (!places.get(extent.place() + 1)) {
        places.set(extent.place() + 1);
        Extent whole =
            extent.isAnywhere() ? extent : Extent.of(arcs.net().places().get(extent.place()));
        changers.addAll(arcs.readWrite().writers().touching(List.of(whole)));
      }
    }
    return changers.toArray();
  }

  private Variable variable(int id, Expr.Register register) {
    return new Variable(arcs.net().routineOf(id).id(), register.index());
  }
}
