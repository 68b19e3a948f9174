package org.pdnet.bench.rivals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.function.IntFunction;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.Loops;
import org.pdnet.core.net.Action;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Goal;

/** The slicing criterion that both rivals start from. */
final class Seeds {
  private final Arcs arcs;
  private final Flow flow;
  private final BitSet seeds = new BitSet();

  Seeds(Arcs arcs, Goal goal, Fairness fairness) {
    this.arcs = arcs;
    flow = arcs.flow();
    add(flow.find(Action.Unsupported.class));
    if (goal instanceof Goal.Unreachable unreachable) {
      unreachable.transitions().stream().filter(flow::contains).forEach(seeds::set);
    } else if (goal instanceof Goal.Ltl ltl) {
      ltl.atoms().values().forEach(this::addAtom);
      add(flow.find(Action.Discard.class));
      if (ltl.formula().invariant().isEmpty()) {
        addWhatStarves(fairness);
      }
    } else {
      throw new IllegalArgumentException("the rivals slice only for formulas and assertions");
    }
  }

  /** Whether a transition heads a loop that is not proved to end. */
  static boolean mayDiverge(Loops loops, int id) {
    return loops.isTangle(id) || loops.isHeader(id) && loops.rounds(id) == Loops.ENDLESS;
  }

  /** The criterion and all that it needs, given what each transition needs directly. */
  BitSet closure(IntFunction<int[]> needs) {
    return Walks.from(seeds.stream().toArray(), needs);
  }

  private void addAtom(Atom atom) {
    if (atom instanceof Atom.Value value) {
      add(arcs.readWrite().writers().touching(arcs.readWrite().ref(value.condition())));
    } else {
      addSites(((Atom.Next) atom).transitions());
    }
  }

  /** The steps on either side of a site stay, or a thread would seem to be there for too long. */
  private void addSites(Set<Integer> sites) {
    for (int site : sites) {
      if (flow.contains(site)) {
        seeds.set(site);
        for (int start : stepStarts(new int[] {site}, flow::predecessors)) {
          add(stepStarts(flow.predecessors(start), flow::predecessors));
        }
        add(stepStarts(flow.successors(site), flow::successors));
      }
    }
  }

  private int[] stepStarts(int[] from, IntFunction<int[]> along) {
    BitSet seen = Walks.from(from, id -> startsStep(id) ? new int[0] : along.apply(id));
    return seen.stream().filter(this::startsStep).toArray();
  }

  private boolean startsStep(int id) {
    return arcs.net().transition(id).startsStep();
  }

  /** Any thread can keep something from ever happening, by ending the run or by hogging it. */
  private void addWhatStarves(Fairness fairness) {
    add(flow.find(Action.Halt.class));
    if (fairness == Fairness.NONE) {
      add(Arrays.stream(flow.transitions()).filter(id -> mayDiverge(arcs.loops(), id)).toArray());
    }
  }

  private void add(int[] transitions) {
    Arrays.stream(transitions).forEach(seeds::set);
  }
}
