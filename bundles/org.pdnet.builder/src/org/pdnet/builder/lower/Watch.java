package org.pdnet.builder.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.flow.Node;
import org.pdnet.builder.tree.Variable;

/** What properties look at: asked for before the net is made, and read off afterwards. */
public final class Watch {
  private final Map<IASTStatement, List<Node>> statements = new IdentityHashMap<>();
  private final Map<String, List<Node>> calls = new HashMap<>();
  private final Map<Variable, List<Mirror>> mirrors = new IdentityHashMap<>();
  private final boolean temporal;

  /** The static object that follows a local, perhaps only in the thread with a handle. */
  public record Mirror(Variable target, @Nullable Variable handle) {}

  /** Watches nothing yet; {@code temporal} says whether the net is for a formula. */
  public Watch(boolean temporal) {
    this.temporal = temporal;
  }

  /** Asks for the first transitions of a statement. */
  public void add(IASTStatement statement) {
    statements.putIfAbsent(statement, new ArrayList<>());
  }

  /** Asks that a local be mirrored. */
  public void add(Variable local, Mirror mirror) {
    mirrors.computeIfAbsent(local, unused -> new ArrayList<>()).add(mirror);
  }

  /** The first transitions of a statement that was asked for. */
  public Set<Integer> startsOf(IASTStatement statement) {
    return Node.transitions(statements.getOrDefault(statement, List.of()));
  }

  /** The transitions that call a function. */
  public Set<Integer> callsOf(String function) {
    return Node.transitions(calls.getOrDefault(function, List.of()));
  }

  boolean isTemporal() {
    return temporal;
  }

  /** Where to note a statement's first nodes, if they were asked for. */
  @Nullable
  List<Node> starts(IASTStatement statement) {
    return statements.get(statement);
  }

  void addCall(String function, Node node) {
    node.pinned = true;
    calls.putIfAbsent(function, new ArrayList<>());
    calls.get(function).add(node);
  }

  List<Mirror> mirrorsOf(Variable local) {
    return mirrors.getOrDefault(local, List.of());
  }
}
