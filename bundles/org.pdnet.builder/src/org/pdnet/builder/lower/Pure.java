package org.pdnet.builder.lower;

import java.util.Optional;
import org.pdnet.builder.flow.Exprs;
import org.pdnet.builder.tree.Effects;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Expr;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.type.Scalar;

/** Lowers an expression that has no side effects to one of the net's: an atom, or a first value. */
final class Pure {
  /** Has no value in any state, as nothing lies at the null pointer. */
  private static final Expr UNDEFINED = new Expr.Read(Expr.ZERO, Access.of(Scalar.U8));

  private final Globals globals;
  private final Exprs exprs;
  private final Location where;

  Pure(Lowering lowering, Location where) {
    globals = lowering.globals;
    exprs = lowering.exprs;
    this.where = where;
  }

  /** Why a first value has no model, if it has none. */
  static Optional<String> problem(Expression value) {
    if (value instanceof Expression.Unmodelled unmodelled) {
      return Optional.of(unmodelled.reason());
    } else if (value.type().isLongDouble() && !(value instanceof Expression.Constant)) {
      return Optional.of(LongDoubles.INEXACT);
    }
    for (Expression operand : Effects.operands(value)) {
      Optional<String> reason = problem(operand);
      if (reason.isPresent()) {
        return reason;
      }
    }
    return Optional.empty();
  }

  Expr value(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return new Expr.Constant(constant.value());
    } else if (expression instanceof Expression.Unmodelled unmodelled) {
      throw new Refusal(where, unmodelled.reason());
    } else if (expression.type().isLongDouble()) {
      throw new Refusal(where, "an atom cannot compute with a long double");
    } else if (!expression.type().isScalar()) {
      throw new Refusal(where, "a number or a pointer is needed here");
    } else if (expression instanceof Expression.Read read) {

      return new Expr.Read(address(read.object(), true), Memory.reading(read.object()));
    } else if (expression instanceof Expression.AddressOf address) {
      return address(address.object(), false);
    } else if (expression instanceof Expression.Cast cast) {
      return exprs.convert(cast.type().scalar(), cast.value().type().scalar(), value(cast.value()));
    } else if (expression instanceof Expression.Move move) {
      return exprs.offset(value(move.pointer()), value(move.index()), move.scale(), 0);
    } else if (expression instanceof Expression.Conditional choice) {
      return exprs.select(
          value(choice.condition()), value(choice.then()), value(choice.otherwise()));
    } else if (expression instanceof Expression.Binary binary) {
      Expr left = value(binary.left());
      Expr right = value(binary.right());
      Expr result = Values.apply(exprs, binary, left, right);
      return Values.mayDivideByZero(binary) ? exprs.select(right, result, UNDEFINED) : result;
    }
    throw hasEffects();
  }

  private Refusal hasEffects() {
    return new Refusal(where, "an atom cannot assign, call a function or have any other effect");
  }

  private Expr address(Expression object, boolean accessed) {
    if (object instanceof Expression.Named named) {
      if (named.variable().storage != Variable.Storage.STATIC) {
        throw new Refusal(
            where,
            "each thread has its own '" + named.variable().name + "', so an atom cannot name it");
      }
      return globals.address(named.variable());
    } else if (object instanceof Expression.FunctionName name) {
      return globals.address(name.function());
    } else if (object instanceof Expression.Deref deref) {
      return value(deref.pointer());
    } else if (object instanceof Expression.Member member) {
      return exprs.offset(address(member.struct(), accessed), member.field().offset());
    } else if (!(object instanceof Expression.Element)) {
      throw hasEffects();
    }
    Expression.Element element = (Expression.Element) object;
    Expr index = value(element.index());
    Expr inside = exprs.isBelow(index, element.index().type().scalar(), element.length());
    Expr array = address(element.array(), accessed);
    Expr address =
        exprs.offset(array, index, element.type().bytes(), accessed ? element.length() : 0);
    return accessed ? exprs.select(inside, address, Expr.ZERO) : address;
  }
}
