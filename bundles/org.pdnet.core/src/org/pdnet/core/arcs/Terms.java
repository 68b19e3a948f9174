package org.pdnet.core.arcs;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Operator;
import org.pdnet.core.type.Scalar;

/**
 * What an expression is known to be, with assignments substituted and constants folded. In a
 * <em>term</em>, a register's index is a value of {@link Definitions} that is not known further.
 */
public final class Terms {
  private static final int MAX_SIZE = 32;
  private static final int MAX_DEPTH = 100;

  private final Flow flow;
  private final Definitions definitions;
  private final IntPredicate succeeds;
  private final Map<Integer, @Nullable Expr> known = new HashMap<>();
  private int depth;

  /** Terms on the assumption that the transitions that {@code succeeds} names give 0. */
  Terms(Flow flow, Definitions definitions, IntPredicate succeeds) {
    this.flow = flow;
    this.definitions = definitions;
    this.succeeds = succeeds;
  }

  /** The term of one of a transition's expressions. */
  public Expr of(int transition, Expr expr) {
    return substitute(expr, register -> ofValue(definitions.value(transition, register)));
  }

  /** The term of a value. */
  public Expr ofValue(int value) {
    Expr term = known.get(value);
    if (term != null) {
      return term;
    }
    term = new Expr.Register(value);
    if (depth < MAX_DEPTH) {
      // A value is always itself, so that is also the answer where the question comes round again.
      known.put(value, term);
      depth++;
      Expr resolved = resolve(value);
      depth--;
      if (resolved != null && size(resolved) <= MAX_SIZE) {
        term = resolved;
        known.put(value, term);
      }
    }
    return term;
  }

  /** The values that a term rests on. */
  public static int[] unknowns(Expr term) {
    Ints found = new Ints();
    term.walk(
        part -> {
          if (part instanceof Expr.Register register) {
            found.add(register.index());
          }
        });
    return found.toArray();
  }

  /** An expression with its registers replaced, and then folded. */
  static Expr substitute(Expr expr, Function<Expr.Register, Expr> registers) {
    if (expr instanceof Expr.Register register) {
      return registers.apply(register);
    }
    if (expr instanceof Expr.Binary binary) {
      Expr left = substitute(binary.left(), registers);
      Expr right = substitute(binary.right(), registers);
      return fold(binary.operator(), binary.type(), left, right);
    }
    if (expr instanceof Expr.Convert convert) {
      Expr value = substitute(convert.value(), registers);
      return value instanceof Expr.Constant constant
          ? new Expr.Constant(convert.to().convert(convert.from(), constant.value()))
          : new Expr.Convert(convert.to(), convert.from(), value);
    }
    if (expr instanceof Expr.Select select) {
      Expr condition = substitute(select.condition(), registers);
      if (condition instanceof Expr.Constant constant) {
        return substitute(constant.value() != 0 ? select.then() : select.otherwise(), registers);
      }
      Expr then = substitute(select.then(), registers);
      return new Expr.Select(condition, then, substitute(select.otherwise(), registers));
    }
    if (expr instanceof Expr.Offset offset) {
      Expr base = substitute(offset.base(), registers);
      Expr index = substitute(offset.index(), registers);
      return new Expr.Offset(base, index, offset.scale(), offset.length());
    }
    return expr;
  }

  private static Expr fold(Operator operator, Scalar type, Expr left, Expr right) {
    if (left instanceof Expr.Constant a && right instanceof Expr.Constant b) {
      return new Expr.Constant(operator.apply(type, a.value(), b.value()));
    }
    if (operator == Operator.LESS && !type.isFloating()) {
      // Nothing lies beyond the ends of a type.
      long least = type.isSigned() ? -1L << (Byte.SIZE * type.bytes() - 1) : 0;
      if (left instanceof Expr.Constant a && a.value() == type.wrap(least - 1)
          || right instanceof Expr.Constant b && b.value() == least) {
        return Expr.ZERO;
      }
    }
    boolean equality = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
    if (equality && left instanceof Expr.Address && Expr.ZERO.equals(right)) {
      return operator == Operator.EQUAL ? Expr.ZERO : Expr.ONE;
    }
    return new Expr.Binary(operator, type, left, right);
  }

  private @Nullable Expr resolve(int value) {
    if (definitions.isDefinition(value)) {
      Action action = flow.action(value);
      if (action instanceof Action.Assign assign) {
        return of(value, assign.value());
      }
      return succeeds.test(value) ? Expr.ZERO : null;
    }
    if (definitions.isMerge(value)) {
      return common(definitions.merged(value), this::ofValue);
    }
    int parameter = definitions.parameter(value);
    if (parameter < 0) {
      return Expr.ZERO;
    }
    return common(
        flow.starters(flow.net().routineOf(definitions.site(value))),
        starter -> of(starter, flow.action(starter).operands().get(parameter)));
  }

  /** The one term, free of unknowns, that all the sources have. */
  private static @Nullable Expr common(int[] sources, IntFunction<Expr> termOf) {
    Expr common = null;
    for (int source : sources) {
      Expr term = termOf.apply(source);
      if (unknowns(term).length > 0 || common != null && !common.equals(term)) {
        return null;
      }
      common = term;
    }
    return common;
  }

  private static int size(Expr term) {
    int size = 1;
    for (Expr operand : term.operands()) {
      size += size(operand);
    }
    return size;
  }
}
