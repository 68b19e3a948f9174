package org.pdnet.builder.lower;

import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Type;
import org.pdnet.core.net.Expr;

/**
 * An argument that has been evaluated.
 *
 * @param string the string literal that it points to, which then has no place yet, and no value
 * @param member the type of the member that it is plainly the address of
 */
record Argument(Type type, Expr value, @Nullable Expression string, @Nullable Type member) {
  static Argument of(Type type, Expr value) {
    return new Argument(type, value, null, null);
  }

  Expr valueIn(Context context) {
    Expression literal = string;
    return literal == null ? value : context.values.value(literal);
  }
}
