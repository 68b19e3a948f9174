package org.pdnet.builder.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.parse.Library;
import org.pdnet.builder.parse.Unit;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Origin;
import org.pdnet.builder.tree.Types;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.source.Warning;
import org.pdnet.core.type.DataModel;

/** Reads the declarations of a program's files and joins their names, and those of the library. */
public final class Linker {
  private final Types types;
  private final Library library;
  private final Map<Unit, Scope> files = new LinkedHashMap<>();
  private final Externals user = new Externals();
  private final Externals models = new Externals();
  private final Set<Warning> warnings = new LinkedHashSet<>();

  final AssemblerNames assemblerNames;

  /** String literals by their spelling: equal ones are one object, as GCC makes them. */
  final Map<String, @Nullable Variable> strings = new HashMap<>();

  /** Where each enum is defined that has a constant of this name. */
  final Map<String, Origin> enumerators = new HashMap<>();

  /** The functions to call before and after {@code main}, by priority. */
  final Map<Long, List<Function>> constructors = new TreeMap<>();

  final Map<Long, List<Function>> destructors = new TreeMap<>();

  /** The names with external linkage. Models have their own, so the user's cannot break them. */
  static final class Externals {
    final Map<String, @Nullable Function> functions = new HashMap<>();
    final Map<String, Variable> variables = new HashMap<>();
  }

  /** Reads the declarations of the user's files. */
  public Linker(List<Unit> units, Library library, DataModel model) {
    this.library = library;
    types = new Types(model);
    assemblerNames = new AssemblerNames(library, user);
    for (Unit unit : units) {
      read(unit);
    }
    assemblerNames.check();
  }

  private void read(Unit unit) {
    if (!files.containsKey(unit)) {
      Scope file = new Scope(null);
      files.put(unit, file);
      new Context(this, unit, file).declarations.file();
    }
  }

  /** The data model's types. */
  public Types types() {
    return types;
  }

  /** The models. */
  public Library library() {
    return library;
  }

  /** What the user should know about the code that has been read so far. */
  public Set<Warning> warnings() {
    return warnings;
  }

  Externals externals(Unit unit) {
    return unit.isLibrary() ? models : user;
  }

  /** The user's function with external linkage that has this name. */
  public Optional<Function> function(String name) {
    Function found = user.functions.get(name);
    return found == null ? Optional.empty() : Optional.of(found);
  }

  /** The library's model of a function. */
  public Optional<Function> model(String name) {
    Optional<Unit> unit = library.model(name);
    if (unit.isEmpty()) {
      return Optional.empty();
    }
    read(unit.get());
    Function found = models.functions.get(name);
    return found != null && found.isDefined() ? Optional.of(found) : Optional.empty();
  }

  /** The function that a call runs: this one, unless it has no body and a model has. */
  public Function definition(Function function) {
    return function.isDefined() ? function : model(function.name).orElse(function);
  }

  /** The object that a name stands for: this one, unless only a model defines it. */
  public Variable definition(Variable variable) {
    Optional<Unit> unit = variable.defined ? Optional.empty() : library.model(variable.name);
    if (unit.isEmpty()) {
      return variable;
    }
    read(unit.get());
    return models.variables.getOrDefault(variable.name, variable);
  }

  /** The functions that run before {@code main}, in order. */
  public List<Function> constructors() {
    return flatten(constructors);
  }

  /** The functions that run at exit, in order. */
  public List<Function> destructors() {
    List<Function> all = flatten(destructors);
    Collections.reverse(all);
    return all;
  }

  private static List<Function> flatten(Map<Long, List<Function>> byPriority) {
    List<Function> all = new ArrayList<>();
    for (List<Function> some : byPriority.values()) {
      all.addAll(some);
    }
    return all;
  }

  /** The user's translation units. */
  public List<Unit> units() {
    List<Unit> units = new ArrayList<>();
    for (Unit unit : files.keySet()) {
      if (!unit.isLibrary()) {
        units.add(unit);
      }
    }
    return units;
  }

  /** The objects, functions and enum constants that a unit declares outside its functions. */
  public Map<String, Expression> declaredIn(Unit unit) {
    Map<String, Expression> found = new LinkedHashMap<>();
    for (Map.Entry<String, Scope.Symbol> entry : scopeOf(unit).symbols.entrySet()) {
      Expression meaning = entry.getValue().expression();
      if (meaning != null) {
        found.put(entry.getKey(), meaning);
      }
    }
    return found;
  }

  /** Whether an enum constant is one of a built-in header's. */
  public boolean isBuiltInConstant(String name) {
    Origin origin = enumerators.get(name);
    return origin != null && origin.isBuiltIn();
  }

  private Scope scopeOf(Unit unit) {
    return files.getOrDefault(unit, new Scope(null));
  }

  /**
   * Reads a proposition as a condition at the end of a unit.
   *
   * @param aliases the objects that stand for the locals that it mentions
   */
  public Expression condition(Unit unit, Proposition.Value value, Map<String, Variable> aliases) {
    Scope scope = new Scope(null);
    for (Unit other : units()) {
      scope.symbols.putAll(scopeOf(other).symbols);
      scope.tags.putAll(scopeOf(other).tags);
    }
    scope.symbols.putAll(scopeOf(unit).symbols);
    scope.tags.putAll(scopeOf(unit).tags);
    for (Map.Entry<String, Variable> alias : aliases.entrySet()) {
      Variable variable = alias.getValue();
      scope.symbols.put(
          alias.getKey(), Scope.Symbol.of(new Expression.Named(variable.type, variable)));
    }
    Context context = new Context(this, unit, scope);
    context.spelledAt = value.names();
    return context.expressions.condition(unit.expression(value.expression(), value.location()));
  }
}
