package org.pdnet.checker.code;

import java.util.List;
import org.pdnet.core.net.Expr;
import org.pdnet.core.type.DataModel;

/** An expression over registers, as a tree of one class, which the JVM runs with no dispatch. */
public final class Term {
  private enum Form {
    CONSTANT,
    REGISTER,
    BINARY,
    CONVERT,
    SELECT,
    OFFSET
  }

  private static final Term[] LEAF = {};

  private final Form form;
  private final Expr expr;
  private final DataModel model;
  private final long number;
  private final Term[] operands;

  Term(Expr expr, DataModel model) {
    this.expr = expr;
    this.model = model;
    operands = expr.operands().isEmpty() ? LEAF : of(expr.operands(), model);
    if (expr instanceof Expr.Constant constant) {
      form = Form.CONSTANT;
      number = constant.value();
    } else if (expr instanceof Expr.Address address) {
      form = Form.CONSTANT;
      number = model.address(address.global().object());
    } else if (expr instanceof Expr.Register register) {
      form = Form.REGISTER;
      number = register.index();
    } else if (expr instanceof Expr.Offset offset) {
      form = Form.OFFSET;
      number = offset.scale();
    } else if (expr instanceof Expr.Read) {
      throw new IllegalArgumentException("only an atom may read memory in an expression");
    } else {
      form =
          expr instanceof Expr.Binary
              ? Form.BINARY
              : expr instanceof Expr.Convert ? Form.CONVERT : Form.SELECT;
      number = 0;
    }
  }

  static Term[] of(List<Expr> exprs, DataModel model) {
    Term[] terms = new Term[exprs.size()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = new Term(exprs.get(i), model);
    }
    return terms;
  }

  /** The value, for an activation whose registers start at {@code base}. */
  public long value(long[] registers, int base) {
    if (form == Form.REGISTER) {
      return registers[base + (int) number];
    }
    return form == Form.CONSTANT ? number : compound(registers, base);
  }

  private long compound(long[] registers, int base) {
    long first = operands[0].value(registers, base);
    if (form == Form.BINARY) {
      Expr.Binary binary = (Expr.Binary) expr;
      return binary.operator().apply(binary.type(), first, operands[1].value(registers, base));
    }
    if (form == Form.OFFSET) {
      return model.move(first, operands[1].value(registers, base) * number);
    }
    if (form == Form.CONVERT) {
      Expr.Convert convert = (Expr.Convert) expr;
      return convert.to().convert(convert.from(), first);
    }
    return operands[first != 0 ? 1 : 2].value(registers, base);
  }
}
