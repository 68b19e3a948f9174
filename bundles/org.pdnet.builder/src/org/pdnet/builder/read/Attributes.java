package org.pdnet.builder.read;

import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.pdnet.builder.parse.Attribute;
import org.pdnet.builder.tree.Shape;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;

/** The attributes of one declarator or type. */
final class Attributes {
  private static final int BIGGEST_ALIGNMENT = 16;

  private final Context context;
  private final List<Attribute> all;

  Attributes(Context context, IASTNode node) {
    this.context = context;
    all = context.unit.attributes(node);
  }

  boolean has(Attribute.Kind kind) {
    for (Attribute attribute : all) {
      if (attribute.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  /** The argument of the last attribute of a kind that has one. */
  Optional<IASTExpression> argument(Attribute.Kind kind) {
    Optional<IASTExpression> found = Optional.empty();
    for (Attribute attribute : all) {
      if (attribute.kind() == kind && !attribute.arguments().isEmpty()) {
        found = Optional.of(attribute.arguments().get(0));
      }
    }
    return found;
  }

  long number(Attribute.Kind kind, long otherwise) {
    Optional<IASTExpression> argument = argument(kind);
    return argument.isPresent() ? context.expressions.constant(argument.get()) : otherwise;
  }

  /** The alignment that is asked for, or 0. */
  int aligned() {
    long most = 0;
    for (Attribute attribute : all) {
      if (attribute.kind() == Attribute.Kind.ALIGNED) {
        List<IASTExpression> given = attribute.arguments();
        most =
            Math.max(
                most,
                given.isEmpty() ? BIGGEST_ALIGNMENT : context.expressions.constant(given.get(0)));
      }
    }
    return checked(most);
  }

  static int checked(long alignment) {
    if (Long.bitCount(alignment) > 1 || alignment < 0 || alignment > 1 << 28) {
      throw new Invalid("an alignment must be a power of 2, and at most 2^28");
    }
    return (int) alignment;
  }

  /** The type that {@code mode} and {@code vector_size} make of a basic one. */
  Type resize(Type type) {
    if (all.isEmpty()) {
      return type;
    }
    long vector = number(Attribute.Kind.VECTOR_SIZE, 0);
    if (vector > 0) {
      return Type.of(new Shape.Opaque("vector of " + type, vector, checked(vector)));
    }
    Optional<IASTExpression> given = argument(Attribute.Kind.MODE);
    if (given.isEmpty() || !(given.get() instanceof IASTIdExpression id)) {
      return type;
    }
    String mode = id.getName().toString().replace("__", "");
    long bytes =
        switch (mode) {
          case "QI", "byte" -> 1;
          case "HI" -> 2;
          case "SI" -> 4;
          case "DI" -> 8;
          case "word", "pointer" -> context.types.size().bytes();
          default -> 0;
        };
    Type resized;
    if (bytes > 0 && type.isInteger()) {
      resized = context.types.sized(bytes, type.scalar().isSigned());
    } else if (mode.equals("SF") || mode.equals("DF")) {
      resized = mode.equals("SF") ? Types.FLOAT : context.types.doubleType();
    } else {
      resized = Type.of(new Shape.Opaque("mode " + mode, mode.equals("TC") ? 32 : 16, 16));
    }
    return resized.qualified(type.qualifiers());
  }
}
