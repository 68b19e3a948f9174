package org.pdnet.builder.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Transition.Kind;

/**
 * Makes an uninitialised register an input, but only on the runs that read it. A choice at the
 * declaration would be right too, but its values are too many for any proof.
 */
final class Indeterminates {
  /** A register that may be read while its flag says that it is indeterminate. */
  private record Flagged(Action.Choose choice, Register flag) {}

  private final Draft draft;
  private final List<List<Node>> previous;
  private final Map<Node, List<Flagged>> guards = new LinkedHashMap<>();
  private final Map<Node, Action> flagUpdates = new HashMap<>();
  private final int[] live;
  private final int[] unset;

  private Indeterminates(Draft draft) {
    this.draft = draft;
    previous = Draft.lists(draft.nodes.size());
    for (Node node : draft.nodes) {
      for (Node next : node.next) {
        previous.get(next.index).add(node);
      }
    }
    live = new int[draft.nodes.size()];
    unset = new int[draft.nodes.size()];
  }

  static void resolve(Draft draft) {
    List<List<Node>> writers = Draft.lists(draft.registers);
    BitSet marked = new BitSet();
    for (Node node : draft.nodes) {
      if (node.action instanceof Action.Defining defining) {
        writers.get(defining.target().index()).add(node);
        if (node.role == Node.Role.INDETERMINATE) {
          marked.set(defining.target().index());
        }
      }
    }
    if (marked.isEmpty()) {
      return;
    }
    Indeterminates pass = new Indeterminates(draft);
    List<List<Node>> readers = draft.readers();
    for (int r = marked.nextSetBit(0); r >= 0; r = marked.nextSetBit(r + 1)) {
      pass.resolve(r, readers.get(r), writers.get(r));
    }
    pass.splice();
  }

  private void resolve(int register, List<Node> readers, List<Node> writers) {
    int stamp = register + 1;
    findLive(register, readers);
    List<Node> seen = new ArrayList<>();
    boolean assigned = false;
    for (Node writer : writers) {
      if (writer.role != Node.Role.INDETERMINATE) {
        assigned = true;
      } else if (live[writer.next.get(0).index] == stamp) {
        seen.add(writer);
      } else {
        writer.action = Node.SKIP;
      }
      writer.role = writer.role == Node.Role.INDETERMINATE ? Node.Role.PLAIN : writer.role;
    }
    if (seen.isEmpty() || !assigned && seen.size() == 1) {
      return;
    }
    Flagged flagged = new Flagged((Action.Choose) seen.get(0).action, draft.newRegister());
    findUnset(register, seen);
    for (Node reader : new LinkedHashSet<>(readers)) {
      if (unset[reader.index] == stamp) {
        guards.computeIfAbsent(reader, unused -> new ArrayList<>()).add(flagged);
      }
    }
    for (Node writer : writers) {
      if (!writer.isSkip()) {
        flagUpdates.put(writer, new Action.Assign(flagged.flag(), Expr.ZERO));
      }
    }
    for (Node marker : seen) {
      marker.action = new Action.Assign(flagged.choice().target(), Expr.ZERO);
      flagUpdates.put(marker, new Action.Assign(flagged.flag(), Expr.ONE));
    }
  }

  private static boolean writes(Node node, int register) {
    return node.action instanceof Action.Defining defining && defining.target().index() == register;
  }

  /** Stamps the nodes before which the register's value may still be read. */
  private void findLive(int register, List<Node> readers) {
    Deque<Node> open = new ArrayDeque<>(readers);
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (live[node.index] != register + 1) {
        live[node.index] = register + 1;
        for (Node before : previous.get(node.index)) {
          if (!writes(before, register)) {
            open.push(before);
          }
        }
      }
    }
  }

  /** Stamps those of them before which it may be indeterminate. */
  private void findUnset(int register, List<Node> markers) {
    Deque<Node> open = new ArrayDeque<>(markers);
    while (!open.isEmpty()) {
      for (Node next : open.pop().next) {
        if (live[next.index] == register + 1 && unset[next.index] != register + 1) {
          unset[next.index] = register + 1;
          if (!writes(next, register)) {
            open.push(next);
          }
        }
      }
    }
  }

  private void splice() {
    List<Node> old = List.copyOf(draft.nodes);
    draft.nodes.clear();
    for (Node node : old) {
      draft.nodes.add(node);
      Node own = node;
      for (Flagged flagged : guards.getOrDefault(node, List.of())) {
        own = guard(own, flagged);
      }
      Action update = flagUpdates.get(node);
      if (update != null) {
        insertAfter(own, update);
      }
    }
    draft.prune();
  }

  /** Turns a node into the test of a flag, and gives the node that now does its work. */
  private Node guard(Node node, Flagged flagged) {
    Node choice = insertAfter(node, flagged.choice());
    Node own =
        insertAfter(insertAfter(choice, new Action.Assign(flagged.flag(), Expr.ZERO)), node.action);
    own.role = node.role;
    node.role = Node.Role.PLAIN;
    node.action = new Action.Branch(flagged.flag());
    node.kind = Kind.BRANCH;
    node.next.add(own);
    return own;
  }

  private Node insertAfter(Node node, Action action) {
    Node added = node.beside(action);
    added.next.addAll(node.next);
    node.next.clear();
    node.next.add(added);
    draft.nodes.add(added);
    return added;
  }
}
