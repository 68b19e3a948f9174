package org.pdnet.builder.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What evaluating an expression may do, which decides how carefully its neighbours are held. */
public final class Effects {
  private Effects() {}

  /** Whether it may assign to a variable of the function that it is in. */
  public static boolean assigns(Expression expression) {
    return any(expression, e -> e instanceof Expression.Assign || e instanceof Expression.Update);
  }

  /** Whether it may call a function. */
  public static boolean calls(Expression expression) {
    return any(expression, e -> e instanceof Expression.Call);
  }

  private static boolean any(Expression expression, Predicate<Expression> test) {
    if (test.test(expression)
        || expression instanceof Expression.Statements
        || expression instanceof Expression.Literal) {
      return true;
    }
    for (Expression operand : operands(expression)) {
      if (any(operand, test)) {
        return true;
      }
    }
    return false;
  }

  /** The direct subexpressions, but for those inside statements and initialisers. */
  public static List<Expression> operands(Expression expression) {
    if (expression instanceof Expression.Read e) {
      return List.of(e.object());
    } else if (expression instanceof Expression.Cast e) {
      return List.of(e.value());
    } else if (expression instanceof Expression.Binary e) {
      return List.of(e.left(), e.right());
    } else if (expression instanceof Expression.Deref e) {
      return List.of(e.pointer());
    } else if (expression instanceof Expression.Element e) {
      return List.of(e.array(), e.index());
    } else if (expression instanceof Expression.Member e) {
      return List.of(e.struct());
    } else if (expression instanceof Expression.AddressOf e) {
      return List.of(e.object());
    } else if (expression instanceof Expression.Move e) {
      return List.of(e.pointer(), e.index());
    } else if (expression instanceof Expression.Conditional e) {
      return List.of(e.condition(), e.then(), e.otherwise());
    } else if (expression instanceof Expression.Comma e) {
      return List.of(e.first(), e.second());
    } else if (expression instanceof Expression.Let e) {
      return List.of(e.value(), e.body());
    } else if (expression instanceof Expression.Assign e) {
      return List.of(e.object(), e.value());
    } else if (expression instanceof Expression.Update e) {
      return List.of(e.object(), e.operand());
    } else if (expression instanceof Expression.Indivisible e) {
      return List.of(e.body());
    } else if (expression instanceof Expression.Call e) {
      List<Expression> all = new ArrayList<>(e.arguments());
      all.add(e.callee());
      return all;
    }
    return expression instanceof Expression.Intrinsic e ? e.arguments() : List.of();
  }
}
