package org.pdnet.builder.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;

/**
 * Decides where steps start: at each statement, and wherever a step would otherwise go on to do a
 * second thing that another thread could notice.
 */
final class Steps {
  /** The current step may have touched shared memory. */
  private static final int ACCESSED = 1;

  /** It may have synchronised. */
  private static final int SYNCHRONISED = 2;

  /** It may have done either in a function that has since returned. */
  private static final int IN_CALLEE = 4;

  private static final int ANYTHING = ACCESSED | SYNCHRONISED | IN_CALLEE;

  private final Privacy privacy;
  private final boolean atomicStatements;

  private Steps(Draft draft, boolean atomicStatements) {
    privacy = new Privacy(draft);
    this.atomicStatements = atomicStatements;
  }

  static void mark(Draft draft, boolean atomicStatements) {
    Steps steps = new Steps(draft, atomicStatements);
    int[] before = new int[draft.nodes.size()];
    Deque<Node> open = new ArrayDeque<>(draft.nodes);
    while (!open.isEmpty()) {
      Node node = open.remove();
      int after = steps.pass(node, before[node.index]);
      for (Node next : node.next) {
        if ((after & ~before[next.index]) != 0) {
          before[next.index] |= after;
          open.add(next);
        }
      }
    }
    if (draft.startsThread) {
      draft.entry().startsStep = true;
      joinFirstStatement(draft);
    }
  }

  /** Marks a node if it must start a step, and gives what the step may have done after it. */
  private int pass(Node node, int done) {
    if (node.joined) {
      return done;
    }
    int effect = effect(node);
    node.startsStep |= node.role == Node.Role.STATEMENT || (done & intolerable(node, effect)) != 0;
    int after = effect | (node.startsStep ? 0 : done);
    return node.role == Node.Role.RETURNED && after != 0 ? after | IN_CALLEE : after;
  }

  private int effect(Node node) {
    Action action = node.action;
    if (action instanceof Action.Call) {
      return ANYTHING;
    } else if (node.role == Node.Role.SYNCHRONISES
        || Actions.synchronises(action)
        || action instanceof Action.EndAtomic) {
      return SYNCHRONISED;
    }
    for (Expr address : Actions.addresses(action)) {
      if (!privacy.isPrivate(address)) {
        return ACCESSED;
      }
    }
    return node.role == Node.Role.ATOMIC ? ACCESSED : 0;
  }

  /** What must not have happened earlier in a node's step. */
  private int intolerable(Node node, int effect) {
    Action action = node.action;
    boolean ends = node.next.isEmpty() && !(action instanceof Action.Return);
    if (action instanceof Action.EndAtomic) {
      return 0;
    } else if (ends
        || node.role == Node.Role.CALL
        || node.role == Node.Role.BOUNDARY
        || action instanceof Action.Call
        || action instanceof Action.Release && effect != 0) {
      return ANYTHING;
    } else if (atomicStatements) {
      return effect == 0 ? 0 : effect == ACCESSED ? IN_CALLEE : IN_CALLEE | SYNCHRONISED;
    }
    boolean chooses = action instanceof Action.Choose && !node.expansion.library;
    return effect != 0 || chooses || node.role == Node.Role.LIBRARY_CALL ? ANYTHING : 0;
  }

  /** A new thread is about to run its first statement: making its locals is no step of its own. */
  private static void joinFirstStatement(Draft draft) {
    List<Node> prologue = new ArrayList<>();
    Node first = draft.entry();
    while (first.role != Node.Role.STATEMENT) {
      boolean silent =
          first.isSkip()
              || first.action instanceof Action.Assign
              || first.action instanceof Action.Allocate;
      if (!silent
          || first.entries > 1
          || first.pinned && !prologue.isEmpty() && first.role != Node.Role.CALL) {
        return;
      }
      prologue.add(first);
      first = first.next.get(0);
    }
    if (first.entries > 1) {
      if (!first.pinned) {
        return;
      }
      startAgainBefore(draft, first, prologue.get(prologue.size() - 1));
    }
    first.startsStep = false;
    for (Node node : prologue) {
      node.origin = first.origin;
    }
  }

  /** Gives the loops that come back to the first statement a start of their own. */
  private static void startAgainBefore(Draft draft, Node first, Node entry) {
    Node again = first.beside(Node.SKIP);
    again.startsStep = true;
    for (Node node : draft.nodes) {
      if (node != entry) {
        Collections.replaceAll(node.next, first, again);
      }
    }
    again.next.add(first);
    draft.nodes.add(first.index, again);
    draft.prune();
  }
}
