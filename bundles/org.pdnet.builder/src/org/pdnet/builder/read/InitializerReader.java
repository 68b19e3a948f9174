package org.pdnet.builder.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.c.ICASTArrayDesignator;
import org.eclipse.cdt.core.dom.ast.c.ICASTDesignatedInitializer;
import org.eclipse.cdt.core.dom.ast.c.ICASTDesignator;
import org.eclipse.cdt.core.dom.ast.c.ICASTFieldDesignator;
import org.eclipse.cdt.core.dom.ast.gnu.c.IGCCASTArrayRangeDesignator;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.tree.Effects;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Initializer;
import org.pdnet.builder.tree.Shape;
import org.pdnet.builder.tree.Struct;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Place;

/** Reads one initialiser, with its designators and left-out braces, into parts at offsets. */
final class InitializerReader {
  private static final int MOST_PARTS = 1 << 22;

  private final Context context;
  private final List<Initializer.Part> parts = new ArrayList<>();

  /** A range designator places one clause many times, but it is read once. */
  private final Map<IASTExpression, @Nullable Expression> expressions = new IdentityHashMap<>(4);

  /** The member that was last designated in each union, by its type and offset. */
  private final Map<List<Object>, @Nullable Long> unionMembers = new HashMap<>();

  private long extent;
  private boolean repeating;

  /** An array or struct that is being filled, and which of its elements or members is next. */
  private static final class Level {
    final Type type;
    final long offset;
    long index;

    Level(Type type, long offset) {
      this.type = type;
      this.offset = offset;
    }

    boolean isFull() {
      return type.shape() instanceof Shape.Array array
          ? array.length() != Shape.Array.UNKNOWN && index >= array.length()
          : index >= ((Struct) type.shape()).fields().size();
    }

    /** The next element or member, with its offset in the whole object. */
    Struct.Field next() {
      if (type.shape() instanceof Struct struct) {
        Struct.Field field = struct.fields().get((int) index);
        return new Struct.Field("", field.type(), offset + field.offset(), field.bits(), false);
      }
      return new Struct.Field(
          "", type.target(), offset + index * type.target().bytes(), null, false);
    }

    void advance() {
      index = type.shape() instanceof Struct s && s.isUnion() ? s.fields().size() : index + 1;
    }
  }

  InitializerReader(Context context) {
    this.context = context;
  }

  /** The type that {@code __auto_type} takes from an initialiser. */
  Type typeOf(@Nullable IASTInitializerClause clause) {
    if (!(clause instanceof IASTExpression expression)) {
      throw new Invalid("__auto_type needs an expression to take its type from");
    }
    return context.conversions.value(expression(expression)).type();
  }

  /** Reads the initialiser of an object that is not automatic. */
  Initializer readConstant(Variable variable, IASTInitializerClause clause) {
    boolean outer = context.constantOnly;
    context.constantOnly = true;
    Initializer initializer = read(variable, clause);
    context.constantOnly = outer;
    return initializer;
  }

  /** Reads an initialiser, which also gives the variable its length if it lacks one. */
  Initializer read(Variable variable, IASTInitializerClause clause) {
    Type type = variable.type;
    if (type.isVariable() || !type.isComplete() && !type.isArray()) {
      throw new Invalid("an object of type '" + type + "' cannot be initialised");
    }
    Struct.Field whole = new Struct.Field("", type, 0, null, false);
    if (!fill(whole, clause)) {
      throw context.refusal(clause, "this cannot initialise an object of type '" + type + "'");
    }
    if (!type.isComplete()) {
      long each = Math.max(1, type.target().bytes());
      variable.type = type.target().array((extent + each - 1) / each);
    }
    if (type.isScalar()
        && type.is(Type.CONST)
        && !type.is(Type.VOLATILE)
        && !variable.weak
        && parts.size() == 1
        && parts.get(0).value() instanceof Expression.Constant constant) {
      variable.constant = constant;
    }
    boolean braced = type.isArray() || clause instanceof IASTInitializerList && !type.isScalar();
    return new Initializer(parts, braced, extent);
  }

  private Expression expression(IASTExpression node) {
    Expression known = expressions.get(node);
    if (known == null) {
      known = context.expressions.read(node);
      if (repeating && (Effects.calls(known) || Effects.assigns(known))) {
        known = new Expression.Unmodelled(known.type(), "a range's initialiser has side effects");
      }
      expressions.put(node, known);
    }
    return known;
  }

  /** Initialises a subobject, unless the clause is meant for the first thing inside it. */
  private boolean fill(Struct.Field target, IASTInitializerClause clause) {
    Type type = target.type();
    if (clause instanceof IASTInitializerList list) {
      list(target, list.getClauses());
      return true;
    }
    if (!(clause instanceof IASTExpression node)) {
      throw context.refusal(clause, "only an array, a struct or a union takes a designator");
    }
    Expression given = expression(node);
    if (type.isArray()) {
      return string(target, given);
    } else if (type.isStruct() && given.type().shape() != type.shape()) {
      return false;
    }
    try {
      add(
          target.offset(),
          target.bits(),
          context.conversions.to(type, context.conversions.value(given)));
    } catch (Invalid invalid) {
      throw invalid.at(context.origin(node));
    }
    return true;
  }

  private boolean string(Struct.Field target, Expression given) {
    Type element = target.type().target();
    Initializer text =
        given instanceof Expression.Named named && named.variable().role == Place.Role.LITERAL
            ? named.variable().initializer
            : null;
    if (text == null || !element.isInteger() || element.bytes() != given.type().target().bytes()) {
      return false;
    }
    clear(target);
    for (Initializer.Part part : text.parts()) {
      if (!target.type().isComplete() || part.offset() < target.type().bytes()) {
        add(target.offset() + part.offset(), null, part.value());
      }
    }
    return true;
  }

  private void add(long offset, @Nullable Access bits, Expression value) {
    if (parts.size() > MOST_PARTS) {
      throw new Invalid("this initialiser has more than the limit of " + MOST_PARTS + " values");
    }
    extent = Math.max(extent, offset + (bits == null ? value.type().bytes() : bits.bytes()));
    if (!context.constantOnly || isConstant(value)) {
      parts.add(new Initializer.Part(offset, bits, value));
      return;
    }
    Initializer copied =
        value instanceof Expression.Read read
                && read.object() instanceof Expression.Named named
                && (named.variable().name.isEmpty() || named.type().is(Type.CONST))
            ? named.variable().initializer
            : null;
    if (copied == null) {
      throw new Invalid("the initialiser of a static object must be a constant");
    }
    for (Initializer.Part part : copied.parts()) {
      parts.add(new Initializer.Part(offset + part.offset(), part.bits(), part.value()));
    }
  }

  private static boolean isConstant(Expression value) {
    if (value instanceof Expression.Named named) {
      return named.variable().storage == Variable.Storage.STATIC;
    }
    boolean pure =
        value.isObject() && !(value instanceof Expression.Literal)
            || value instanceof Expression.Constant
            || value instanceof Expression.AddressOf
            || value instanceof Expression.Cast
            || value instanceof Expression.Move
            || value instanceof Expression.Binary
            || value instanceof Expression.Conditional
            || value instanceof Expression.Unmodelled;
    for (Expression operand : Effects.operands(value)) {
      pure &= isConstant(operand);
    }
    return pure;
  }

  /** Braces start a subobject afresh, whatever an earlier designator put into it. */
  private void clear(Struct.Field target) {
    long end = target.offset() + target.type().bytes();
    if (target.offset() < extent && target.bits() == null) {
      parts.removeIf(part -> part.offset() >= target.offset() && part.offset() < end);
    }
  }

  private void list(Struct.Field target, IASTInitializerClause[] clauses) {
    Type type = target.type();
    if (!type.isArray() && !type.isStruct()) {
      if (clauses.length > 0) {
        fill(target, clauses[0]);
      } else {
        add(target.offset(), target.bits(), context.conversions.to(type, Conversions.integer(0)));
      }
      return;
    }
    if (type.isArray()
        && clauses.length > 0
        && clauses[0] instanceof IASTExpression first
        && string(target, expression(first))) {
      return;
    }
    clear(target);
    if (type.isComplete()) {
      extent = Math.max(extent, target.offset() + Math.min(1, type.bytes()));
    }
    Deque<Level> path = new ArrayDeque<>(List.of(new Level(type, target.offset())));
    for (IASTInitializerClause clause : clauses) {
      if (clause instanceof ICASTDesignatedInitializer designated) {
        trim(path, 1);
        designate(path, designated, 0);
      } else {
        place(path, clause);
      }
    }
  }

  private static void trim(Deque<Level> path, int depth) {
    while (path.size() > depth) {
      path.pop();
    }
  }

  /** Puts a clause at the next place that takes it. GCC drops one that finds none. */
  private void place(Deque<Level> path, IASTInitializerClause clause) {
    while (true) {
      Level level = path.element();
      if (!level.isFull()) {
        Struct.Field next = level.next();
        if (fill(next, clause)) {
          level.advance();
          return;
        } else if (!level.type.isComplete() && next.type().bytes() == 0) {
          return;
        }
        path.push(new Level(next.type(), next.offset()));
      } else if (path.size() == 1) {
        return;
      } else {
        path.pop();
        path.element().advance();
      }
    }
  }

  /** Follows the designators from one of them on, and places their operand. */
  private void designate(Deque<Level> path, ICASTDesignatedInitializer clause, int position) {
    ICASTDesignator[] designators = clause.getDesignators();
    if (position == designators.length) {
      place(path, clause.getOperand());
      return;
    }
    ICASTDesignator designator = designators[position];
    if (position > 0) {
      descend(path, designator);
    }
    if (designator instanceof ICASTFieldDesignator field) {
      member(path, field.getName());
      designate(path, clause, position + 1);
      return;
    }
    long low;
    long high;
    if (designator instanceof IGCCASTArrayRangeDesignator range) {
      low = context.expressions.constant(range.getRangeFloor());
      high = context.expressions.constant(range.getRangeCeiling());
    } else {
      low =
          context.expressions.constant(
              ((ICASTArrayDesignator) designator).getSubscriptExpression());
      high = low;
    }
    Level level = path.element();
    level.index = high;
    if (!level.type.isArray() || low < 0 || high > Integer.MAX_VALUE || level.isFull()) {
      throw context.refusal(designator, "'" + level.type + "' has no such element");
    }
    int depth = path.size();
    boolean outer = repeating;
    repeating |= low < high;
    for (long index = low; index <= high; index++) {
      trim(path, depth);
      level.index = index;
      designate(path, clause, position + 1);
    }
    repeating = outer;
  }

  private void descend(Deque<Level> path, IASTNode where) {
    Struct.Field next = path.element().next();
    if (!next.type().isArray() && !next.type().isStruct()) {
      throw context.refusal(where, "'" + next.type() + "' has no members or elements");
    }
    path.push(new Level(next.type(), next.offset()));
  }

  private void member(Deque<Level> path, IASTName name) {
    List<Struct.Field> fields = context.expressions.path(path.element().type, name);
    for (int i = 0; i < fields.size(); i++) {
      if (i > 0) {
        descend(path, name);
      }
      Level level = path.element();
      Struct struct = (Struct) level.type.shape();
      level.index = 0;
      while (struct.fields().get((int) level.index) != fields.get(i)) {
        level.index++;
      }
      if (struct.isUnion() && changesMember(level)) {
        clear(new Struct.Field("", level.type, level.offset, null, false));
      }
    }
  }

  /** Notes which member of a union is initialised, and tells whether another one was before. */
  private boolean changesMember(Level union) {
    Long before = unionMembers.put(List.of(union.type.shape(), union.offset), union.index);
    return union.index != (before == null ? 0 : before);
  }
}
