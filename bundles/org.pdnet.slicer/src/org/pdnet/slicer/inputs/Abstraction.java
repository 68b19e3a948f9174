package org.pdnet.slicer.inputs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Routine;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Goal;
import org.pdnet.core.type.Scalar;

/**
 * A net in which some branches go either way. It has every run of the original, so what holds in it
 * holds there too, whichever branches they are. Freeing the tests of a wide input, such as the
 * bound of a loop, often leaves the input with no effect, and so allows a proof.
 */
public record Abstraction(Net net, Goal goal) {
  /** The user's branches that see more of an input than can be tried in full. */
  public static Set<Integer> wideBranches(Arcs arcs, Goal goal) {
    Net narrowed = Inputs.narrow(arcs, goal);
    List<Transition> sampled =
        narrowed.transitions().stream()
            .filter(each -> arcs.flow().contains(each.id()) && isSampled(each))
            .toList();
    Set<Integer> branches = new TreeSet<>();
    if (sampled.isEmpty()) {
      return branches;
    }
    Analysis analysis = new Analysis(arcs, goal);
    for (Transition input : sampled) {
      arcs.checkCancelled();
      Domain domain = ((Action.Choose) input.action()).domain();
      Interval all = new Interval(domain.min(), domain.max());
      branches.addAll(Spread.of(analysis, input.id(), all, Optional.empty()).sites());
    }
    branches.removeIf(
        id ->
            id < 0
                || !(arcs.flow().action(id) instanceof Action.Branch)
                || narrowed.transition(id).activation().library());
    return branches;
  }

  /** Whether a transition is an input of which only some values are tried. */
  public static boolean isSampled(Transition transition) {
    return transition.action() instanceof Action.Choose input && !input.domain().complete();
  }

  /** Frees those of the branches that may be freed; empty if there is none. */
  public static Optional<Abstraction> of(Net net, Goal goal, Set<Integer> branches) {
    BitSet free = new BitSet();
    for (int id : branches) {
      free.set(id, net.transition(id).action() instanceof Action.Branch && mayFree(net, goal, id));
    }
    if (free.isEmpty()) {
      return Optional.empty();
    }
    // Each free branch gets a choice in front of it, which takes its place in every arc.
    int[] ids = new int[net.transitions().size() + 1];
    for (int id = 1; id < ids.length; id++) {
      ids[id] = ids[id - 1] + (free.get(id - 1) ? 2 : 1);
    }
    List<Transition> transitions = new ArrayList<>();
    net.transitions().forEach(each -> transitions.addAll(moved(net, each, ids)));
    List<Routine> routines =
        net.routines().stream()
            .map(
                r ->
                    new Routine(
                        r.id(),
                        r.name(),
                        ids[r.entry()],
                        ids[r.end()],
                        r.parameters(),
                        r.registers() + 1))
            .toList();
    return Optional.of(
        new Abstraction(
            new Net(net.dataModel(), net.places(), routines, transitions), moved(goal, ids)));
  }

  /**
   * More runs do not preserve what a thread can do next. Where the goal asks about that, the rest
   * of the branch's step must neither block nor get to an atom's site.
   */
  private static boolean mayFree(Net net, Goal goal, int branch) {
    Set<Integer> sites = new HashSet<>();
    if (goal instanceof Goal.Ltl ltl) {
      for (Atom atom : ltl.atoms().values()) {
        if (atom instanceof Atom.Next next) {
          sites.addAll(next.transitions());
        }
      }
    } else if (!(goal instanceof Goal.NoDeadlock)) {
      return true;
    }
    // In an atomic section, a step goes on past the start of the next statement.
    boolean stepsEnd = sites.isEmpty() || !net.has(Action.BeginAtomic.class);
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>(net.transition(branch).next());
    while (!open.isEmpty()) {
      Transition transition = net.transition(open.pop());
      if (!(stepsEnd && transition.startsStep()) && seen.add(transition.id())) {
        if (sites.contains(transition.id()) || blocksOrLeaves(transition.action())) {
          return false;
        }
        open.addAll(transition.next());
      }
    }
    return true;
  }

  private static boolean blocksOrLeaves(Action action) {
    return action instanceof Action.Lock
        || action instanceof Action.Join
        || action instanceof Action.Wake
        || action instanceof Action.Await
        || action instanceof Action.Call
        || action instanceof Action.Return;
  }

  private static List<Transition> moved(Net net, Transition old, int[] ids) {
    int id = ids[old.id()];
    List<Integer> next = old.next().stream().map(each -> ids[each]).toList();
    if (ids[old.id() + 1] == id + 1) {
      return List.of(like(old, id, old.action(), next, old.startsStep()));
    }
    Expr.Register coin = new Expr.Register(net.routineOf(old.id()).registers());
    Action toss = new Action.Choose(coin, Scalar.I32, Domain.between(0, 1));
    return List.of(
        like(old, id, toss, List.of(id + 1), old.startsStep()),
        like(old, id + 1, new Action.Branch(coin), next, false));
  }

  private static Goal moved(Goal goal, int[] ids) {
    if (goal instanceof Goal.Ltl ltl) {
      Map<Proposition, Atom> atoms = new LinkedHashMap<>(ltl.atoms());
      atoms.replaceAll(
          (proposition, atom) ->
              atom instanceof Atom.Next next
                  ? new Atom.Next(moved(next.transitions(), ids), next.fireable())
                  : atom);
      return new Goal.Ltl(ltl.formula(), atoms);
    }
    return goal instanceof Goal.Unreachable unreachable
        ? new Goal.Unreachable(moved(unreachable.transitions(), ids))
        : goal;
  }

  private static Set<Integer> moved(Set<Integer> transitions, int[] ids) {
    return transitions.stream().map(id -> ids[id]).collect(Collectors.toSet());
  }

  private static Transition like(
      Transition old, int id, Action action, List<Integer> next, boolean startsStep) {
    return new Transition(
        id, old.kind(), action, next, startsStep, old.location(), old.text(), old.activation());
  }
}
