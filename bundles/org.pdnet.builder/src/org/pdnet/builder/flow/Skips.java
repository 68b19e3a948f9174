package org.pdnet.builder.flow;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Removes the nodes that do nothing. */
final class Skips {
  private Skips() {}

  /** Leads arcs past those that also mean nothing. */
  static void bypass(Draft draft) {
    Node[] landing = new Node[draft.nodes.size()];
    for (Node node : draft.nodes) {
      for (int i = 0; i < node.next.size(); i++) {
        node.next.set(i, land(node.next.get(i), landing));
      }
    }
    draft.prune();
  }

  private static boolean isIdle(Node node) {
    return node.isSkip() && node.role == Node.Role.PLAIN && !node.pinned && !node.startsStep;
  }

  /** The first node from here that means something. One node of an idle cycle stays. */
  private static Node land(Node start, @Nullable Node[] landing) {
    List<Node> passed = new ArrayList<>();
    Node node = start;
    while (isIdle(node) && landing[node.index] == null) {
      landing[node.index] = node;
      passed.add(node);
      node = node.next.get(0);
    }
    Node known = landing[node.index];
    Node end = known == null ? node : known;
    for (Node one : passed) {
      landing[one.index] = end;
    }
    return end;
  }

  /** Once steps are marked, lets the next node of its statement stand for each that is left. */
  static void merge(Draft draft) {
    for (Node node : draft.nodes) {
      if (!marksFrame(node)) {
        node.role = Node.Role.PLAIN;
      }
    }
    bypass(draft);
    for (Node node : draft.nodes) {
      if (!node.isSkip() || marksFrame(node)) {
        continue;
      }
      Node next = node.next.get(0);
      if (next.entries == 1
          && !next.startsStep
          && next.statement == node.statement
          && next != node) {
        next.startsStep = node.startsStep;
        next.pinned |= node.pinned;
        next.origin = node.startsStep ? node.origin : next.origin;
        if (node != draft.entry()) {
          node.heir = next;
          node.startsStep = false;
          node.pinned = false;
        } else {
          next.startsStep = false;
        }
      }
    }
    bypass(draft);
  }

  /** The paper's call, enter, exit and return transitions stay, for the user's functions. */
  private static boolean marksFrame(Node node) {
    return node.role == Node.Role.CALL
        || node.role == Node.Role.FRAME
        || node.role == Node.Role.RETURNED;
  }
}
