package org.pdnet.checker.code;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.pdnet.core.net.Action;

/** Writes a {@link Segment}'s control flow as bytecode. */
final class SegmentCompiler {
  private static final int TRANSITION = 3;
  private static final int FUEL = 4;

  private final Instruction[] code;
  private final int first;
  private final Label[] labels;
  private final MethodVisitor out;
  private final ExprCompiler exprs;

  private SegmentCompiler(Program program, int first, MethodVisitor out) {
    this.first = first;
    this.out = out;
    code = program.code();
    labels = new Label[Math.min(Segment.LENGTH, code.length - first)];
    Arrays.setAll(labels, i -> new Label());
    exprs = new ExprCompiler(out, program.net().dataModel());
  }

  /** The segment that starts at a transition, or null if it is too big for a method. */
  static @Nullable Segment compile(Program program, int first) {
    String parent = Type.getInternalName(Segment.class);
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.visit(V17, ACC_PUBLIC, parent + first, null, parent, null);
    MethodVisitor constructor = type.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, parent, "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);
    MethodVisitor run = type.visitMethod(ACC_PUBLIC, "run", "([JII[I)I", null, null);
    new SegmentCompiler(program, first, run).body();
    try {
      Class<?> made =
          MethodHandles.lookup().defineHiddenClass(type.toByteArray(), true).lookupClass();
      return (Segment) made.getConstructor().newInstance();
    } catch (MethodTooLargeException e) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load compiled transitions", e);
    }
  }

  private void body() {
    out.visitVarInsn(ILOAD, TRANSITION);
    out.visitTableSwitchInsn(first, first + labels.length - 1, labels[0], labels);
    for (int i = 0; i < labels.length; i++) {
      out.visitLabel(labels[i]);
      transition(first + i);
    }
    out.visitMaxs(0, 0);
  }

  private void transition(int id) {
    Instruction instruction = code[id];
    if (!instruction.isPure()) {
      leave(id);
      return;
    }
    if (instruction.action instanceof Action.Branch branch) {
      Label otherwise = new Label();
      exprs.jumpIfZero(branch.condition(), otherwise);
      jump(id, instruction.next);
      out.visitLabel(otherwise);
      jump(id, instruction.otherwise);
      return;
    }
    if (instruction.needed && instruction.action instanceof Action.Assign assign) {
      exprs.element(assign.target());
      exprs.value(assign.value());
      out.visitInsn(LASTORE);
    }
    jump(id, instruction.next);
  }

  private void jump(int from, int to) {
    boolean inside = to >= first && to < first + labels.length;
    // A loop within one step goes through the interpreter, which limits a step's length.
    if (!inside || (code[to].startsStep ? !code[to].quiet : to <= from)) {
      leave(to);
    } else if (code[to].startsStep) {
      spendFuel(to);
    } else {
      out.visitJumpInsn(GOTO, labels[to - first]);
    }
  }

  private void spendFuel(int to) {
    out.visitVarInsn(ALOAD, FUEL);
    out.visitInsn(ICONST_0);
    out.visitInsn(IALOAD);
    Label empty = new Label();
    out.visitJumpInsn(IFEQ, empty);
    out.visitVarInsn(ALOAD, FUEL);
    for (int op : new int[] {ICONST_0, DUP2, IALOAD, ICONST_1, ISUB, IASTORE}) {
      out.visitInsn(op);
    }
    out.visitJumpInsn(GOTO, labels[to - first]);
    out.visitLabel(empty);
    leave(to);
  }

  private void leave(int to) {
    out.visitLdcInsn(to);
    out.visitInsn(IRETURN);
  }
}
