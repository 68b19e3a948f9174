package org.pdnet.builder.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.pdnet.builder.parse.Escapes;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Initializer;
import org.pdnet.builder.tree.Shape;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Place;
import org.pdnet.core.type.Scalar;

/** The values and types of numbers, characters and strings. */
final class Literals {
  private static final int LONGEST_NAME = 40;

  private final Context context;
  private final Types types;

  Literals(Context context) {
    this.context = context;
    types = context.types;
  }

  Expression read(IASTLiteralExpression node) {
    String text = new String(node.getValue());
    if (text.endsWith("\"")) {
      return string(text, node);
    } else if (text.endsWith("'")) {
      return character(text);
    }
    String number = text.toLowerCase(Locale.ROOT);
    try {
      if (number.indexOf('i') >= 0 || number.indexOf('j') >= 0) {
        Type complex = Type.of(new Shape.Opaque("_Complex double", 16, 8));
        return Conversions.unmodelled(complex, complex);
      }
      boolean floating =
          number.contains(".") || number.contains(number.startsWith("0x") ? "p" : "e");
      return floating ? floating(number) : integer(number);
    } catch (NumberFormatException malformed) {
      throw new Invalid("'" + text + "' is not a number that a type can hold");
    }
  }

  private Expression integer(String text) {
    int end = text.length();
    int rank = 3;
    boolean unsigned = false;
    for (; end > 0 && "ul".indexOf(text.charAt(end - 1)) >= 0; end--) {
      unsigned |= text.charAt(end - 1) == 'u';
      rank = text.charAt(end - 1) == 'l' ? Math.min(5, rank + 1) : rank;
    }
    int radix =
        text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : text.startsWith("0") ? 8 : 10;
    int start = radix == 16 || radix == 2 ? 2 : 0;
    long value = Long.parseUnsignedLong(text.substring(start, end), radix);
    for (; rank <= 5; rank++) {
      Type signed = types.ranked(rank, true);
      if (!unsigned && value >= 0 && signed.scalar().wrap(value) == value) {
        return new Expression.Constant(signed, value);
      }
      Type other = types.ranked(rank, false);
      if ((unsigned || radix != 10) && other.scalar().wrap(value) == value) {
        return new Expression.Constant(other, value);
      }
    }
    return new Expression.Constant(types.ranked(5, false), value);
  }

  private Expression floating(String text) {
    if (text.endsWith("f")) {
      return new Expression.Constant(Types.FLOAT, Scalar.F32.ofDouble(Float.parseFloat(text)));
    } else if (!text.endsWith("l")) {
      return new Expression.Constant(
          types.doubleType(), Scalar.F64.ofDouble(Double.parseDouble(text)));
    }
    String digits = text.substring(0, text.length() - 1);
    double nearest = Double.parseDouble(digits);
    boolean exact =
        Double.isFinite(nearest)
            && !digits.startsWith("0x")
            && new BigDecimal(digits).compareTo(new BigDecimal(nearest)) == 0;
    return exact
        ? new Expression.Constant(types.longDouble(), Scalar.F64.ofDouble(nearest))
        : Conversions.unmodelled(types.longDouble(), types.longDouble());
  }

  /** The double that is nearest to a {@code long double} literal, as GCC spells DBL_MAX. */
  Optional<Expression> nearestDouble(IASTExpression node) {
    String text = node instanceof IASTLiteralExpression ? node.toString() : "";
    return text.contains(".") && text.endsWith("L")
        ? Optional.of(floating(text.substring(0, text.length() - 1)))
        : Optional.empty();
  }

  private Type unitType(String text) {
    return switch (text.charAt(0)) {
      case 'L' -> Types.INT;
      case 'u' -> types.ranked(2, false);
      case 'U' -> types.ranked(3, false);
      default -> Types.CHAR;
    };
  }

  private Expression character(String text) {
    Type type = unitType(text);
    List<Long> units = units(text, type);
    if (units.isEmpty()) {
      throw new Invalid("a character constant cannot be empty");
    } else if (type.bytes() > 1) {
      return new Expression.Constant(type, type.scalar().wrap(units.get(units.size() - 1)));
    }
    return Conversions.integer(Escapes.character(units));
  }

  /** The object of a string literal, which is given with its quotes. */
  Expression string(String text, IASTNode node) {
    Variable variable = context.linker.strings.get(text);
    if (variable == null) {
      Type element = unitType(text);
      List<Long> units = units(text, element);
      units.add(0L);
      List<Initializer.Part> parts = new ArrayList<>();
      for (long unit : units) {
        Expression value = new Expression.Constant(element, element.scalar().wrap(unit));
        parts.add(new Initializer.Part(parts.size() * element.bytes(), null, value));
      }
      Type type = element.array(units.size());
      String name = text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME) + "...\"" : text;
      variable =
          new Variable(
              name, type, Variable.Storage.STATIC, Place.Role.LITERAL, context.origin(node));
      variable.initializer = new Initializer(parts, true, type.bytes());
      context.linker.strings.put(text, variable);
    }
    return new Expression.Named(variable.type, variable);
  }

  private static List<Long> units(String text, Type type) {
    try {
      return Escapes.units(text, type.bytes());
    } catch (IllegalArgumentException e) {
      throw new Invalid("this escape names no character");
    }
  }
}
