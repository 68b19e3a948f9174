package org.pdnet.builder.lower;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Shape;
import org.pdnet.builder.tree.Struct;
import org.pdnet.builder.tree.Type;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Operator;
import org.pdnet.core.source.Warning;
import org.pdnet.core.type.Scalar;

/** The call of a function that has neither a body nor a model. */
final class Bodiless {
  private static final String INPUT = "__VERIFIER_nondet_";
  private static final String ASSUME = "__VERIFIER_assume";

  private final Context context;
  private final Code code;
  private final Function function;

  Bodiless(Context context, Function function) {
    this.context = context;
    code = context.code;
    this.function = function;
  }

  /** Whether a name means something here, so that no model need be looked for. */
  static boolean isVerifiers(String name) {
    return isInput(name) || name.equals(ASSUME);
  }

  static boolean isInput(String name) {
    return name.startsWith(INPUT);
  }

  Expr call(List<Argument> arguments, Type type) {
    String name = "'" + function.name + "'";
    if (function.name.equals(ASSUME)
        && arguments.size() == 1
        && arguments.get(0).type().isScalar()) {
      Argument condition = arguments.get(0);
      Scalar scalar = condition.type().scalar();
      Expr holds =
          context.exprs.binary(Operator.NOT_EQUAL, scalar, condition.valueIn(context), Expr.ZERO);
      code.require(holds, new Action.Discard());
      return Expr.ZERO;
    } else if (isInput(function.name)) {
      return anyValue(type);
    } else if (LongJumps.isCall(function.name, arguments)) {
      return context.longJumps.call(function.name, arguments);
    } else if (function.library || context.lowering.linker.library().isStandard(function.name)) {
      return code.unsupported("the library's function " + name + " has no model");
    }
    context.lowering.warnings.add(
        new Warning(
            function.origin.location(),
            name
                + " has no body, so it may return anything and write through its pointer"
                + " arguments"));
    for (Argument argument : arguments) {
      if (mayHoldFunction(argument.type(), new HashSet<>())) {
        return code.unsupported(name + " has no body, and may be given a function inside a struct");
      } else if (argument.type().isStruct()) {
        forgetTargets(argument.value(), argument.type());
      }
      if (!argument.type().isPointer() || argument.string() != null) {
        continue;
      }
      Type target = argument.type().target();
      Expr value = argument.value();
      if (target.isFunction() || context.lowering.globals.functionAt(value) != null) {
        Expr isNull =
            context.exprs.binary(Operator.EQUAL, argument.type().scalar(), value, Expr.ZERO);
        code.require(
            isNull,
            new Action.Unsupported(
                name + " has no body, and is given a function that it may call"));
      } else if (!target.is(Type.CONST) && !(value instanceof Expr.Constant)) {
        forget(value, argument.member());
      }
    }
    return anyValue(type);
  }

  /** Whether a struct that a value leads to has a member that may name one of the functions. */
  private boolean mayHoldFunction(Type type, Set<Struct> seen) {
    if (type.isPointer() || type.isArray()) {
      return mayHoldFunction(type.target(), seen);
    } else if (type.shape() instanceof Shape.Signature signature) {
      return !seen.isEmpty() && !context.lowering.targets.fitting(signature.parameters()).isEmpty();
    }
    return type.shape() instanceof Struct struct
        && seen.add(struct)
        && struct.fields().stream().anyMatch(field -> mayHoldFunction(field.type(), seen));
  }

  /** The pointers in a struct that is passed by value are arguments too. */
  private void forgetTargets(Expr address, Type type) {
    if (type.shape() instanceof Struct struct) {
      for (Struct.Field field : struct.fields()) {
        forgetTargets(context.exprs.offset(address, field.offset()), field.type());
      }
    } else if (type.shape() instanceof Shape.Array array && !array.element().isArithmetic()) {
      for (long i = 0; i < array.length(); i++) {
        forgetTargets(context.exprs.offset(address, i * array.element().bytes()), array.element());
      }
    } else if (type.isPointer() && !type.target().is(Type.CONST)) {
      forget(
          code.result(new Action.Load(code.register(), address, Access.of(type.scalar()))), null);
    }
  }

  private void forget(Expr address, @Nullable Type member) {
    code.add(
        member == null
            ? new Action.Forget(address)
            : new Action.Copy(
                address, context.lifetimes.temporary(member), new Expr.Constant(member.bytes())));
  }

  private Expr anyValue(Type type) {
    if (type.isVoid()) {
      return Expr.ZERO;
    } else if (type.isStruct()) {
      return context.lifetimes.temporary(type);
    } else if (type.isOpaque() || type.isLongDouble()) {
      return code.unsupported("inputs of type '" + type + "' are not modelled");
    }
    return code.result(Code.anyValue(code.register(), type));
  }
}
