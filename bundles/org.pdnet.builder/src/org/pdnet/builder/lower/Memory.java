package org.pdnet.builder.lower;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.flow.Exprs;
import org.pdnet.builder.tree.Effects;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Initializer;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Operator;
import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.type.Scalar;

/** Finds objects, and reads and writes them. */
final class Memory {

  private final Context context;
  private final Code code;
  private final Exprs exprs;

  /**
   * An object that has been found.
   *
   * @param where its register or its address
   */
  record Target(Expression object, Expr where, boolean inRegister) {}

  Memory(Context context) {
    this.context = context;
    code = context.code;
    exprs = context.exprs;
  }

  private static @Nullable Access bitsOf(Expression object) {
    return object instanceof Expression.Member member ? member.field().bits() : null;
  }

  /** How a scalar object is read. Of a {@code _Bool} only one bit counts, so it is 0 or 1. */
  static Access reading(Expression object) {
    Access bits = bitsOf(object);
    Type type = object.type();
    return bits != null
        ? bits
        : type.isBool() ? new Access(1, 0, 1, false, false) : Access.of(type.scalar());
  }

  Expr read(Expression object) {
    if (object instanceof Expression.Named named) {
      Expression string = context.frame.strings.get(named.variable());
      if (string != null) {
        return context.values.value(string);
      }
    }
    return load(target(object));
  }

  private Target target(Expression object) {
    if (object instanceof Expression.Named named && !context.lifetimes.inMemory(named.variable())) {
      return new Target(object, context.lifetimes.valueOf(named.variable()), true);
    }
    return new Target(object, address(object, true), false);
  }

  /** An object that stays the same one while a later operand is evaluated. */
  Target target(Expression object, Expression later) {
    Target target = target(object);
    return target.inRegister()
        ? target
        : new Target(object, context.values.before(later, target.where()), false);
  }

  /** The address of an object. A subscript is checked only if the object is to be accessed. */
  Expr address(Expression object, boolean accessed) {
    if (object instanceof Expression.Named named) {
      return address(named.variable());
    } else if (object instanceof Expression.Deref deref) {
      return context.values.value(deref.pointer());
    } else if (object instanceof Expression.Member member) {
      return exprs.offset(address(member.struct(), accessed), member.field().offset());
    } else if (object instanceof Expression.Element element) {
      return code.shortened(element(element, accessed));
    } else if (object instanceof Expression.FunctionName name) {
      return context.lowering.globals.address(name.function());
    } else if (object instanceof Expression.Literal literal) {
      Expr address = context.lifetimes.valueOf(literal.variable());
      initialise(address, literal.type(), literal.initializer(), false);
      return address;
    }
    return context.values.value(object);
  }

  private Expr address(Variable variable) {
    if (variable.storage == Variable.Storage.AUTOMATIC) {
      return context.lifetimes.valueOf(variable);
    } else if (!code.isLive()) {
      return Expr.ZERO;
    }
    Optional<String> problem = context.lowering.globals.problem(variable);
    if (problem.isPresent()) {
      return code.unsupported(problem.get());
    }
    return variable.storage == Variable.Storage.THREAD
        ? context.threadLocal(context.lowering.linker.definition(variable))
        : context.lowering.globals.address(variable);
  }

  private Expr element(Expression.Element element, boolean accessed) {
    Expr array = context.values.before(element.index(), address(element.array(), accessed));
    Expr index = context.values.value(element.index());
    Scalar type = element.index().type().scalar();
    long length = element.length();
    if (accessed) {
      String message = "the index is outside an array of " + length;
      code.require(
          exprs.isBelow(index, type, length), new Action.Fail(RuntimeError.OUT_OF_BOUNDS, message));
    } else if (element.array() instanceof Expression.Named || index instanceof Expr.Constant) {
      length = 0;
    } else {
      // Knowing that the pointer stays in this part of its object keeps the other parts apart.
      length++;
      String reason =
          "this points outside an array of " + element.length() + ", which C leaves undefined";
      code.require(exprs.isBelow(index, type, length), new Action.Unsupported(reason));
    }
    return exprs.offset(array, index, element.type().bytes(), length);
  }

  Expr load(Target target) {
    Expression object = target.object();
    Type type = object.type();
    if (target.inRegister()) {
      return target.where();
    } else if (type.isStruct()) {
      if (isPrivate(object)) {
        return target.where();
      }
      Expr copy = context.lifetimes.temporary(type);
      new Copies(context).copy(copy, target.where(), type);
      return copy;
    } else if (type.isLongDouble()) {
      return new LongDoubles(context)
          .load(target.where(), code.regions > 0 || type.is(Type.ATOMIC));
    }
    return code.result(
        new Action.Load(code.register(), target.where(), atomicIf(type, reading(object))));
  }

  /** Stores a value, and gives the value of the assignment. */
  Expr store(Target target, Expr value) {
    Expression object = target.object();
    Type type = object.type();
    if (target.inRegister()) {
      code.assign((Register) target.where(), value);
      return target.where();
    } else if (type.isStruct() && !isPrivate(object)) {
      new Copies(context).copy(target.where(), value, type);
      return value;
    }
    Access bits = bitsOf(object);
    write(target.where(), type, bits, value);
    if (bits == null) {
      return value;
    }
    Scalar wide = Scalar.integer(Long.BYTES, bits.signed());
    Expr spare = new Expr.Constant(Long.SIZE - bits.bits());
    Expr top =
        exprs.binary(Operator.SHIFT_LEFT, wide, exprs.convert(wide, type.scalar(), value), spare);
    return exprs.binary(Operator.SHIFT_RIGHT, wide, top, spare);
  }

  /** Writes a value in one transition. */
  void write(Expr address, Type type, @Nullable Access bits, Expr value) {
    if (type.isLongDouble()) {
      new LongDoubles(context).store(address, value, code.regions > 0 || type.is(Type.ATOMIC));
    } else if (!type.isScalar()) {
      code.add(new Action.Copy(address, value, new Expr.Constant(type.bytes())));
    } else {
      code.add(
          new Action.Store(
              address, value, atomicIf(type, bits != null ? bits : Access.of(type.scalar()))));
    }
  }

  private Access atomicIf(Type type, Access access) {
    return code.regions > 0 || type.is(Type.ATOMIC) ? access.atomically() : access;
  }

  /** Whether an object is plainly out of other threads' reach, so that a struct moves at once. */
  private static boolean isPrivate(Expression object) {
    if (object instanceof Expression.Member || object instanceof Expression.Element) {
      return isPrivate(Effects.operands(object).get(0));
    } else if (object instanceof Expression.Named named) {
      return named.variable().storage == Variable.Storage.AUTOMATIC && !named.variable().exposed;
    }
    return !object.isObject()
        || object instanceof Expression.Literal literal && !literal.variable().exposed;
  }

  /** Gives an object in memory its first value; it may be {@code zeroed} already. */
  void initialise(Expr address, Type type, Initializer initializer, boolean zeroed) {
    if (initializer.braced() && !zeroed) {
      code.add(new Action.Fill(address, Expr.ZERO, new Expr.Constant(type.bytes())));
    }
    long written = 0;
    for (Initializer.Part part : initializer.parts()) {
      Expression value = part.value();
      boolean needless =
          initializer.braced()
              && part.offset() >= written
              && value instanceof Expression.Constant constant
              && constant.value() == 0;
      if (!needless) {
        written = Math.max(written, part.offset() + value.type().bytes());
        context.lifetimes.open();
        write(
            exprs.offset(address, part.offset()),
            value.type(),
            part.bits(),
            context.values.value(value));
        context.lifetimes.close();
      }
    }
  }
}
