package org.pdnet.builder.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.parse.Unit;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Label;
import org.pdnet.builder.tree.Origin;
import org.pdnet.builder.tree.References;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Place;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.text.NearMiss;

/** The state of reading one file's declarations, one function's body, or one atom. */
final class Context {
  final Linker linker;
  final Unit unit;
  final Types types;
  final Scope file;
  final Conversions conversions;
  final Operators operators;
  final TypeReader typeReader;
  final ExpressionReader expressions;
  final Declarations declarations;

  /** The function's parameters and variables so far. */
  final List<Variable> locals = new ArrayList<>();

  final List<Label> addressedLabels = new ArrayList<>();

  /** Assignments to the lengths of variable arrays, which whoever read the type must run. */
  private final List<Expression> lengths = new ArrayList<>();

  Scope scope;
  References references = new References();

  /** The reader of the function that this is in, if any. */
  @Nullable BodyReader body;

  /** Whether this is inside the initialiser of an object that is not automatic. */
  boolean constantOnly;

  /** Where an atom's identifiers stand. */
  Map<String, Location> spelledAt = Map.of();

  Context(Linker linker, Unit unit, Scope file) {
    this.linker = linker;
    this.unit = unit;
    this.file = file;
    types = linker.types();
    scope = file;
    conversions = new Conversions(types);
    operators = new Operators(types, conversions);
    typeReader = new TypeReader(this);
    expressions = new ExpressionReader(this);
    declarations = new Declarations(this);
  }

  Origin origin(IASTNode node) {
    return new Origin(unit, node);
  }

  Refusal refusal(IASTNode node, String reason) {
    return new Refusal(unit.location(node), reason);
  }

  /** A refusal of a name that is none of the known ones. */
  Refusal unknown(IASTName name, String reason, Collection<String> known) {
    Location location = spelledAt.getOrDefault(name.toString(), unit.location(name));
    return new Refusal(location, reason, NearMiss.of(name.toString(), known));
  }

  BodyReader body() {
    BodyReader reader = body;
    if (reader == null) {
      throw new Invalid("this is only allowed inside a function");
    }
    return reader;
  }

  Variable temporary(Type type, IASTNode node) {
    return new Variable("", type, Variable.Storage.AUTOMATIC, Place.Role.HIDDEN, origin(node));
  }

  /** Evaluates a scalar once, for a body that may use it many times. */
  Expression let(Expression value, IASTNode node, UnaryOperator<Expression> user) {
    if (value instanceof Expression.Constant || !value.type().isScalar()) {
      return user.apply(value);
    }
    Variable name = temporary(value.type(), node);
    Expression result = user.apply(Conversions.valueOf(name));
    return new Expression.Let(result.type(), name, value, result);
  }

  /** A variable that holds the length of a variable array, once {@link #takeLengths} is run. */
  Variable lengthOf(Expression length, IASTNode node) {
    Variable count = temporary(types.size(), node);
    Expression target = new Expression.Named(count.type, count);
    lengths.add(new Expression.Assign(count.type, target, conversions.to(count.type, length)));
    return count;
  }

  int pendingLengths() {
    return lengths.size();
  }

  /** The assignments that were noted since {@link #pendingLengths} gave the mark. */
  List<Expression> takeLengths(int mark) {
    List<Expression> noted = lengths.subList(mark, lengths.size());
    List<Expression> taken = List.copyOf(noted);
    noted.clear();
    return taken;
  }
}
