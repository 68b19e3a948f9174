package org.pdnet.builder.lower;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Type;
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
    return name.startsWith(INPUT) || name.equals(ASSUME);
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
    } else if (function.name.startsWith(INPUT)) {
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
