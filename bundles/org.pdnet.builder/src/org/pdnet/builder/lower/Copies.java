package org.pdnet.builder.lower;

import java.util.List;
import org.pdnet.builder.flow.Exprs;
import org.pdnet.builder.flow.Node;
import org.pdnet.builder.tree.Shape;
import org.pdnet.builder.tree.Struct;
import org.pdnet.builder.tree.Type;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Operator;
import org.pdnet.core.type.Scalar;

/** Copies a struct to or from shared memory member by member, so that threads may come between. */
final class Copies {
  private static final int UNROLLED = 8;
  private static final int MOST_PIECES = 512;

  private final Context context;
  private final Code code;
  private final Exprs exprs;
  private int pieces;

  Copies(Context context) {
    this.context = context;
    code = context.code;
    exprs = context.exprs;
  }

  void copy(Expr to, Expr from, Type type) {
    if (code.regions == 0 && !type.is(Type.ATOMIC)) {
      parts(to, from, type);
      return;
    }
    // A copy has no atomic form, but counts as atomic inside a section.
    code.add(new Action.BeginAtomic());
    piece(to, from, type.bytes());
    code.add(new Action.EndAtomic());
  }

  private void piece(Expr to, Expr from, long bytes) {
    pieces++;
    code.add(new Action.Copy(to, from, new Expr.Constant(bytes)));
  }

  private void parts(Expr to, Expr from, Type type) {
    if (type.bytes() == 0) {
      return;
    } else if (type.shape() instanceof Shape.Array array) {
      elements(to, from, array.element(), array.length());
    } else if (!(type.shape() instanceof Struct struct)) {
      piece(to, from, type.bytes());
    } else if (struct.isUnion() || pieces > MOST_PIECES) {
      Type word = context.lowering.types.sized(Math.min(struct.alignment(), Long.BYTES), false);
      elements(to, from, word, type.bytes() / word.bytes());
    } else {
      members(to, from, struct);
    }
  }

  /** Padding goes with the scalar before it, and adjacent bit-fields go together. */
  private void members(Expr to, Expr from, Struct struct) {
    List<Struct.Field> fields = struct.fields();
    for (int i = 0; i < fields.size(); i++) {
      Struct.Field field = fields.get(i);
      long start = field.offset();
      long end = i + 1 < fields.size() ? fields.get(i + 1).offset() : struct.bytes();
      if (!field.type().isScalar()) {
        parts(exprs.offset(to, start), exprs.offset(from, start), field.type());
      } else if (end > start) {
        piece(exprs.offset(to, start), exprs.offset(from, start), end - start);
      }
    }
  }

  private void elements(Expr to, Expr from, Type element, long length) {
    long size = element.bytes();
    if (length == 1 || length <= UNROLLED && element.isScalar()) {
      for (int i = 0; i < length; i++) {
        parts(exprs.offset(to, i * size), exprs.offset(from, i * size), element);
      }
      return;
    }
    Register index = code.changingRegister();
    code.assign(index, Expr.ZERO);
    Node round = code.join();
    code.place(round);
    parts(exprs.offset(to, index, size, length), exprs.offset(from, index, size, length), element);
    code.assign(index, exprs.binary(Operator.ADD, Scalar.I64, index, Expr.ONE));
    Node after = code.join();
    code.branch(
        exprs.binary(Operator.LESS, Scalar.I64, index, new Expr.Constant(length)), round, after);
    code.place(after);
  }
}
