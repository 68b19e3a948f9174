package org.pdnet.builder.read;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Origin;
import org.pdnet.builder.tree.Shape;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Operator;
import org.pdnet.core.net.Place;

/** The types of C's operators. Operands are values, and constants are folded. */
final class Operators {
  private final Types types;
  private final Conversions conversions;
  private final Map<Expression, Integer> widths = new IdentityHashMap<>();

  Operators(Types types, Conversions conversions) {
    this.types = types;
    this.conversions = conversions;
  }

  Expression apply(Operator operator, Expression left, Expression right) {
    return apply(operator, left, right, false);
  }

  /** A binary operator; {@code swapped} makes {@code >} of {@code <}. */
  Expression apply(Operator operator, Expression left, Expression right, boolean swapped) {
    Type a = left.type();
    Type b = right.type();
    if (a.isOpaque() || b.isOpaque()) {
      Type opaque = a.isOpaque() ? a : b;
      return Conversions.unmodelled(operator.compares() ? Types.INT : opaque, opaque);
    }
    if (a.isPointer() && !b.isFloating() && b.isScalar() || b.isPointer() && a.isInteger()) {
      return onPointer(operator, left, right, swapped);
    }
    boolean onFloats = operator.compares() || operator.ordinal() <= Operator.DIVIDE.ordinal();
    if (onFloats ? !a.isArithmetic() || !b.isArithmetic() : !a.isInteger() || !b.isInteger()) {
      throw mismatch(operator, a, b);
    }
    if (operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT) {
      Expression shifted = conversions.promoted(left);
      Expression count = conversions.to(shifted.type(), right);
      return narrowed(fold(shifted.type(), operator, shifted, count, false), width(left));
    }
    Type common = types.common(a, b);
    if (common.isLongDouble() && !operator.compares()) {
      // Not folded: the lowering checks that a double holds the result.
      return new Expression.Binary(
          common, operator, conversions.to(common, left), conversions.to(common, right), false);
    }
    int width = common.isInteger() ? Math.max(width(left), width(right)) : Long.SIZE;
    return narrowed(
        fold(
            operator.compares() ? Types.INT : common,
            operator,
            narrowed(conversions.to(common, left), width),
            narrowed(conversions.to(common, right), width),
            swapped),
        width);
  }

  /** GCC computes with a bit-field that is wider than an int in that bit-field's own width. */
  private int width(Expression value) {
    if (value instanceof Expression.Read read && read.object() instanceof Expression.Member m) {
      Access bits = m.field().bits();
      if (bits != null) {
        return Math.max(Integer.SIZE, bits.bits());
      }
    }
    Integer known = widths.get(value);
    return known != null ? known : Math.max(Integer.SIZE, Byte.SIZE * (int) value.type().bytes());
  }

  private Expression narrowed(Expression value, int width) {
    Type type = value.type();
    if (width == Long.SIZE || type.bytes() < Long.BYTES) {
      return value;
    }
    Expression spare = new Expression.Constant(type, Long.SIZE - width);
    Expression top = fold(type, Operator.SHIFT_LEFT, value, spare, false);
    Expression result = fold(type, Operator.SHIFT_RIGHT, top, spare, false);
    widths.put(result, width);
    return result;
  }

  private static Invalid mismatch(Operator operator, Type left, Type right) {
    return new Invalid(
        "'" + operator.symbol() + "' cannot combine '" + left + "' and '" + right + "'");
  }

  private static Expression fold(
      Type type, Operator operator, Expression left, Expression right, boolean swapped) {
    if (left instanceof Expression.Constant a && right instanceof Expression.Constant b) {
      boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
      if (!divides || b.value() != 0 || type.isFloating()) {
        long first = swapped ? b.value() : a.value();
        long second = swapped ? a.value() : b.value();
        return new Expression.Constant(type, operator.apply(a.type().scalar(), first, second));
      }
    }
    return new Expression.Binary(type, operator, left, right, swapped);
  }

  private Expression onPointer(
      Operator operator, Expression left, Expression right, boolean swapped) {
    Type pointer = left.type().isPointer() ? left.type() : right.type();
    boolean both = left.type().isPointer() && right.type().isPointer();
    if (operator.compares()) {
      Expression a = conversions.to(pointer, left);
      return fold(Types.INT, operator, a, conversions.to(pointer, right), swapped);
    } else if (operator == Operator.ADD && !both) {
      return left.type().isPointer() ? move(left, right, 1) : move(right, left, 1);
    } else if (operator != Operator.SUBTRACT || !left.type().isPointer()) {
      throw mismatch(operator, left.type(), right.type());
    } else if (!both) {
      return move(left, right, -1);
    }
    Type type = types.difference();
    Expression bytes = apply(operator, conversions.to(type, left), conversions.to(type, right));
    Expression size = conversions.to(type, conversions.sizeOf(pointer.target()));
    return apply(Operator.DIVIDE, bytes, size);
  }

  /** A pointer moved forward or back by so many elements. */
  Expression move(Expression pointer, Expression index, int direction) {
    Type type = pointer.type();
    Expression size = conversions.sizeOf(type.target());
    if (!(size instanceof Expression.Constant fixed)) {
      Type signed = types.difference();
      Expression count = conversions.to(signed, index);
      Expression bytes = apply(Operator.MULTIPLY, count, conversions.to(signed, size));
      return new Expression.Move(type, pointer, bytes, direction);
    }
    long scale = direction * fixed.value();
    if (pointer instanceof Expression.Constant base && index instanceof Expression.Constant by) {
      return new Expression.Constant(type, type.scalar().wrap(base.value() + by.value() * scale));
    }
    return new Expression.Move(type, pointer, index, scale);
  }

  Expression negate(Expression value) {
    Type type = value.type();
    if (type.isFloating()) {
      // Unlike 0 - x, this gives -0.0 for 0.0.
      Expression minusOne = new Expression.Constant(type, type.scalar().ofDouble(-1));
      return fold(type, Operator.MULTIPLY, value, minusOne, false);
    }
    return apply(Operator.SUBTRACT, Conversions.integer(0), value);
  }

  Expression and(Expression left, Expression right) {
    return select(Types.INT, left, conversions.truth(right), Conversions.integer(0));
  }

  Expression or(Expression left, Expression right) {
    return select(Types.INT, left, Conversions.integer(1), conversions.truth(right));
  }

  Expression conditional(Expression condition, Expression then, Expression otherwise) {
    Type type = commonType(then, otherwise);
    return select(type, condition, conversions.to(type, then), conversions.to(type, otherwise));
  }

  private Expression select(Type type, Expression test, Expression then, Expression otherwise) {
    Expression condition = conversions.condition(test);
    if (condition instanceof Expression.Constant constant) {
      return constant.value() != 0 ? then : otherwise;
    }
    return new Expression.Conditional(type, condition, then, otherwise);
  }

  private Type commonType(Expression then, Expression otherwise) {
    Type a = then.type();
    Type b = otherwise.type();
    if (a.isVoid() || b.isVoid()) {
      return Type.VOID;
    } else if (a.isArithmetic() && b.isArithmetic()) {
      return types.common(a, b);
    } else if (!a.isPointer() || !b.isPointer()) {
      return b.isPointer() || b.isOpaque() ? b : a;
    } else if (isNull(then) || isNull(otherwise)) {
      return isNull(then) ? b : a;
    }
    boolean alike = Types.compatible(a.target().unqualified(), b.target().unqualified());
    Type target = alike ? a.target() : Type.VOID;
    return types.pointerTo(target.qualified(a.target().qualifiers() | b.target().qualifiers()));
  }

  private static boolean isNull(Expression pointer) {
    return pointer instanceof Expression.Constant constant
        && constant.value() == 0
        && constant.type().target().isVoid();
  }

  static Expression comma(Expression first, Expression second) {
    return new Expression.Comma(second.type(), first, second);
  }

  /** A value, after the effects of some others. */
  static Expression after(List<Expression> effects, Expression value) {
    Expression result = value;
    for (int i = effects.size() - 1; i >= 0; i--) {
      result = comma(effects.get(i), result);
    }
    return result;
  }

  Expression deref(Expression pointer) {
    if (!pointer.type().isPointer()) {
      throw new Invalid("'" + pointer.type() + "' is not a pointer");
    }
    return new Expression.Deref(pointer.type().target(), pointer);
  }

  /** A subscript. Here the operands may be objects, since an array knows its length. */
  Expression subscript(Expression base, Expression subscript) {
    if (base.type().isInteger() && !subscript.type().isInteger()) {
      return subscript(subscript, base);
    }
    Expression index = conversions.value(subscript);
    if (base.type().isOpaque() || index.type().isOpaque()) {
      Type opaque = base.type().isOpaque() ? base.type() : index.type();
      Type pointer =
          base.type().isOpaque() ? types.pointerTo(opaque) : conversions.value(base).type();
      return deref(Conversions.unmodelled(pointer, opaque));
    } else if (!base.type().isArray() && !base.type().isPointer()) {
      throw new Invalid("'" + base.type() + "' is neither an array nor a pointer");
    } else if (!index.type().isInteger()) {
      throw new Invalid("a subscript must be an integer");
    }
    if (base.type().shape() instanceof Shape.Array array
        && array.length() > 0
        && !base.type().isVariable()
        && !runsOn(base)) {
      return new Expression.Element(array.element(), base, index, array.length());
    }
    return deref(move(conversions.value(base), index, 1));
  }

  /** A last member may be longer than declared, but only in a block that a pointer leads to. */
  private static boolean runsOn(Expression array) {
    Expression whole = array;
    while (whole instanceof Expression.Member member && member.field().open()) {
      whole = member.struct();
    }
    return whole != array && whole instanceof Expression.Deref;
  }

  Expression assign(Expression object, Expression value) {
    checkAssignable(object);
    Type type = Conversions.valueType(object);
    Expression converted = conversions.to(object.type(), value);
    return type.isOpaque()
        ? Conversions.unmodelled(type, type)
        : new Expression.Assign(type, object, converted);
  }

  /** An assignment of a value that depends on the old one. */
  Expression update(
      Expression object,
      Expression operand,
      BinaryOperator<Expression> combine,
      boolean givesOld,
      Origin origin) {
    checkAssignable(object);
    Type type = Conversions.valueType(object);
    Variable.Storage storage = Variable.Storage.AUTOMATIC;
    Variable old = new Variable("", type, storage, Place.Role.HIDDEN, origin);
    Variable argument = new Variable("", operand.type(), storage, Place.Role.HIDDEN, origin);
    Expression combined = combine.apply(Conversions.valueOf(old), Conversions.valueOf(argument));
    Expression result = conversions.to(object.type(), combined);
    if (result instanceof Expression.Unmodelled) {
      return result;
    }
    return new Expression.Update(type, object, operand, old, argument, result, givesOld);
  }

  private static void checkAssignable(Expression object) {
    Type type = object.type();
    if (!object.isObject() || type.isArray() || type.isFunction() || type.isVoid()) {
      throw new Invalid("this cannot be assigned to");
    } else if (type.is(Type.CONST)) {
      throw new Invalid("this is const, so it cannot be assigned to");
    } else if (object instanceof Expression.Named named) {
      named.variable().reassigned = true;
    }
  }
}
