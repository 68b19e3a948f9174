package org.pdnet.bench.rivals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Routine;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Goal;

/** Makes a net of some of a net's transitions. A thread with nothing left to do stays blocked. */
final class Subnet {
  private final Net whole;
  private final BitSet kept;
  private final IntUnaryOperator skip;
  private final int end;
  private final Map<Integer, Integer> ids = new HashMap<>();
  private final List<Transition> transitions = new ArrayList<>();

  /**
   * A transition of the new net.
   *
   * @param target the kept transition, or the end
   * @param pause whether this only ends a step before the target, as dropped code did
   */
  private record Node(int target, boolean pause) {}

  /**
   * {@code skip} says where control goes from a dropped transition; past the last id is nowhere.
   */
  Subnet(Net whole, BitSet kept, IntUnaryOperator skip) {
    this.whole = whole;
    this.kept = kept;
    this.skip = skip;
    end = whole.transitions().size();
  }

  Reduced reduce(Goal goal) {
    List<Routine> routines = new ArrayList<>();
    List<Routine> needed = new ArrayList<>(List.of(whole.main()));
    for (int i = 0; i < needed.size(); i++) {
      Routine old = needed.get(i);
      int entry = transitions.size();
      add(old, needed);
      routines.add(
          new Routine(i, old.name(), entry, transitions.size(), old.parameters(), old.registers()));
    }
    Net net = new Net(whole.dataModel(), whole.places(), routines, transitions);
    return new Reduced(net, translate(goal));
  }

  private void add(Routine routine, List<Routine> needed) {
    int first = transitions.size();
    List<Node> nodes = new ArrayList<>(List.of(nodeFrom(routine.entry())));
    Map<Node, Integer> numbers = new HashMap<>(Map.of(nodes.get(0), first));
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      List<Integer> next = new ArrayList<>();
      for (Node successor : successors(node)) {
        if (numbers.putIfAbsent(successor, first + nodes.size()) == null) {
          nodes.add(successor);
        }
        next.add(numbers.get(successor));
      }
      Transition old = whole.transition(node.target() == end ? routine.entry() : node.target());
      boolean standsIn = node.pause() || node.target() == end;
      Action idle = node.pause() ? new Action.Skip() : new Action.Await(Expr.ZERO, Expr.ZERO);
      if (!standsIn) {
        ids.put(old.id(), first + i);
      }
      transitions.add(
          new Transition(
              first + i,
              old.kind(),
              standsIn ? idle : renumber(old.action(), needed),
              next,
              standsIn || old.startsStep(),
              old.location(),
              old.text(),
              old.activation()));
    }
  }

  private List<Node> successors(Node node) {
    if (node.pause() || node.target() == end) {
      return List.of(new Node(node.target(), false));
    }
    return whole.transition(node.target()).next().stream().map(this::nodeFrom).toList();
  }

  private Node nodeFrom(int start) {
    int target = start;
    while (target != end && !kept.get(target)) {
      target = skip.applyAsInt(target);
    }
    boolean inStep = target != start && target != end && !whole.transition(target).startsStep();
    return new Node(target, inStep && gapStartsStep(start));
  }

  private boolean gapStartsStep(int start) {
    BitSet gap = Walks.from(new int[] {start}, this::onInGap);
    return gap.stream().anyMatch(id -> !kept.get(id) && whole.transition(id).startsStep());
  }

  private int[] onInGap(int id) {
    Transition transition = whole.transition(id);
    return kept.get(id) || transition.startsStep()
        ? new int[0]
        : transition.next().stream().mapToInt(Integer::intValue).toArray();
  }

  private Action renumber(Action action, List<Routine> needed) {
    if (action instanceof Action.Call call) {
      return new Action.Call(call.target(), number(call.routine(), needed), call.arguments());
    } else if (action instanceof Action.Spawn spawn) {
      return new Action.Spawn(spawn.target(), number(spawn.routine(), needed), spawn.arguments());
    }
    return action;
  }

  private int number(int routine, List<Routine> needed) {
    Routine old = whole.routines().get(routine);
    if (!needed.contains(old)) {
      needed.add(old);
    }
    return needed.indexOf(old);
  }

  private Goal translate(Goal goal) {
    if (goal instanceof Goal.Unreachable unreachable) {
      return new Goal.Unreachable(translate(unreachable.transitions()));
    }
    Goal.Ltl ltl = (Goal.Ltl) goal;
    Map<Proposition, Atom> atoms = new LinkedHashMap<>(ltl.atoms());
    atoms.replaceAll(
        (proposition, atom) ->
            atom instanceof Atom.Next next
                ? new Atom.Next(translate(next.transitions()), next.fireable())
                : atom);
    return new Goal.Ltl(ltl.formula(), atoms);
  }

  private Set<Integer> translate(Set<Integer> old) {
    return old.stream().filter(ids::containsKey).map(ids::get).collect(Collectors.toSet());
  }
}
