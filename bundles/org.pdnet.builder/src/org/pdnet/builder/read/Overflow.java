package org.pdnet.builder.read;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.core.net.Operator;

/** {@code __builtin_add_overflow} and its kin, spelled with wrapping arithmetic. */
final class Overflow {
  private final Context context;
  private final Arguments arguments;
  private final Conversions conversions;
  private final Operators operators;

  Overflow(Context context, Arguments arguments) {
    this.context = context;
    this.arguments = arguments;
    conversions = context.conversions;
    operators = context.operators;
  }

  Optional<Expression> read(String name) {
    Matcher parts = Pattern.compile("__builtin_([su]?)(add|sub|mul)l*_overflow").matcher(name);
    if (!parts.matches()) {
      return Optional.empty();
    }
    Operator operator =
        switch (parts.group(2)) {
          case "add" -> Operator.ADD;
          case "sub" -> Operator.SUBTRACT;
          default -> Operator.MULTIPLY;
        };
    Expression pointer = arguments.pointer(2);
    Type type = pointer.type().target();
    boolean typed = !parts.group(1).isEmpty();
    Expression left = typed ? conversions.to(type, arguments.value(0)) : arguments.value(0);
    Expression right = typed ? conversions.to(type, arguments.value(1)) : arguments.value(1);
    if (!left.type().isInteger() || !right.type().isInteger() || !type.isInteger()) {
      return Optional.of(new Expression.Unmodelled(Types.BOOL, name + " is modelled for integers"));
    }
    Expression target = operators.deref(pointer);
    return Optional.of(
        arguments.let(left, a -> arguments.let(right, b -> compute(operator, a, b, target))));
  }

  private Expression compute(Operator operator, Expression a, Expression b, Expression target) {
    Type type = target.type();
    boolean signed = type.scalar().isSigned();
    boolean small = a.type().bytes() < 8 && b.type().bytes() < 8 && type.bytes() < 8;
    Type wide = context.types.sized(8, small || signed);
    if (!small && !(fits(a, wide) && fits(b, wide))) {
      return new Expression.Unmodelled(Types.BOOL, "an overflow test mixes signs at 64 bits");
    }
    Expression x = conversions.to(wide, a);
    Expression y = conversions.to(wide, b);
    return arguments.let(
        operators.apply(operator, x, y),
        result -> {
          Expression narrowed = conversions.to(wide, conversions.to(type, result));
          Expression lost = operators.apply(Operator.NOT_EQUAL, narrowed, result);
          Expression overflows = small ? lost : operators.or(lost, wraps(operator, x, y, result));
          return Operators.comma(
              operators.assign(target, result), conversions.to(Types.BOOL, overflows));
        });
  }

  private static boolean fits(Expression value, Type wide) {
    boolean signed = value.type().scalar().isSigned();
    return signed == wide.scalar().isSigned()
        || !signed && value.type().bytes() < 8
        || value instanceof Expression.Constant constant && constant.value() >= 0;
  }

  /** Whether the true result is not the 64-bit one. */
  private Expression wraps(Operator operator, Expression x, Expression y, Expression result) {
    Expression zero = Conversions.integer(0);
    if (operator != Operator.MULTIPLY) {
      Expression fell = operators.apply(Operator.LESS, result, x, operator == Operator.SUBTRACT);
      return operators.apply(Operator.NOT_EQUAL, fell, operators.apply(Operator.LESS, y, zero));
    }
    Expression back = operators.apply(Operator.DIVIDE, result, x);
    Expression differs = operators.apply(Operator.NOT_EQUAL, back, y);
    Expression least = new Expression.Constant(y.type(), Long.MIN_VALUE);
    Expression negatesLeast =
        operators.and(
            operators.apply(Operator.EQUAL, x, Conversions.integer(-1)),
            operators.apply(Operator.EQUAL, y, least));
    return operators.and(x, operators.or(differs, negatesLeast));
  }
}
