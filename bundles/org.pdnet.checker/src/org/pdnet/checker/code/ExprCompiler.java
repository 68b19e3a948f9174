package org.pdnet.checker.code;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Operator;
import org.pdnet.core.type.DataModel;
import org.pdnet.core.type.Scalar;

/** Writes expressions as bytecode. Whatever is rare or subtle calls the net's own definition. */
final class ExprCompiler {
  private static final int REGISTERS = 1;
  private static final int BASE = 2;
  private static final String SCALAR = Type.getDescriptor(Scalar.class);

  private final MethodVisitor out;
  private final DataModel model;

  ExprCompiler(MethodVisitor out, DataModel model) {
    this.out = out;
    this.model = model;
  }

  /** Pushes the array and the index of a register. */
  void element(Expr.Register register) {
    out.visitVarInsn(Opcodes.ALOAD, REGISTERS);
    out.visitVarInsn(Opcodes.ILOAD, BASE);
    out.visitLdcInsn(register.index());
    out.visitInsn(Opcodes.IADD);
  }

  /** Pushes an expression's value. */
  void value(Expr expr) {
    if (expr instanceof Expr.Register register) {
      element(register);
      out.visitInsn(Opcodes.LALOAD);
    } else if (expr instanceof Expr.Binary binary) {
      binary(binary);
    } else if (expr instanceof Expr.Convert convert) {
      convert(convert);
    } else if (expr instanceof Expr.Select select) {
      select(select.condition(), select.then(), select.otherwise());
    } else if (expr instanceof Expr.Offset offset) {
      constant(model);
      value(offset.base());
      value(offset.index());
      out.visitLdcInsn(offset.scale());
      out.visitInsn(Opcodes.LMUL);
      call(DataModel.class, "move", "(JJ)J");
    } else {
      out.visitLdcInsn(new Term(expr, model).value(new long[0], 0));
    }
  }

  void jumpIfZero(Expr condition, Label target) {
    if (!(condition instanceof Expr.Binary test) || !isPlainTest(test)) {
      value(condition);
      out.visitInsn(Opcodes.LCONST_0);
      out.visitInsn(Opcodes.LCMP);
      out.visitJumpInsn(Opcodes.IFEQ, target);
      return;
    }
    value(test.left());
    value(test.right());
    if (test.type() == Scalar.U64) {
      out.visitMethodInsn(
          Opcodes.INVOKESTATIC, "java/lang/Long", "compareUnsigned", "(JJ)I", false);
    } else {
      out.visitInsn(Opcodes.LCMP);
    }
    out.visitJumpInsn(opposite(test.operator()), target);
  }

  private static boolean isPlainTest(Expr.Binary binary) {
    return binary.operator().compares() && !binary.type().isFloating();
  }

  private static int opposite(Operator test) {
    return switch (test) {
      case EQUAL -> Opcodes.IFNE;
      case NOT_EQUAL -> Opcodes.IFEQ;
      case LESS -> Opcodes.IFGE;
      default -> Opcodes.IFGT;
    };
  }

  private void select(Expr condition, Expr then, Expr otherwise) {
    Label second = new Label();
    Label end = new Label();
    jumpIfZero(condition, second);
    value(then);
    out.visitJumpInsn(Opcodes.GOTO, end);
    out.visitLabel(second);
    value(otherwise);
    out.visitLabel(end);
  }

  private void binary(Expr.Binary binary) {
    int opcode = binary.type().isFloating() ? Opcodes.NOP : opcode(binary.operator());
    if (isPlainTest(binary)) {
      select(binary, Expr.ONE, Expr.ZERO);
    } else if (opcode != Opcodes.NOP) {
      value(binary.left());
      value(binary.right());
      out.visitInsn(opcode);
      wrap(binary.type());
    } else {
      constant(binary.operator());
      constant(binary.type());
      value(binary.left());
      value(binary.right());
      call(Operator.class, "apply", "(" + SCALAR + "JJ)J");
    }
  }

  private static int opcode(Operator operator) {
    return switch (operator) {
      case ADD -> Opcodes.LADD;
      case SUBTRACT -> Opcodes.LSUB;
      case MULTIPLY -> Opcodes.LMUL;
      case AND -> Opcodes.LAND;
      case OR -> Opcodes.LOR;
      case XOR -> Opcodes.LXOR;
      default -> Opcodes.NOP;
    };
  }

  private void convert(Expr.Convert convert) {
    if (convert.from().isFloating() || convert.to().isFloating()) {
      constant(convert.to());
      constant(convert.from());
      value(convert.value());
      call(Scalar.class, "convert", "(" + SCALAR + "J)J");
    } else {
      value(convert.value());
      wrap(convert.to());
    }
  }

  private void wrap(Scalar type) {
    int unused = Long.SIZE - Byte.SIZE * type.bytes();
    if (unused > 0) {
      out.visitLdcInsn(unused);
      out.visitInsn(Opcodes.LSHL);
      out.visitLdcInsn(unused);
      out.visitInsn(type.isSigned() ? Opcodes.LSHR : Opcodes.LUSHR);
    }
  }

  private void constant(Enum<?> constant) {
    Type type = Type.getType(constant.getDeclaringClass());
    out.visitFieldInsn(
        Opcodes.GETSTATIC, type.getInternalName(), constant.name(), type.getDescriptor());
  }

  private void call(Class<?> owner, String method, String descriptor) {
    out.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL, Type.getInternalName(owner), method, descriptor, false);
  }
}
