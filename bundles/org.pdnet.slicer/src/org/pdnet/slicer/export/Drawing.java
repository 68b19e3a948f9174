package org.pdnet.slicer.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.ControlArcs;
import org.pdnet.core.arcs.Dependency;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Routine;
import org.pdnet.core.net.Transition;
import org.pdnet.slicer.export.Diagram.Arc;
import org.pdnet.slicer.export.Diagram.Flow;
import org.pdnet.slicer.export.Diagram.Node;
import org.pdnet.slicer.export.Diagram.Page;
import org.pdnet.slicer.export.Diagram.Sort;

/** Spells out the places and arcs that a net only implies. */
final class Drawing {
  private static final int NOWHERE = -1;

  private final Arcs arcs;
  private final Net net;
  private final IntPredicate kept;
  private final Map<Integer, List<Way>> ways = new HashMap<>();
  private final Map<Integer, Node> shared = new TreeMap<>();
  private final Set<Arc> drawn = new LinkedHashSet<>();
  private int registers;

  /**
   * One of the paper's transitions. A branch is a pair of them, as a transition with two outputs
   * would start two threads.
   *
   * @param side which of the transition's successors it takes
   * @param to the first kept transition on that side, or {@link #NOWHERE}
   */
  private record Way(String id, int side, int to) {}

  Drawing(Arcs arcs, IntPredicate kept) {
    this.arcs = arcs;
    net = arcs.net();
    this.kept = id -> arcs.flow().contains(id) && kept.test(id);
  }

  Diagram diagram() {
    int count = net.transitions().size();
    IntStream.range(0, count).filter(kept).forEach(id -> ways.put(id, waysOf(net.transition(id))));
    List<Page> pages = new ArrayList<>();
    for (Routine routine : net.routines()) {
      Map<Object, Node> nodes = new LinkedHashMap<>();
      BitSet first = routine.id() == 0 ? firstKept(routine.entry()) : new BitSet();
      IntStream.range(routine.entry(), routine.end())
          .filter(kept)
          .forEach(id -> draw(net.transition(id), id == first.nextSetBit(0), nodes));
      if (!nodes.isEmpty()) {
        pages.add(new Page(routine.name(), List.copyOf(nodes.values())));
      }
    }
    return new Diagram(List.copyOf(shared.values()), pages, List.copyOf(drawn));
  }

  private void draw(Transition transition, boolean marked, Map<Object, Node> nodes) {
    int id = transition.id();
    Node execution = new Node("f" + id, Sort.EXECUTION, "", "", marked);
    Node control = new Node("c" + id, Sort.CONTROL, "", "", marked);
    nodes.put(execution, execution);
    nodes.put(control, control);
    for (ControlArcs.Arc arc : arcs.control().into(id)) {
      control(arc, id);
    }
    String source = transition.location().line() + ": " + transition.text();
    Map<String, Flow> variables = variables(transition, nodes);
    for (Way way : ways.getOrDefault(id, List.of())) {
      String label = Inscriptions.of(net, transition, way.side());
      nodes.put(way, new Node(way.id(), Sort.TRANSITION, label, source, false));
      drawn.add(new Arc(execution.id(), way.id(), Flow.EXECUTION, ""));
      drawn.add(new Arc(control.id(), way.id(), Flow.CONTROL, ""));
      if (way.to() != NOWHERE) {
        drawn.add(new Arc(way.id(), "f" + way.to(), Flow.EXECUTION, ""));
      }
      variables.forEach(
          (place, flow) ->
              drawn.add(
                  flow == Flow.READ
                      ? new Arc(place, way.id(), flow, "")
                      : new Arc(way.id(), place, flow, "")));
    }
    if (transition.action() instanceof Action.Spawn || transition.action() instanceof Action.Call) {
      enter(id);
    }
  }

  /** The paper's enter arc, to where the started routine begins. */
  private void enter(int id) {
    Routine started = arcs.flow().started(id);
    int first = started == null ? NOWHERE : firstKept(started.entry()).nextSetBit(0);
    if (first != NOWHERE) {
      for (Way way : ways.getOrDefault(id, List.of())) {
        drawn.add(new Arc(way.id(), "f" + first, Flow.EXECUTION, "enter"));
      }
    }
  }

  /** Draws a control arc; a branch's comes from the side that leads to the transition. */
  private void control(ControlArcs.Arc arc, int to) {
    Transition from = net.transition(arc.from());
    boolean plain = arc.dependency() == Dependency.CONTROL;
    for (Way way : ways.getOrDefault(from.id(), List.of())) {
      if (!plain || from.next().size() < 2 || leadsTo(from, way.side(), to)) {
        drawn.add(new Arc(way.id(), "c" + to, Flow.CONTROL, plain ? "" : arc.dependency().label()));
      }
    }
  }

  private boolean leadsTo(Transition branch, int side, int to) {
    return search(branch.next().get(side), id -> id == to || id == branch.id()).get(to);
  }

  /** The variable places that a transition reads or writes, by id. */
  private Map<String, Flow> variables(Transition transition, Map<Object, Node> nodes) {
    Map<String, Flow> found = new LinkedHashMap<>();
    Action action = transition.action();
    for (Expr operand : action.operands()) {
      operand.walk(
          part -> {
            if (part instanceof Expr.Register register) {
              found.put(register(register, transition, nodes), Flow.READ);
            }
          });
    }
    if (action instanceof Action.Defining defining) {
      found.put(register(defining.target(), transition, nodes), Flow.WRITE);
    }
    memory(arcs.readWrite().ref(transition.id()), Flow.READ, found);
    memory(arcs.readWrite().def(transition.id()), Flow.WRITE, found);
    if (action instanceof Action.Enqueue
        || action instanceof Action.Wake
        || action instanceof Action.Signal) {
      memory(arcs.readWrite().at(transition.id(), action.operands().get(0), 1), Flow.WRITE, found);
    }
    return found;
  }

  private String register(Expr.Register register, Transition user, Map<Object, Node> nodes) {
    String name = Inscriptions.nameOf(register, user);
    return nodes
        .computeIfAbsent(
            register,
            key ->
                new Node("v" + (net.places().size() + registers++), Sort.VARIABLE, name, "", true))
        .id();
  }

  private void memory(List<Extent> extents, Flow flow, Map<String, Flow> found) {
    for (Extent extent : extents) {
      for (var place :
          extent.isAnywhere() ? net.places() : List.of(net.places().get(extent.place()))) {
        Node node = new Node("v" + place.id(), Sort.VARIABLE, place.name(), "", true);
        shared.put(place.id(), node);
        found.put(node.id(), flow);
      }
    }
  }

  private List<Way> waysOf(Transition transition) {
    List<int[]> exits = new ArrayList<>();
    for (int side = 0; side < Math.max(1, transition.next().size()); side++) {
      BitSet next =
          transition.next().isEmpty() ? new BitSet() : firstKept(transition.next().get(side));
      for (int to : next.isEmpty() ? new int[] {NOWHERE} : next.stream().toArray()) {
        exits.add(new int[] {side, to});
      }
    }
    List<Way> found = new ArrayList<>();
    for (int[] exit : exits) {
      String suffix = exits.size() == 1 ? "" : "_" + (found.size() + 1);
      found.add(new Way("t" + transition.id() + suffix, exit[0], exit[1]));
    }
    return found;
  }

  private BitSet firstKept(int start) {
    return search(start, kept);
  }

  /** The goals that execution arcs lead to without passing another goal. */
  private BitSet search(int start, IntPredicate goal) {
    BitSet found = new BitSet();
    BitSet seen = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      int id = pending.pop();
      if (goal.test(id)) {
        found.set(id);
      } else if (!seen.get(id)) {
        seen.set(id);
        pending.addAll(net.transition(id).next());
      }
    }
    return found;
  }
}
