package org.pdnet.core.net;

import java.util.List;
import java.util.function.Consumer;
import org.pdnet.core.type.Scalar;

/**
 * An arc expression or guard. In a transition it is pure and total, and reads registers only. C's
 * unary operators are spelled with binary ones: {@code !x} is {@code x == 0}.
 */
public sealed interface Expr {
  /** The constant 0, which is also the null pointer. */
  Expr ZERO = new Constant(0);

  /** The constant 1. */
  Expr ONE = new Constant(1);

  /** The direct subexpressions. */
  default List<Expr> operands() {
    return List.of();
  }

  /** Gives the visitor this expression and every one inside it. */
  default void walk(Consumer<Expr> visitor) {
    visitor.accept(this);
    for (Expr operand : operands()) {
      operand.walk(visitor);
    }
  }

  /** A value that points to nothing. */
  record Constant(long value) implements Expr {}

  /**
   * The variable place of a temporary, or of a scalar local whose address is never taken. Each
   * activation of a routine has its own, which start at 0.
   */
  record Register(int index) implements Expr {}

  /** The pointer to a global's first byte. */
  record Address(Place.Global global) implements Expr {}

  /** An operator on two values of the given type. */
  record Binary(Operator operator, Scalar type, Expr left, Expr right) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(left, right);
    }
  }

  /** A conversion, by {@link Scalar#convert}. */
  record Convert(Scalar to, Scalar from, Expr value) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(value);
    }
  }

  /** C's {@code ?:}; only the chosen side is evaluated. */
  record Select(Expr condition, Expr then, Expr otherwise) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(condition, then, otherwise);
    }
  }

  /**
   * A pointer moved by {@code index * scale} bytes, by {@link DataModel#move}. A {@code length}
   * above 0 says that this subscripts an array so long, and the index was checked against it.
   */
  record Offset(Expr base, Expr index, long scale, long length) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(base, index);
    }
  }

  /**
   * A value in memory. Only an atom of a formula may hold one, and the atom cannot be evaluated
   * where the address is bad or the bytes are indeterminate.
   */
  record Read(Expr address, Access access) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(address);
    }
  }
}
