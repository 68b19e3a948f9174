package org.pdnet.verifier.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** The scalars of one call, of one thread or of shared memory, which it can show as trees. */
final class Scope {
  private static final int SUMMARY_LENGTH = 60;

  private final Map<String, Delta.Assign> scalars;

  Scope() {
    scalars = new LinkedHashMap<>();
  }

  Scope(Scope other) {
    scalars = new LinkedHashMap<>(other.scalars);
  }

  int size() {
    return scalars.size();
  }

  void assign(Delta.Assign assign) {
    scalars.put(assign.slot().path(), assign);
  }

  void remove(Slot slot) {
    scalars.values().removeIf(scalar -> slot.contains(scalar.slot()));
  }

  List<Variable> variables(Set<Slot> changed) {
    return variables(new ArrayList<>(scalars.values()), 0, changed);
  }

  /** Groups scalars whose paths agree up to {@code from} by the part that comes next. */
  private static List<Variable> variables(List<Delta.Assign> scalars, int from, Set<Slot> changed) {
    Map<String, List<Delta.Assign>> groups = new LinkedHashMap<>();
    for (Delta.Assign scalar : scalars) {
      String path = scalar.slot().path();
      if (path.length() > from) {
        int end = from + 1;
        while (end < path.length() && !Slot.startsPart(path.charAt(end))) {
          end++;
        }
        groups.computeIfAbsent(path.substring(0, end), key -> new ArrayList<>()).add(scalar);
      }
    }
    List<Variable> variables = new ArrayList<>();
    groups.forEach((path, group) -> variables.add(variable(path, from, group, changed)));
    if (variables.stream().allMatch(variable -> variable.name().startsWith("["))) {
      variables.sort(Scope::byIndex);
    }
    return List.copyOf(variables);
  }

  private static Variable variable(
      String path, int from, List<Delta.Assign> group, Set<Slot> changed) {
    Delta.Assign first = group.get(0);
    Slot slot = new Slot(first.slot().thread(), first.slot().depth(), path);
    String name = path.substring(path.charAt(from) == '.' ? from + 1 : from);
    List<Variable> children = variables(group, path.length(), changed);
    if (children.isEmpty()) {
      return new Variable(
          slot, name, first.value(), changed.contains(slot), children, first.target());
    }
    boolean anyChanged = children.stream().anyMatch(Variable::changed);
    return new Variable(slot, name, summary(children), anyChanged, children, Optional.empty());
  }

  private static int byIndex(Variable a, Variable b) {
    int digits = Integer.compare(a.name().length(), b.name().length());
    return digits != 0 ? digits : a.name().compareTo(b.name());
  }

  private static String summary(List<Variable> children) {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (Variable child : children) {
      String part = (child.name().startsWith("[") ? "" : child.name() + " = ") + child.value();
      if (text.length() + part.length() > SUMMARY_LENGTH) {
        return text.add("...").toString();
      }
      text.add(part);
    }
    return text.toString();
  }
}
