package org.pdnet.core.interpreter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pdnet.core.interpreter.ReferenceSearch.Edge;
import org.pdnet.core.interpreter.ReferenceSearch.State;
import org.pdnet.core.ltl.Formula;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.run.Fairness;

/**
 * The textbook tableau for LTL. A node is a state with a guess, for each temporal subformula, of
 * its truth in the next state; a fair component in which no guess is put off for ever is a run.
 */
final class Tableau {
  private final Formula formula;
  private final List<State> states;
  private final Fairness fairness;
  private final List<Proposition> order;
  private final List<Formula> temporal = new ArrayList<>();
  private final Map<List<Long>, List<Integer>> guessesByTruth = new HashMap<>();
  private final Map<Node, List<Arc>> arcs = new HashMap<>();

  private record Node(int state, int guess) {}

  private record Arc(Node to, int handle) {}

  Tableau(Formula formula, List<State> states, Fairness fairness) {
    this.formula = formula;
    this.states = states;
    this.fairness = fairness;
    order = formula.propositions();
    collect(formula);
  }

  boolean hasBadFairRun() {
    Deque<Node> open = new ArrayDeque<>();
    for (int guess = 0; guess < 1 << temporal.size(); guess++) {
      if (!value(formula, states.get(0).letter(), guess)) {
        open.add(new Node(0, guess));
      }
    }
    while (!open.isEmpty()) {
      Node node = open.pop();
      List<Arc> out = new ArrayList<>();
      if (arcs.putIfAbsent(node, out) != null) {
        continue;
      }
      for (Edge edge : states.get(node.state).edges()) {
        for (int guess : guessesThatGive(states.get(edge.to()).letter(), node.guess)) {
          open.add(new Node(edge.to(), guess));
          if (!edge.spurious()) {
            out.add(new Arc(open.getLast(), edge.handle()));
          }
        }
      }
    }
    return components(arcs.keySet()).stream().anyMatch(this::holdsFairCycle);
  }

  private boolean holdsFairCycle(Set<Node> component) {
    BitSet moved = new BitSet();
    BitSet everEnabled = new BitSet();
    BitSet alwaysEnabled = (BitSet) enabled(component.iterator().next()).clone();
    for (Node node : component) {
      arcs.get(node).stream()
          .filter(a -> component.contains(a.to))
          .forEach(a -> moved.set(a.handle));
      everEnabled.or(enabled(node));
      alwaysEnabled.and(enabled(node));
    }
    if (moved.isEmpty()
        || !temporal.stream().allMatch(f -> component.stream().anyMatch(n -> isSettled(f, n)))) {
      return false;
    }
    BitSet wronged = fairness == Fairness.STRONG ? everEnabled : alwaysEnabled;
    wronged.andNot(moved);
    if (fairness == Fairness.NONE || wronged.isEmpty()) {
      return true;
    }
    Set<Node> rest = new HashSet<>(component);
    rest.removeIf(node -> enabled(node).intersects(wronged));
    return components(rest).stream().anyMatch(this::holdsFairCycle);
  }

  /** Whether the subformula does not owe its value here to putting off its decision. */
  private boolean isSettled(Formula f, Node node) {
    long letter = states.get(node.state).letter();
    int bit = 1 << temporal.indexOf(f);
    boolean ifNever =
        f instanceof Formula.Unary unary
            ? unary.operator() == Formula.Prefix.GLOBALLY
            : ((Formula.Binary) f).operator() != Formula.Infix.UNTIL;
    return value(f, letter, node.guess) == ifNever
        || value(f, letter, node.guess | bit) == value(f, letter, node.guess & ~bit);
  }

  private BitSet enabled(Node node) {
    return states.get(node.state).enabled();
  }

  private List<Integer> guessesThatGive(long letter, int truth) {
    return guessesByTruth.computeIfAbsent(
        List.of(letter, (long) truth),
        key ->
            IntStream.range(0, 1 << temporal.size())
                .filter(guess -> truthOfAll(letter, guess) == truth)
                .boxed()
                .toList());
  }

  private int truthOfAll(long letter, int guess) {
    int truth = 0;
    for (int i = 0; i < temporal.size(); i++) {
      truth |= value(temporal.get(i), letter, guess) ? 1 << i : 0;
    }
    return truth;
  }

  private boolean value(Formula f, long letter, int guess) {
    if (f instanceof Formula.Constant constant) {
      return constant.value();
    }
    if (f instanceof Formula.Atom atom) {
      return (letter >> order.indexOf(atom.proposition()) & 1) != 0;
    }
    boolean next = temporal.contains(f) && (guess >> temporal.indexOf(f) & 1) != 0;
    if (f instanceof Formula.Unary unary) {
      boolean operand = value(unary.operand(), letter, guess);
      return switch (unary.operator()) {
        case NOT -> !operand;
        case GLOBALLY -> operand && next;
        case FINALLY -> operand || next;
      };
    }
    Formula.Binary binary = (Formula.Binary) f;
    boolean left = value(binary.left(), letter, guess);
    boolean right = value(binary.right(), letter, guess);
    return switch (binary.operator()) {
      case AND -> left && right;
      case OR -> left || right;
      case IMPLIES -> !left || right;
      case IFF -> left == right;
      case UNTIL, WEAK_UNTIL -> right || left && next;
      case RELEASE -> right && (left || next);
    };
  }

  private void collect(Formula f) {
    boolean isTemporal = false;
    if (f instanceof Formula.Unary unary) {
      collect(unary.operand());
      isTemporal = unary.operator() != Formula.Prefix.NOT;
    } else if (f instanceof Formula.Binary binary) {
      collect(binary.left());
      collect(binary.right());
      isTemporal = binary.operator().isTemporal();
    }
    if (isTemporal && !temporal.contains(f)) {
      temporal.add(f);
    }
  }

  /** Kosaraju's algorithm, on the subgraph of these nodes. */
  private List<Set<Node>> components(Set<Node> nodes) {
    Map<Node, List<Node>> sources = new HashMap<>();
    Deque<Node> finished = new ArrayDeque<>();
    Map<Node, Iterator<Arc>> visited = new HashMap<>();
    for (Node root : nodes) {
      Deque<Node> path = new ArrayDeque<>();
      if (visited.putIfAbsent(root, arcs.get(root).iterator()) == null) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        if (!visited.get(path.peek()).hasNext()) {
          finished.push(path.pop());
          continue;
        }
        Node to = visited.get(path.peek()).next().to;
        sources.computeIfAbsent(to, key -> new ArrayList<>()).add(path.peek());
        if (nodes.contains(to) && visited.putIfAbsent(to, arcs.get(to).iterator()) == null) {
          path.push(to);
        }
      }
    }
    List<Set<Node>> components = new ArrayList<>();
    Set<Node> placed = new HashSet<>();
    for (Node root : finished) {
      Set<Node> component = new HashSet<>();
      for (Deque<Node> open = new ArrayDeque<>(List.of(root)); !open.isEmpty(); ) {
        Node node = open.pop();
        if (placed.add(node)) {
          component.add(node);
          open.addAll(sources.getOrDefault(node, List.of()));
        }
      }
      if (!component.isEmpty()) {
        components.add(component);
      }
    }
    return components;
  }
}
