package org.pdnet.builder.observe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.cdt.core.dom.ast.ASTVisitor;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTLabelStatement;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.parse.Unit;
import org.pdnet.builder.read.Linker;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Function;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.text.NearMiss;

/** The functions, labels and statements that the user wrote, whether or not they can run. */
public final class Outline {
  /** A function's definition, and what is written inside it. */
  record Entry(
      Unit unit,
      Function function,
      IASTFunctionDefinition node,
      Map<String, IASTStatement> labels,
      List<IASTStatement> statements,
      Set<String> locals) {}

  private final Linker linker;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> functions = new TreeSet<>();

  /** Looks through the user's files. */
  public Outline(Linker linker) {
    this.linker = linker;
    for (Unit unit : linker.units()) {
      Map<String, Expression> declared = linker.declaredIn(unit);
      for (IASTDeclaration declaration : unit.ast().getDeclarations()) {
        if (declaration instanceof IASTFunctionDefinition definition
            && !unit.isBuiltIn(definition)
            && declared.get(nameOf(definition.getDeclarator()))
                instanceof Expression.FunctionName name) {
          Entry entry =
              new Entry(
                  unit,
                  name.function(),
                  definition,
                  new TreeMap<>(),
                  new ArrayList<>(),
                  new TreeSet<>());
          entries.add(entry);
          functions.add(name.function().name);
          definition.accept(new Collector(entry));
        }
      }
    }
  }

  private static String nameOf(IASTDeclarator declarator) {
    IASTDeclarator nested = declarator.getNestedDeclarator();
    return nested == null ? declarator.getName().toString() : nameOf(nested);
  }

  private final class Collector extends ASTVisitor {
    private final Entry entry;

    Collector(Entry entry) {
      this.entry = entry;
      shouldVisitStatements = true;
      shouldVisitDeclarators = true;
      shouldVisitExpressions = true;
    }

    @Override
    public int visit(@Nullable IASTStatement statement) {
      if (statement instanceof IASTLabelStatement labelled) {
        entry.labels().putIfAbsent(labelled.getName().toString(), labelled);
      }
      if (statement != null) {
        entry.statements().add(statement);
      }
      return PROCESS_CONTINUE;
    }

    @Override
    public int visit(@Nullable IASTDeclarator declarator) {
      if (declarator != null
          && !(declarator instanceof IASTFunctionDeclarator)
          && !(declarator.getParent().getParent() instanceof IASTCompositeTypeSpecifier)) {
        String name = declarator.getName().toString();
        if (!name.isEmpty() && !name.startsWith("__")) {
          entry.locals().add(name);
        }
      }
      return PROCESS_CONTINUE;
    }

    @Override
    public int visit(@Nullable IASTExpression expression) {
      if (expression instanceof IASTFunctionCallExpression call
          && call.getFunctionNameExpression() instanceof IASTIdExpression id
          && !entry.locals().contains(id.getName().toString())) {
        functions.add(id.getName().toString());
      }
      return PROCESS_CONTINUE;
    }
  }

  List<Entry> entries() {
    return entries;
  }

  /** The definitions of a function; a static one may have several. */
  List<Entry> entries(String function, Location where) {
    List<Entry> found = new ArrayList<>();
    Set<String> defined = new TreeSet<>();
    for (Entry entry : entries) {
      defined.add(entry.function().name);
      if (entry.function().name.equals(function)) {
        found.add(entry);
      }
    }
    if (found.isEmpty()) {
      Location name =
          new Location(
              where.file(),
              where.line(),
              where.column(),
              where.line(),
              where.column() + function.length());
      throw new Refusal(
          where.line() == 0 ? where : name,
          "no function '" + function + "' is defined",
          NearMiss.of(function, defined));
    }
    return found;
  }

  /** The functions that are defined or called. */
  public List<String> functions() {
    return List.copyOf(functions);
  }

  /** The user's own globals or, if not {@code objects}, enum constants. */
  public List<String> declared(boolean objects) {
    Set<String> names = new TreeSet<>();
    for (Unit unit : linker.units()) {
      for (Map.Entry<String, Expression> name : linker.declaredIn(unit).entrySet()) {
        Expression meaning = name.getValue();
        if (objects
            ? meaning instanceof Expression.Named named && !named.variable().origin.isBuiltIn()
            : meaning instanceof Expression.Constant && !linker.isBuiltInConstant(name.getKey())) {
          names.add(name.getKey());
        }
      }
    }
    return List.copyOf(names);
  }

  /** By function, its labels or, if not {@code labels}, its parameters and locals. */
  public Map<String, List<String>> byFunction(boolean labels) {
    Map<String, List<String>> names = new TreeMap<>();
    for (Entry entry : entries) {
      Set<String> own = labels ? entry.labels().keySet() : entry.locals();
      if (!own.isEmpty()) {
        names.put(entry.function().name, List.copyOf(own));
      }
    }
    return names;
  }
}
