package org.pdnet.ui.replay.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pdnet.verifier.trace.Snapshot;
import org.pdnet.verifier.trace.Variable;

/** Variables as tree lines: members, elements in ranges, and what pointers point to. */
final class Variables {
  /** The most lines under one parent. */
  private static final int RANGE = 100;

  private final Snapshot state;

  Variables(Snapshot state) {
    this.state = state;
  }

  List<Node> nodes(String parent, List<Variable> variables) {
    int size = 1;
    while (variables.size() > size * RANGE) {
      size *= RANGE;
    }
    List<Node> nodes = new ArrayList<>();
    for (int from = 0; from < variables.size(); from += size) {
      List<Variable> part = variables.subList(from, Math.min(from + size, variables.size()));
      nodes.add(size == 1 ? node(parent, part.get(0), part.get(0).name()) : range(parent, part));
    }
    return nodes;
  }

  private Node range(String parent, List<Variable> part) {
    String name = part.get(0).name() + " … " + part.get(part.size() - 1).name();
    String key = parent + "/" + name;
    boolean changed = part.stream().anyMatch(Variable::changed);
    return new Node(key, kind(changed), name, "", changed, () -> nodes(key, part), null);
  }

  private Node node(String parent, Variable variable, String name) {
    String key = parent + "/" + name;
    return new Node(
        key,
        kind(variable.changed()),
        name,
        variable.value(),
        variable.changed(),
        () -> children(key, variable),
        variable.slot());
  }

  private List<Node> children(String key, Variable variable) {
    Optional<Variable> target = variable.target().flatMap(state::find);
    if (target.isEmpty()) {
      return nodes(key, variable.children());
    }
    return target.get().children().isEmpty()
        ? List.of(node(key, target.get(), "*" + variable.name()))
        : nodes(key, target.get().children());
  }

  private static Node.Kind kind(boolean changed) {
    return changed ? Node.Kind.CHANGED : Node.Kind.VARIABLE;
  }
}
