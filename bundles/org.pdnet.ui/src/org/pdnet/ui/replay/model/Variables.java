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

  List<Entry> entries(String parent, List<Variable> variables) {
    int size = 1;
    while (variables.size() > size * RANGE) {
      size *= RANGE;
    }
    List<Entry> entries = new ArrayList<>();
    for (int from = 0; from < variables.size(); from += size) {
      List<Variable> part = variables.subList(from, Math.min(from + size, variables.size()));
      entries.add(size == 1 ? entry(parent, part.get(0), part.get(0).name()) : range(parent, part));
    }
    return entries;
  }

  private Entry range(String parent, List<Variable> part) {
    String name = part.get(0).name() + " … " + part.get(part.size() - 1).name();
    String key = parent + "/" + name;
    boolean changed = part.stream().anyMatch(Variable::changed);
    return new Entry(key, kind(changed), name, "", changed, () -> entries(key, part), null);
  }

  private Entry entry(String parent, Variable variable, String name) {
    String key = parent + "/" + name;
    return new Entry(
        key,
        kind(variable.changed()),
        name,
        variable.value(),
        variable.changed(),
        () -> children(key, variable),
        variable.slot());
  }

  private List<Entry> children(String key, Variable variable) {
    Optional<Variable> target = variable.target().flatMap(state::find);
    if (target.isEmpty()) {
      return entries(key, variable.children());
    }
    return target.get().children().isEmpty()
        ? List.of(entry(key, target.get(), "*" + variable.name()))
        : entries(key, target.get().children());
  }

  private static Entry.Kind kind(boolean changed) {
    return changed ? Entry.Kind.CHANGED : Entry.Kind.VARIABLE;
  }
}
