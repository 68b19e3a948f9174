package org.pdnet.builder.read;

import java.util.OptionalLong;
import org.pdnet.builder.tree.Effects;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Shape;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Operator;

/** C's conversions, made explicit, and folded where the operand is a constant. */
final class Conversions {
  private final Types types;

  Conversions(Types types) {
    this.types = types;
  }

  static Expression integer(long value) {
    return new Expression.Constant(Types.INT, value);
  }

  static Expression valueOf(Variable variable) {
    return new Expression.Read(variable.type, new Expression.Named(variable.type, variable));
  }

  static Expression unmodelled(Type result, Type culprit) {
    return new Expression.Unmodelled(result, "values of type '" + culprit + "' are not modelled");
  }

  /** The value of an expression: an object is read, and an array or function decays. */
  Expression value(Expression expression) {
    Type type = expression.type();
    if (!expression.isObject()) {
      return expression;
    } else if (type.isArray()) {
      return address(expression, types.pointerTo(type.target()));
    } else if (type.isFunction()) {
      return address(expression, types.pointerTo(type));
    } else if (type.isOpaque()) {
      return unmodelled(type, type);
    } else if (type.isVoid()) {
      return new Expression.Cast(Type.VOID, address(expression, types.pointerTo(type)));
    } else if (!type.isComplete()) {
      throw new Invalid("'" + type + "' is an incomplete type");
    }
    if (expression instanceof Expression.Named named) {
      Expression constant = named.variable().constant;
      if (constant != null) {
        return constant;
      }
    }
    return new Expression.Read(valueType(expression), expression);
  }

  /** The type of an object's value. A bit-field that fits an int is one. */
  static Type valueType(Expression object) {
    Access bits = object instanceof Expression.Member member ? member.field().bits() : null;
    if (bits != null && bits.bits() <= (bits.signed() ? 32 : 31)) {
      return Types.INT;
    }
    return object.type().unqualified();
  }

  /** A pointer to an object or a function. */
  Expression address(Expression object, Type pointer) {
    if (object instanceof Expression.Deref deref) {
      return to(pointer, deref.pointer());
    }
    OptionalLong fixed = fixedAddress(object);
    if (fixed.isPresent()) {
      return new Expression.Constant(pointer, pointer.scalar().wrap(fixed.getAsLong()));
    }
    Expression root = object;
    while (root instanceof Expression.Member || root instanceof Expression.Element) {
      root = Effects.operands(root).get(0);
    }
    if (root instanceof Expression.Named named) {
      named.variable().exposed = true;
    } else if (root instanceof Expression.Literal literal) {
      literal.variable().exposed = true;
    }
    return new Expression.AddressOf(pointer, object);
  }

  /** The address of a part of an object at a constant address, which is how offsetof is spelled. */
  private static OptionalLong fixedAddress(Expression object) {
    if (object instanceof Expression.Deref deref
        && deref.pointer() instanceof Expression.Constant base) {
      return OptionalLong.of(base.value());
    }
    long offset;
    if (object instanceof Expression.Member member) {
      offset = member.field().offset();
    } else if (object instanceof Expression.Element element
        && element.index() instanceof Expression.Constant index) {
      offset = index.value() * element.type().bytes();
    } else {
      return OptionalLong.empty();
    }
    OptionalLong base = fixedAddress(Effects.operands(object).get(0));
    return base.isPresent() ? OptionalLong.of(base.getAsLong() + offset) : base;
  }

  /** A value converted as by a cast or an assignment. */
  Expression to(Type wanted, Expression value) {
    Type type = wanted.unqualified();
    Type from = value.type();
    if (Types.identical(type.shape(), from.shape())) {
      return value;
    } else if (type.isVoid()) {
      return new Expression.Cast(type, value);
    } else if (value instanceof Expression.Unmodelled unmodelled) {
      return new Expression.Unmodelled(type, unmodelled.reason());
    } else if (type.isOpaque() || from.isOpaque()) {
      return unmodelled(type, type.isOpaque() ? type : from);
    } else if (from.isVoid()) {
      throw new Invalid("a void expression has no value");
    } else if (!type.isScalar()
        || !from.isScalar()
        || type.isPointer() && from.isFloating()
        || type.isFloating() && from.isPointer()) {
      throw new Invalid("cannot convert '" + from + "' to '" + type + "'");
    } else if (type.isBool()) {
      return compare(type, Operator.NOT_EQUAL, value);
    } else if (type.isLongDouble() && !from.isFloating() && !fitsDouble(value)) {
      return unmodelled(type, type);
    } else if (from.isPointer() && type.isInteger() && type.bytes() > from.bytes()) {
      // GCC widens a pointer as if it were signed.
      return to(type, to(types.difference(), value));
    } else if (value instanceof Expression.Constant constant) {
      return new Expression.Constant(type, type.scalar().convert(from.scalar(), constant.value()));
    }
    return new Expression.Cast(type, value);
  }

  /** What is no constant is checked when it is converted. */
  private static boolean fitsDouble(Expression integer) {
    return !(integer instanceof Expression.Constant constant)
        || constant.value() >>> 53 == 0
        || constant.value() >> 53 == -1 && integer.type().scalar().isSigned();
  }

  Expression promoted(Expression value) {
    return to(types.promoted(value.type()), value);
  }

  /** An argument that no parameter gives a type. */
  Expression promotedArgument(Expression value) {
    boolean isFloat = value.type().isFloating() && value.type().bytes() == Float.BYTES;
    return isFloat ? to(types.doubleType(), value) : promoted(value);
  }

  /** An integer or a pointer that is 0 just if the value is. */
  Expression condition(Expression value) {
    return value.type().isInteger() || value.type().isPointer() ? value : truth(value);
  }

  /** 0 if the value is, and else 1. */
  Expression truth(Expression value) {
    return compare(Types.INT, Operator.NOT_EQUAL, value);
  }

  /** A comparison with 0. */
  Expression compare(Type result, Operator operator, Expression value) {
    Type type = value.type();
    if (type.isOpaque()) {
      return unmodelled(result, type);
    } else if (!type.isScalar()) {
      throw new Invalid("'" + type + "' is used where a number or a pointer is needed");
    } else if (value instanceof Expression.Constant constant) {
      return new Expression.Constant(result, operator.apply(type.scalar(), constant.value(), 0));
    }
    return new Expression.Binary(result, operator, value, new Expression.Constant(type, 0), false);
  }

  /** The size of a type, which for a variable array is no constant. */
  Expression sizeOf(Type type) {
    if (!type.isComplete() && !type.isVoid()) {
      throw new Invalid("'" + type + "' is an incomplete type, so it has no size");
    }
    if (!type.isVariable()) {
      return new Expression.Constant(types.size(), type.bytes());
    }
    Shape.Array array = (Shape.Array) type.shape();
    Variable count = array.count();
    Expression length =
        count == null ? new Expression.Constant(types.size(), array.length()) : valueOf(count);
    return new Expression.Binary(
        types.size(), Operator.MULTIPLY, length, sizeOf(array.element()), false);
  }
}
