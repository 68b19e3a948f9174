package org.pdnet.builder.read;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Label;
import org.pdnet.builder.tree.Type;

/** The names that a file, a block or a prototype declares. */
final class Scope {
  /** What an ordinary identifier stands for: a type, or else an expression. */
  record Symbol(Type type, @Nullable Expression expression) {
    static Symbol of(Expression expression) {
      return new Symbol(expression.type(), expression);
    }
  }

  final Map<String, Symbol> symbols = new LinkedHashMap<>();
  final Map<String, Type> tags = new HashMap<>();
  final Map<String, Label> labels = new HashMap<>();
  final @Nullable Scope parent;

  Scope(@Nullable Scope parent) {
    this.parent = parent;
  }

  @Nullable
  Symbol symbol(String name) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Symbol found = scope.symbols.get(name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  @Nullable
  Type tag(String name) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Type found = scope.tags.get(name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The label of this name, which belongs to the function's scope unless it is declared local. */
  Label label(String name) {
    Scope outer = parent;
    if (outer != null && outer.parent != null && !labels.containsKey(name)) {
      return outer.label(name);
    }
    return labels.computeIfAbsent(name, unused -> new Label());
  }

  /** All the identifiers that can be seen from here. */
  Set<String> visibleNames() {
    Set<String> names = new TreeSet<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      names.addAll(scope.symbols.keySet());
    }
    return names;
  }
}
