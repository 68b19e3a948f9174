package org.pdnet.builder.lower;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.flow.Exprs;
import org.pdnet.builder.flow.Node;
import org.pdnet.builder.tree.Effects;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Origin;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Operator;
import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.type.Scalar;

/**
 * Lowers expressions, left to right. A scalar becomes an expression over registers; a struct
 * becomes the address of a copy that no other thread can reach.
 */
final class Values {
  static final Action DIVISION_BY_ZERO =
      new Action.Fail(RuntimeError.DIVISION_BY_ZERO, "the divisor is 0");

  private static final int TAG_BITS = 7;

  private final Context context;
  private final Code code;
  private final Exprs exprs;

  /** What a cast says that a new heap block holds. */
  Type blockType = Types.CHAR;

  Values(Context context) {
    this.context = context;
    code = context.code;
    exprs = context.exprs;
  }

  /** Evaluates a whole expression, whose temporaries die with it. */
  Expr whole(Expression expression, boolean used) {
    context.lifetimes.open();
    Expr value = Expr.ZERO;
    if (used) {
      value = value(expression);
    } else {
      discard(expression);
    }
    context.lifetimes.close();
    return value;
  }

  void discard(Expression expression) {
    if (expression instanceof Expression.Call call) {
      context.calls.call(call, false);
    } else if (expression instanceof Expression.Cast cast) {
      discard(cast.value());
    } else if (expression instanceof Expression.Comma comma) {
      discard(comma.first());
      discard(comma.second());
    } else if (expression instanceof Expression.Conditional choice) {
      Node then = code.join();
      Node otherwise = code.join();
      final Node after = code.join();
      branch(choice.condition(), then, otherwise);
      code.place(then);
      whole(choice.then(), false);
      code.jump(after);
      code.place(otherwise);
      whole(choice.otherwise(), false);
      code.place(after);
    } else if (expression instanceof Expression.Binary binary && !mayDivideByZero(binary)) {
      discard(binary.left());
      discard(binary.right());
    } else if (expression instanceof Expression.Statements statements) {
      statements(statements, false);
    } else if (context.calls.stringIn(expression) == null) {
      value(expression);
    }
  }

  /** A value that stays as it is while a later operand is evaluated. */
  Expr before(Expression later, Expr value) {
    return Effects.assigns(later) ? code.hold(value) : value;
  }

  Expr value(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return new Expr.Constant(constant.value());
    } else if (expression instanceof Expression.Read read) {
      return context.memory.read(read.object());
    } else if (expression instanceof Expression.Binary binary) {
      return binary(binary);
    } else if (expression instanceof Expression.Cast cast) {
      return cast(cast);
    } else if (expression instanceof Expression.Assign assign) {
      Memory.Target target = context.memory.target(assign.object(), assign.value());
      return context.memory.store(target, value(assign.value()));
    } else if (expression instanceof Expression.Update update) {
      return update(update);
    } else if (expression instanceof Expression.AddressOf address) {
      return context.memory.address(address.object(), false);
    } else if (expression instanceof Expression.Move move) {
      Expr pointer = before(move.index(), value(move.pointer()));
      return code.shortened(exprs.offset(pointer, value(move.index()), move.scale(), 0));
    } else if (expression instanceof Expression.Call call) {
      return context.calls.call(call, true);
    } else if (expression instanceof Expression.Intrinsic intrinsic) {
      return context.intrinsics.lower(intrinsic);
    } else if (expression instanceof Expression.Conditional choice) {
      return conditional(choice);
    } else if (expression instanceof Expression.Comma comma) {
      discard(comma.first());
      return value(comma.second());
    } else if (expression instanceof Expression.Let let) {
      context.frame.values.put(let.name(), code.hold(value(let.value())));
      return value(let.body());
    } else if (expression instanceof Expression.Indivisible region) {
      code.beginRegion(Node.Role.ATOMIC);
      Expr value = value(region.body());
      code.endRegion();
      return value;
    } else if (expression instanceof Expression.Statements statements) {
      return statements(statements, true);
    }
    return code.unsupported(((Expression.Unmodelled) expression).reason());
  }

  static Expr apply(Exprs exprs, Expression.Binary binary, Expr left, Expr right) {
    Scalar type = binary.left().type().scalar();
    return binary.swapped()
        ? exprs.binary(binary.operator(), type, right, left)
        : exprs.binary(binary.operator(), type, left, right);
  }

  static boolean mayDivideByZero(Expression.Binary binary) {
    return binary.type().isInteger()
        && (binary.operator() == Operator.DIVIDE || binary.operator() == Operator.REMAINDER);
  }

  private Expr binary(Expression.Binary binary) {
    Remainders remainders = new Remainders(context);
    if (binary.operator() == Operator.REMAINDER && remainders.isOne(binary)) {
      return remainders.lower(binary);
    }
    Expr left = before(binary.right(), value(binary.left()));
    Expr right = value(binary.right());
    Operator operator = binary.operator();
    if (mayDivideByZero(binary) && !(right instanceof Expr.Constant by && by.value() != 0)) {
      code.require(right, DIVISION_BY_ZERO);
    }
    if ((operator == Operator.EQUAL || operator == Operator.NOT_EQUAL)
        && !Exprs.isFixed(left)
        && !Exprs.isFixed(right)
        && mayBeAddress(binary.left().type())) {
      Expr same = sameAddress(binary.left().type(), left, right);
      return operator == Operator.EQUAL
          ? same
          : exprs.binary(Operator.EQUAL, Scalar.I32, same, Expr.ZERO);
    }
    Expr result = code.shortened(apply(exprs, binary, left, right));
    if (binary.type().isLongDouble()) {
      new LongDoubles(context).requireExact(operator, left, right, result);
    }
    return result;
  }

  private boolean mayBeAddress(Type type) {
    return type.isPointer()
        || type.isInteger()
            && !context.frame.library
            && type.bytes() == context.lowering.types.size().bytes()
            && context.lowering.targets.integersMayDangle();
  }

  /** Blocks are aligned, so integers with different tags in their low bits differ in any case. */
  private Expr sameAddress(Type type, Expr left, Expr right) {
    Register same = code.register();
    if (!type.isPointer()) {
      Scalar scalar = type.scalar();
      Expr difference = exprs.binary(Operator.XOR, scalar, left, right);
      Expr tags = exprs.binary(Operator.AND, scalar, difference, new Expr.Constant(TAG_BITS));
      Expr possible = exprs.binary(Operator.EQUAL, scalar, tags, Expr.ZERO);
      code.assign(same, Expr.ZERO);
      code.when(possible, () -> code.add(new Action.SameAddress(same, left, right)));
      return same;
    }
    return code.result(new Action.SameAddress(same, left, right));
  }

  private Expr cast(Expression.Cast cast) {
    Type type = cast.type();
    if (type.isVoid()) {
      discard(cast.value());
      return Expr.ZERO;
    }
    Type outer = blockType;
    if (type.isPointer() && type.target().isComplete() && cast.value() instanceof Expression.Call) {
      blockType = type.target();
    }
    Expr value = value(cast.value());
    blockType = outer;
    if (type.isLongDouble() && cast.value().type().isInteger()) {
      new LongDoubles(context).requireSmall(cast.value().type().scalar(), value);
    }
    return code.shortened(exprs.convert(type.scalar(), cast.value().type().scalar(), value));
  }

  /** C runs a call in the operand wholly before or after the read and the write, never between. */
  private Expr update(Expression.Update update) {
    Memory.Target target = context.memory.target(update.object(), update.operand());
    boolean atomic = update.object().type().is(Type.ATOMIC) && !target.inRegister();
    boolean operandFirst = atomic || Effects.calls(update.operand());
    Expr operand = operandFirst ? value(update.operand()) : Expr.ZERO;
    if (atomic) {
      code.beginRegion(Node.Role.ATOMIC);
    }
    Expr loaded = context.memory.load(target);
    Expr old = update.givesOld() ? code.hold(loaded) : before(update.operand(), loaded);
    operand = operandFirst ? operand : value(update.operand());
    context.frame.values.put(update.old(), old);
    context.frame.values.put(update.argument(), operand);
    Expr stored = context.memory.store(target, value(update.result()));
    if (atomic) {
      code.endRegion();
    }
    return update.givesOld() ? old : stored;
  }

  /** Goes to one of two nodes, as a condition is not 0 or is. */
  void branch(Expression condition, Node then, Node otherwise) {
    if (condition instanceof Expression.Conditional choice) {
      Node first = code.join();
      Node second = code.join();
      branch(choice.condition(), first, second);
      code.place(first);
      branch(choice.then(), then, otherwise);
      code.place(second);
      branch(choice.otherwise(), then, otherwise);
    } else if (condition instanceof Expression.Binary binary && isTestOfZero(binary)) {
      boolean same = binary.operator() == Operator.NOT_EQUAL;
      branch(binary.left(), same ? then : otherwise, same ? otherwise : then);
    } else if (code.isLive()) {
      code.branch(whole(condition, true), then, otherwise);
    }
  }

  private static boolean isTestOfZero(Expression.Binary binary) {
    return (binary.operator() == Operator.EQUAL || binary.operator() == Operator.NOT_EQUAL)
        && binary.right() instanceof Expression.Constant constant
        && constant.value() == 0
        && !constant.type().isFloating();
  }

  /** One side of a conditional, lowered before anything leads to it. */
  private record Side(Node start, @Nullable Node end, Expr value) {}

  private Side side(Expression expression) {
    Node start = code.join();
    code.last = null;
    code.enter(start);
    Expr value = value(expression);
    return new Side(start, code.last, value);
  }

  /** Sides that need no transitions make one expression; others need a branch. */
  private Expr conditional(Expression.Conditional choice) {
    Type type = choice.type();
    Node from = code.last;
    if (from == null || !type.isScalar() && !type.isStruct()) {
      discard(choice);
      return Expr.ZERO;
    }
    Side then = side(choice.then());
    Side otherwise = side(choice.otherwise());
    code.last = from;
    if (then.end() == then.start() && otherwise.end() == otherwise.start()) {
      return code.shortened(
          exprs.select(value(choice.condition()), then.value(), otherwise.value()));
    }
    branch(choice.condition(), then.start(), otherwise.start());
    Register result = code.register();
    Node after = code.join();
    for (Side side : List.of(then, otherwise)) {
      code.last = side.end();
      code.assign(result, side.value());
      code.jump(after);
    }
    code.place(after);
    return result;
  }

  private Expr statements(Expression.Statements statements, boolean used) {
    Type type = used ? statements.type() : Type.VOID;
    final Expr copy = type.isStruct() ? context.lifetimes.temporary(type) : Expr.ZERO;
    final Origin origin = code.origin;
    context.lifetimes.open(statements.block());
    context.statements.lower(statements.statement());
    Expr value = Expr.ZERO;
    if (used) {
      value = code.hold(value(statements.value()));
    } else {
      discard(statements.value());
    }
    if (type.isStruct()) {
      code.add(new Action.Copy(copy, value, new Expr.Constant(type.bytes())));
    }
    context.lifetimes.close();
    code.origin = origin;
    return type.isStruct() ? copy : value;
  }
}
