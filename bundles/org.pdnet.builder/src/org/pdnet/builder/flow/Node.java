package org.pdnet.builder.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.tree.Origin;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Transition.Kind;

/** A transition in the making. */
public final class Node {
  public static final Action SKIP = new Action.Skip();

  /** What a node means to the passes, beyond its action. */
  public enum Role {
    PLAIN,
    /** The start of a statement or of a loop's test. */
    STATEMENT,
    /** The call of a function of the user's. */
    CALL,
    /** The user's call of a function of the library's. */
    LIBRARY_CALL,
    /** The start or end of a function of the user's. */
    FRAME,
    /** The caller goes on after a function of the user's. */
    RETURNED,
    /** The start of an atomic operation, whose nodes are {@link #joined}. */
    ATOMIC,
    /** The start of a step of a model's. */
    SYNCHRONISES,
    /** The end of a step of a model's. */
    BOUNDARY,
    /** A choice that stands for a register becoming indeterminate. */
    INDETERMINATE,
    /** Assigns a pointer, in place of whether another thread may reach its object. */
    SHARING_QUERY
  }

  public final List<Node> next = new ArrayList<>(2);
  public Action action;
  public Role role = Role.PLAIN;
  public Kind kind;
  public Origin origin;
  public Expansion expansion;

  /** Which of the user's statements it is part of. */
  public int statement;

  /** Whether it lies inside a region that is one step. */
  public boolean joined;

  /** Whether a property may ask about it, so that some transition must stand for it. */
  public boolean pinned;

  /** Whether an arc was ever drawn to it. */
  public boolean reached;

  boolean startsStep;

  /** Its place in its routine's list, and how many arcs lead to it; see {@link Draft#prune}. */
  int index;

  int entries;

  /** The node that it was merged into. */
  @Nullable Node heir;

  /** The id of its transition, if it has become one. */
  int id = -1;

  /** A node that leads nowhere yet. */
  public Node(Action action, Origin origin, Expansion expansion) {
    this.action = action;
    this.origin = origin;
    this.expansion = expansion;
    kind = Actions.kindOf(action);
  }

  /** A new node at the same place in the program. */
  Node beside(Action other) {
    Node node = new Node(other, origin, expansion);
    node.statement = statement;
    node.joined = joined;
    return node;
  }

  boolean isSkip() {
    return action instanceof Action.Skip;
  }

  /** The ids of the transitions that stand for pinned nodes. Unreachable ones have none. */
  public static Set<Integer> transitions(List<Node> pinned) {
    Set<Integer> ids = new TreeSet<>();
    for (Node node : pinned) {
      Node last = node;
      for (Node heir = node.heir; heir != null; heir = heir.heir) {
        last = heir;
      }
      if (last.id >= 0) {
        ids.add(last.id);
      }
    }
    return Collections.unmodifiableSet(ids);
  }
}
