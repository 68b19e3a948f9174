package org.pdnet.builder.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Layout;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;

/**
 * The built-ins that no function could stand for, as they take types or choose what to evaluate.
 */
final class Builtins {
  private static final int SLOT = 8;

  private final Context context;
  private final Arguments arguments;
  private final Conversions conversions;
  private final Operators operators;

  Builtins(Context context, Arguments arguments) {
    this.context = context;
    this.arguments = arguments;
    conversions = context.conversions;
    operators = context.operators;
  }

  Optional<Expression> read(String name) {
    if (name.startsWith("__builtin_") && name.endsWith("_overflow")) {
      return new Overflow(context, arguments).read(name);
    }
    Types types = context.types;
    Expression result =
        switch (name) {
          case "_Generic" -> generic();
          case "__builtin_expect", "__builtin_expect_with_probability" ->
              first(conversions.to(types.ranked(4, true), arguments.value(0)));
          case "__builtin_assume_aligned" ->
              first(conversions.to(types.pointerTo(Type.VOID), arguments.pointer(0)));
          case "__builtin_prefetch" -> conversions.to(Type.VOID, first(arguments.value(0)));
          case "__builtin_constant_p" -> truth(arguments.value(0) instanceof Expression.Constant);
          case "__builtin_choose_expr" ->
              arguments.read(context.expressions.constant(arguments.node(0)) != 0 ? 1 : 2);
          case "__builtin_types_compatible_p" ->
              truth(
                  Types.compatible(
                      arguments.type(0).unqualified(), arguments.type(1).unqualified()));
          case "__builtin_offsetof" ->
              conversions.to(
                  types.size(), conversions.address(arguments.read(0), types.pointerTo(Type.VOID)));
          case "__builtin_object_size" ->
              conversions.to(
                  types.size(),
                  Conversions.integer(
                      context.expressions.constant(arguments.node(1)) < 2 ? -1 : 0));
          case "__builtin_alloca" ->
              new Expression.Intrinsic(
                  types.pointerTo(Type.VOID),
                  "alloca",
                  List.of(conversions.to(types.size(), arguments.value(0))));
          case "__builtin_va_start" -> setList(context.body().variableArguments());
          case "__builtin_va_copy" -> setList(arguments.value(1));
          case "__builtin_va_end" -> conversions.to(Type.VOID, arguments.value(0));
          case "__builtin_va_arg" -> nextArgument(arguments.type(1));
          default -> null;
        };
    return result == null ? Optional.empty() : Optional.of(result);
  }

  private static Expression truth(boolean value) {
    return Conversions.integer(value ? 1 : 0);
  }

  /** The first argument's value; the others are hints, but are evaluated. */
  private Expression first(Expression value) {
    List<Expression> hints = new ArrayList<>();
    for (int i = 1; i < arguments.count(); i++) {
      Expression hint = arguments.value(i);
      if (!(hint instanceof Expression.Constant)) {
        hints.add(hint);
      }
    }
    return hints.isEmpty() ? value : arguments.let(value, once -> Operators.after(hints, once));
  }

  private Expression generic() {
    Expression control = arguments.read(0);
    Type type = control.type();
    type = type.isArray() || type.isFunction() ? conversions.value(control).type() : type;
    int chosen = 0;
    for (int i = 1; i + 1 < arguments.count(); i += 2) {
      if (arguments.node(i) instanceof IASTIdExpression) {
        chosen = i + 1;
      } else if (Types.compatible(type.unqualified(), arguments.type(i))) {
        return arguments.read(i + 1);
      }
    }
    if (chosen == 0) {
      throw new Invalid("this generic selection has no case for '" + type + "'");
    }
    return arguments.read(chosen);
  }

  private Expression setList(Expression value) {
    return conversions.to(Type.VOID, operators.assign(arguments.read(0), value));
  }

  /** A {@code va_list} points into a block of arguments, each in whole slots of eight bytes. */
  private Expression nextArgument(Type type) {
    Expression list = arguments.read(0);
    if (!list.type().isPointer() || !type.isComplete()) {
      throw new Invalid("va_arg needs a va_list and a complete type");
    }
    Expression bytes = Conversions.integer(Layout.roundUp(type.bytes(), SLOT));
    Expression slot =
        operators.update(
            list,
            bytes,
            (old, by) -> operators.move(old, by, 1),
            true,
            context.origin(arguments.call()));
    return conversions.value(operators.deref(conversions.to(context.types.pointerTo(type), slot)));
  }
}
