package org.pdnet.builder.flow;

import java.util.List;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Operator;
import org.pdnet.core.type.DataModel;
import org.pdnet.core.type.Scalar;

/** Makes expressions, folding what is known already. */
public final class Exprs {
  /** The most operators and operands in one expression; a longer one goes through a register. */
  public static final int LONGEST = 48;

  private final DataModel model;

  /** Expressions for a data model. */
  public Exprs(DataModel model) {
    this.model = model;
  }

  /** Whether it has the same value in every state. */
  public static boolean isFixed(Expr expr) {
    if (expr instanceof Register || expr instanceof Expr.Read) {
      return false;
    }
    for (Expr operand : expr.operands()) {
      if (!isFixed(operand)) {
        return false;
      }
    }
    return true;
  }

  /** How many operators and operands it has. */
  public static int size(Expr expr) {
    int size = 1;
    for (Expr operand : expr.operands()) {
      size += size(operand);
    }
    return size;
  }

  /** Adds the registers that it reads. */
  public static void addRegisters(Expr expr, List<Register> registers) {
    if (expr instanceof Register register) {
      registers.add(register);
    }
    for (Expr operand : expr.operands()) {
      addRegisters(operand, registers);
    }
  }

  /** The value of a fixed expression. */
  public long evaluate(Expr expr) {
    if (expr instanceof Expr.Address address) {
      return model.address(address.global().object());
    } else if (expr instanceof Expr.Offset offset) {
      return model.move(evaluate(offset.base()), evaluate(offset.index()) * offset.scale());
    } else if (expr instanceof Expr.Binary binary) {
      return binary
          .operator()
          .apply(binary.type(), evaluate(binary.left()), evaluate(binary.right()));
    } else if (expr instanceof Expr.Convert convert) {
      return convert.to().convert(convert.from(), evaluate(convert.value()));
    }
    return ((Expr.Constant) expr).value();
  }

  /** An operator. Arithmetic on an address is not folded, or analyses would lose its object. */
  public Expr binary(Operator operator, Scalar type, Expr left, Expr right) {
    Expr made = new Expr.Binary(operator, type, left, right);
    if (left instanceof Expr.Constant && right instanceof Expr.Constant
        || operator.compares() && isFixed(made)) {
      return new Expr.Constant(evaluate(made));
    }
    boolean asksTruth =
        operator == Operator.NOT_EQUAL
            && !type.isFloating()
            && right instanceof Expr.Constant zero
            && zero.value() == 0;
    return asksTruth && isTruth(left) ? left : made;
  }

  private static boolean isTruth(Expr expr) {
    return expr instanceof Expr.Binary binary && binary.operator().compares()
        || expr instanceof Expr.Constant constant && constant.value() >>> 1 == 0
        || expr instanceof Expr.Select select
            && isTruth(select.then())
            && isTruth(select.otherwise());
  }

  /** A conversion, or just the value where the conversion changes none. */
  public Expr convert(Scalar to, Scalar from, Expr value) {
    boolean widens =
        !to.isFloating()
            && !from.isFloating()
            && (isTruth(value) || to.bytes() > from.bytes() && (to.isSigned() || !from.isSigned()));
    if (to == from || widens) {
      return value;
    }
    return value instanceof Expr.Constant constant
        ? new Expr.Constant(to.convert(from, constant.value()))
        : new Expr.Convert(to, from, value);
  }

  /** {@code ?:}. */
  public Expr select(Expr condition, Expr then, Expr otherwise) {
    if (isFixed(condition)) {
      return evaluate(condition) != 0 ? then : otherwise;
    }
    return new Expr.Select(condition, then, otherwise);
  }

  /** Whether an index of some integer type is from 0 to below a length. */
  public Expr isBelow(Expr index, Scalar type, long length) {
    Scalar unsigned = type.bytes() <= 4 && length <= Integer.MAX_VALUE ? Scalar.U32 : Scalar.U64;
    return binary(
        Operator.LESS, unsigned, convert(unsigned, type, index), new Expr.Constant(length));
  }

  /** A pointer moved by so many bytes. */
  public Expr offset(Expr base, long bytes) {
    if (bytes == 0) {
      return base;
    } else if (base instanceof Expr.Constant constant) {
      return new Expr.Constant(model.move(constant.value(), bytes));
    } else if (base instanceof Expr.Offset inner && inner.index() instanceof Expr.Constant first) {
      return offset(inner.base(), first.value() * inner.scale() + bytes);
    }
    return new Expr.Offset(base, new Expr.Constant(bytes), 1, 0);
  }

  /** A pointer moved by elements. */
  public Expr offset(Expr base, Expr index, long scale, long length) {
    if (index instanceof Expr.Constant constant && constant.value() == (int) constant.value()) {
      return offset(base, constant.value() * scale);
    }
    return new Expr.Offset(base, index, scale, length);
  }

  /** An expression with others in place of its registers, folded again. */
  Expr substitute(Expr expr, Substitution registers) {
    if (expr instanceof Register register) {
      return registers.of(register);
    } else if (expr instanceof Expr.Binary e) {
      return binary(
          e.operator(),
          e.type(),
          substitute(e.left(), registers),
          substitute(e.right(), registers));
    } else if (expr instanceof Expr.Offset e) {
      return offset(
          substitute(e.base(), registers), substitute(e.index(), registers), e.scale(), e.length());
    } else if (expr instanceof Expr.Convert e) {
      return convert(e.to(), e.from(), substitute(e.value(), registers));
    } else if (expr instanceof Expr.Select e) {
      return select(
          substitute(e.condition(), registers),
          substitute(e.then(), registers),
          substitute(e.otherwise(), registers));
    }
    return expr;
  }

  /** What to read in place of each register. */
  interface Substitution {
    Expr of(Register register);
  }
}
