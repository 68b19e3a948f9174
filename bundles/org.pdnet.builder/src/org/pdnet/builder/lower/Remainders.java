package org.pdnet.builder.lower;

import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.flow.Exprs;
import org.pdnet.builder.flow.Node;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Type;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Operator;
import org.pdnet.core.type.Scalar;

/**
 * A fresh input modulo a variable, as in {@code rand() % size}. The input is chosen once the
 * divisor is known, since the values up to a small divisor already give every remainder.
 */
final class Remainders {
  private static final Set<String> RANDOM = Set.of("rand", "rand_r", "random", "lrand48");
  private static final List<Long> SMALL_DIVISORS = List.of(8L, 256L);

  private final Context context;
  private final Code code;
  private final Exprs exprs;

  Remainders(Context context) {
    this.context = context;
    code = context.code;
    exprs = context.exprs;
  }

  /** Whether a remainder has this form. */
  boolean isOne(Expression.Binary binary) {
    Expression.Call call = callIn(binary.left());
    return !(binary.right() instanceof Expression.Constant)
        && call != null
        && call.type().isInteger()
        && call.type().bytes() >= Integer.BYTES
        && call.callee() instanceof Expression.FunctionName named
        && !named.function().isDefined()
        && (RANDOM.contains(named.function().name) || Bodiless.isInput(named.function().name));
  }

  /** The call behind conversions that give no remainder a sign that small inputs could not. */
  private static Expression.@Nullable Call callIn(Expression expression) {
    if (expression instanceof Expression.Cast cast) {
      Type to = cast.type();
      Type from = cast.value().type();
      boolean widens =
          to.isInteger()
              && from.isInteger()
              && (to.bytes() > from.bytes()
                  || to.bytes() == from.bytes() && !to.scalar().isSigned());
      return widens ? callIn(cast.value()) : null;
    }
    return expression instanceof Expression.Call call ? call : null;
  }

  Expr lower(Expression.Binary binary) {
    context.values.discard(binary.left());
    Expr divisor = context.values.value(binary.right());
    code.require(divisor, Values.DIVISION_BY_ZERO);
    return Values.apply(exprs, binary, dividend(binary.left(), divisor, binary.type()), divisor);
  }

  private Expr dividend(Expression expression, Expr divisor, Type type) {
    Scalar scalar = expression.type().scalar();
    if (expression instanceof Expression.Cast cast) {
      return exprs.convert(
          scalar, cast.value().type().scalar(), dividend(cast.value(), divisor, type));
    }
    Function called =
        ((Expression.FunctionName) ((Expression.Call) expression).callee()).function();
    boolean random = RANDOM.contains(called.name);
    Register input = code.register();
    Node after = code.join();
    for (long most : SMALL_DIVISORS) {
      Expr bits = exprs.convert(Scalar.U64, type.scalar(), divisor);
      Domain few = Domain.between(scalar.isSigned() && !random ? 1 - most : 0, most - 1);
      code.when(
          exprs.binary(Operator.LESS_OR_EQUAL, Scalar.U64, bits, new Expr.Constant(most)),
          () -> {
            code.add(new Action.Choose(input, scalar, few));
            code.jump(after);
          });
    }
    Domain all = random ? Domain.between(0, Integer.MAX_VALUE) : Domain.of(scalar);
    code.add(new Action.Choose(input, scalar, all));
    code.place(after);
    return input;
  }
}
