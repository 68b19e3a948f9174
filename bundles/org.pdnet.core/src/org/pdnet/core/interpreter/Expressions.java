package org.pdnet.core.interpreter;

import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Expr;
import org.pdnet.core.type.DataModel;

/** The values of expressions. */
final class Expressions {
  private Expressions() {}

  /** Evaluates with a frame's registers or, for an atom, with none. */
  static long value(Expr expr, Marking marking, @Nullable Frame frame) {
    DataModel model = marking.net().dataModel();
    if (expr instanceof Expr.Constant constant) {
      return constant.value();
    }
    if (expr instanceof Expr.Register register) {
      if (frame == null) {
        throw new IllegalArgumentException("an atom reads a register");
      }
      return frame.register(register.index());
    }
    if (expr instanceof Expr.Address address) {
      return model.address(address.global().object());
    }
    if (expr instanceof Expr.Binary binary) {
      long left = value(binary.left(), marking, frame);
      return binary.operator().apply(binary.type(), left, value(binary.right(), marking, frame));
    }
    if (expr instanceof Expr.Convert convert) {
      return convert.to().convert(convert.from(), value(convert.value(), marking, frame));
    }
    if (expr instanceof Expr.Select select) {
      boolean condition = value(select.condition(), marking, frame) != 0;
      return value(condition ? select.then() : select.otherwise(), marking, frame);
    }
    if (expr instanceof Expr.Offset offset) {
      long base = value(offset.base(), marking, frame);
      return model.move(base, value(offset.index(), marking, frame) * offset.scale());
    }
    Expr.Read read = (Expr.Read) expr;
    return read(value(read.address(), marking, frame), read.access(), marking);
  }

  private static long read(long address, Access access, Marking marking) {
    Block block = marking.memory.check(address, access.bytes(), false);
    int offset = (int) marking.net().dataModel().offset(address);
    if ((block.unknownBits(offset, access.bytes()) & access.mask()) != 0) {
      throw Interruption.undefined("it reads an indeterminate value");
    }
    return access.extract(block.bits(offset, access.bytes()));
  }
}
