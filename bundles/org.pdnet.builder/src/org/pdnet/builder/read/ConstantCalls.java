package org.pdnet.builder.read;

import java.util.List;
import java.util.Optional;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Initializer;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.core.net.Place;

/** The calls that GCC takes for constants, so that they may stand in a static initialiser. */
final class ConstantCalls {
  private ConstantCalls() {}

  static Optional<Expression> fold(
      String function, List<Expression> arguments, Type type, Types types) {
    String name = function.replace("__builtin_", "");
    if (type.isFloating() && List.of("inf", "inff", "huge_val", "huge_valf").contains(name)) {
      return constant(type, type.scalar().ofDouble(Double.POSITIVE_INFINITY));
    } else if (type.isFloating() && List.of("nan", "nanf").contains(name)) {
      return constant(type, type.scalar().ofDouble(Double.NaN));
    } else if (name.equals("strlen") && arguments.size() == 1 && type.isInteger()) {
      return length(arguments.get(0), type);
    }
    return arguments.size() == 1
            && arguments.get(0) instanceof Expression.Constant given
            && given.type().isInteger()
            && type.isInteger()
        ? onBits(name, given, type, types)
        : Optional.empty();
  }

  private static Optional<Expression> length(Expression string, Type type) {
    if (string instanceof Expression.Cast cast && cast.value().type().isPointer()) {
      return length(cast.value(), type);
    }
    Initializer letters =
        string instanceof Expression.AddressOf address
                && address.object() instanceof Expression.Named named
                && named.variable().role == Place.Role.LITERAL
                && named.type().target().bytes() == 1
            ? named.variable().initializer
            : null;
    if (letters == null) {
      return Optional.empty();
    }
    int length = 0;
    while (((Expression.Constant) letters.parts().get(length).value()).value() != 0) {
      length++;
    }
    return constant(type, length);
  }

  private static Optional<Expression> onBits(
      String name, Expression.Constant given, Type type, Types types) {
    int rank = name.endsWith("ll") ? 5 : name.endsWith("l") ? 4 : 3;
    Type operand = types.ranked(rank, false);
    long bits = operand.scalar().wrap(given.value());
    long spare = Long.SIZE - Byte.SIZE * operand.bytes();
    return switch (name.substring(0, name.length() - (rank - 3))) {
      case "popcount" -> constant(type, Long.bitCount(bits));
      case "ctz" -> bits == 0 ? Optional.empty() : constant(type, Long.numberOfTrailingZeros(bits));
      case "clz" ->
          bits == 0 ? Optional.empty() : constant(type, Long.numberOfLeadingZeros(bits) - spare);
      case "bswap16", "bswap32", "bswap64" ->
          constant(type, Long.reverseBytes(given.value()) >>> Long.SIZE - Byte.SIZE * type.bytes());
      default -> Optional.empty();
    };
  }

  private static Optional<Expression> constant(Type type, long value) {
    return Optional.of(new Expression.Constant(type, value));
  }
}
