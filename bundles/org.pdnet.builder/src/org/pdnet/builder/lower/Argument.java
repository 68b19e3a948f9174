package org.pdnet.builder.lower;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Initializer;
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

  /** What a string literal says, given its address. */
  static Optional<String> text(@Nullable Expression string) {
    Initializer initializer =
        string instanceof Expression.AddressOf address
                && address.object() instanceof Expression.Named named
            ? named.variable().initializer
            : null;
    if (initializer == null) {
      return Optional.empty();
    }
    byte[] bytes = new byte[initializer.parts().size() - 1];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) ((Expression.Constant) initializer.parts().get(i).value()).value();
    }
    return Optional.of(new String(bytes, StandardCharsets.UTF_8));
  }
}
