package org.pdnet.builder.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.pdnet.core.net.Expr.Register;

/** A routine in the making. Calls and spawns name it by its index among the drafts. */
public final class Draft {
  public final int id;
  public final String name;
  public final boolean startsThread;
  public final List<Register> parameters = new ArrayList<>();

  /** The nodes in the order of the source; the first is the entry. */
  public final List<Node> nodes = new ArrayList<>();

  /** The registers of the user's variables, which a debugger shows. */
  public final BitSet visible = new BitSet();

  int registers;

  /** A routine with no nodes. */
  public Draft(int id, String name, boolean startsThread) {
    this.id = id;
    this.name = name;
    this.startsThread = startsThread;
  }

  /** A register that nothing uses yet. */
  public Register newRegister() {
    return new Register(registers++);
  }

  Node entry() {
    return nodes.get(0);
  }

  /** Drops the nodes that the entry does not lead to, and numbers the rest. */
  void prune() {
    for (Node node : nodes) {
      node.entries = 0;
    }
    Deque<Node> open = new ArrayDeque<>();
    entry().entries = 1;
    open.push(entry());
    while (!open.isEmpty()) {
      for (Node next : open.pop().next) {
        if (next.entries++ == 0) {
          open.push(next);
        }
      }
    }
    int kept = 0;
    for (Node node : nodes) {
      if (node.entries > 0) {
        node.index = kept;
        nodes.set(kept++, node);
      }
    }
    nodes.subList(kept, nodes.size()).clear();
  }

  /** For each register, the nodes that read it, once for each time that they do. */
  List<List<Node>> readers() {
    List<List<Node>> readers = lists(registers);
    for (Node node : nodes) {
      for (Register register : Actions.reads(node.action)) {
        readers.get(register.index()).add(node);
      }
    }
    return readers;
  }

  static List<List<Node>> lists(int count) {
    List<List<Node>> lists = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      lists.add(new ArrayList<>());
    }
    return lists;
  }
}
