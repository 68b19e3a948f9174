package org.pdnet.builder.tree;

import java.util.List;
import org.pdnet.core.net.Operator;

/** An expression. It either {@link #isObject() designates an object} or has a value. */
public sealed interface Expression {
  /** The type; for an object, with its qualifiers. */
  Type type();

  /** Whether it designates an object or a function, so that a {@link Read} gives its value. */
  default boolean isObject() {
    return this instanceof Designator;
  }

  /** An expression that designates an object or a function. */
  sealed interface Designator extends Expression {}

  /** A variable or a string literal. */
  record Named(Type type, Variable variable) implements Designator {}

  /** A function. */
  record FunctionName(Type type, Function function) implements Designator {}

  /** What a pointer points to. */
  record Deref(Type type, Expression pointer) implements Designator {}

  /** An element of an array whose {@code length} bounds the index. */
  record Element(Type type, Expression array, Expression index, long length)
      implements Designator {}

  /** A member of a struct, which may be an object or a value. */
  record Member(Type type, Expression struct, Struct.Field field) implements Designator {}

  /** A compound literal in a function, which is initialised each time that it is evaluated. */
  record Literal(Type type, Variable variable, Initializer initializer) implements Designator {}

  /** A scalar, held as {@link Scalar} says. */
  record Constant(Type type, long value) implements Expression {}

  /** The value of an object. */
  record Read(Type type, Expression object) implements Expression {}

  /** A pointer to an object or a function. */
  record AddressOf(Type type, Expression object) implements Expression {}

  /** A conversion between scalars but to {@code _Bool}, or of anything to {@code void}. */
  record Cast(Type type, Expression value) implements Expression {}

  /** An operator of the net's, on the left operand's type. If {@code swapped}, it is mirrored. */
  record Binary(Type type, Operator operator, Expression left, Expression right, boolean swapped)
      implements Expression {}

  /** A pointer moved by {@code index * scale} bytes. */
  record Move(Type type, Expression pointer, Expression index, long scale) implements Expression {}

  /**
   * {@code ?:}, and so also {@code &&} and {@code ||}. The condition is an integer or a pointer.
   */
  record Conditional(Type type, Expression condition, Expression then, Expression otherwise)
      implements Expression {}

  /** The second, after the first's effects. */
  record Comma(Type type, Expression first, Expression second) implements Expression {}

  /** A value that is evaluated once, and then read from a scalar temporary in the body. */
  record Let(Type type, Variable name, Expression value, Expression body) implements Expression {}

  /** An assignment. */
  record Assign(Type type, Expression object, Expression value) implements Expression {}

  /**
   * A compound assignment, increment or decrement. It stores {@code result}, in which {@code old}
   * stands for the object's value and {@code argument} for the operand's.
   */
  record Update(
      Type type,
      Expression object,
      Expression operand,
      Variable old,
      Variable argument,
      Expression result,
      boolean givesOld)
      implements Expression {}

  /** An expression whose accesses are atomic, and all in one step. */
  record Indivisible(Type type, Expression body) implements Expression {}

  /** A call through a pointer, or of a {@link FunctionName}. It may be {@code idle}: output. */
  record Call(Type type, Expression callee, List<Expression> arguments, Origin origin, boolean idle)
      implements Expression {}

  /** An action of the net's, named as in {@code pdnet.h} but without the prefix. */
  record Intrinsic(Type type, String name, List<Expression> arguments) implements Expression {}

  /** A statement expression: the statement, and then the value, both within the block. */
  record Statements(Type type, Block block, Statement statement, Expression value)
      implements Expression {}

  /** Something that has no model. */
  record Unmodelled(Type type, String reason) implements Expression {}
}
