package org.pdnet.builder.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pdnet.builder.read.Linker;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.References;
import org.pdnet.builder.tree.Shape;
import org.pdnet.builder.tree.Struct;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Variable;

/** The functions that a call through a pointer may reach: those whose address is ever taken. */
final class Targets {
  private final Linker linker;
  private final Function entry;
  private final Set<Function> addressed = new LinkedHashSet<>();
  private final Set<Object> seen = new HashSet<>();
  private final Deque<References> open = new ArrayDeque<>();
  private boolean convertsAddress;
  private boolean frees;
  private boolean registersHandler;

  Targets(Linker linker, Function entry) {
    this.linker = linker;
    this.entry = entry;
  }

  /** Those that can be called with arguments of these types. */
  List<Function> fitting(List<Type> arguments) {
    if (seen.isEmpty()) {
      search();
    }
    List<Function> found = new ArrayList<>();
    for (Function function : addressed) {
      if (fits(function.signature, arguments)) {
        found.add(function);
      }
    }
    return found;
  }

  /** Whether two integers may be the addresses of a freed block and of one that has reused it. */
  boolean integersMayDangle() {
    if (seen.isEmpty()) {
      search();
    }
    return convertsAddress && frees;
  }

  /** Whether any of the user's code may run once {@code main} has returned. */
  boolean mayRunAtExit() {
    if (seen.isEmpty() && linker.library().namesAtExit()) {
      search();
    }
    return registersHandler || !linker.destructors().isEmpty();
  }

  private static boolean fits(Shape.Signature signature, List<Type> arguments) {
    List<Type> parameters = signature.parameters();
    int spare = arguments.size() - parameters.size();
    // A thread's function often ignores its argument, and is cast to fit.
    boolean ignoresAll = parameters.isEmpty() && (!signature.prototyped() || spare == 1);
    boolean fits = spare == 0 || spare > 0 && signature.variadic() || ignoresAll;
    for (int i = 0; fits && i < parameters.size(); i++) {
      Type a = parameters.get(i);
      Type b = arguments.get(i);
      fits = a.isFloating() == b.isFloating() && a.isStruct() == b.isStruct() && !unrelated(a, b);
    }
    return fits;
  }

  private static boolean unrelated(Type a, Type b) {
    return a.isPointer()
        && b.isPointer()
        && a.target().shape() instanceof Struct first
        && b.target().shape() instanceof Struct second
        && !first.toString().equals(second.toString())
        && !startsWith(first, second)
        && !startsWith(second, first);
  }

  private static boolean startsWith(Struct outer, Struct inner) {
    return !outer.fields().isEmpty()
        && outer.fields().get(0).type().shape() instanceof Struct first
        && (first.toString().equals(inner.toString()) || startsWith(first, inner));
  }

  private void search() {
    List<Function> roots = new ArrayList<>(List.of(entry));
    roots.addAll(linker.constructors());
    roots.addAll(linker.destructors());
    for (Function root : roots) {
      visit(root);
    }
    while (!open.isEmpty()) {
      References references = open.remove();
      convertsAddress |= references.convertsAddress;
      addressed.addAll(references.addressed);
      for (Function function : references.addressed) {
        visit(function);
      }
      for (Function function : references.called) {
        visit(function);
      }
      for (Variable variable : references.objects) {
        if (seen.add(variable)) {
          open.add(linker.definition(variable).references);
        }
      }
    }
  }

  private void visit(Function function) {
    if (seen.add(function)) {
      frees |= function.name.equals("free") || function.name.equals("realloc");
      registersHandler |= function.name.equals("atexit");
      Function definition = linker.definition(function);
      if (definition.isDefined()) {
        open.add(definition.body().references());
      }
    }
  }
}
