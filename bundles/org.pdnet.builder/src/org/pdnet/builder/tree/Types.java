package org.pdnet.builder.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pdnet.core.type.DataModel;
import org.pdnet.core.type.Scalar;

/** The basic types of a data model, and C's rules for mixing types. */
public final class Types {
  public static final Type BOOL = basic("_Bool", Scalar.U8, 0, 1);
  public static final Type CHAR = basic("char", Scalar.I8, 1, 1);
  public static final Type INT = basic("int", Scalar.I32, 3, 4);
  public static final Type FLOAT = Type.of(new Shape.Real("float", Scalar.F32, 4, 4));

  private static final List<String> NAMES = List.of("char", "short", "int", "long", "long long");

  private final DataModel model;
  private final int word;
  private final Type doubleType;
  private final Type longDouble;
  private final List<Type> integers = new ArrayList<>();

  /** The types of a data model. */
  public Types(DataModel model) {
    this.model = model;
    word = model.pointer().bytes();
    doubleType = Type.of(new Shape.Real("double", Scalar.F64, 8, word));
    longDouble = Type.of(new Shape.Real("long double", Scalar.F64, word + 8, word == 8 ? 16 : 4));
    int[] sizes = {1, 2, 4, word, 8};
    for (int i = 0; i < sizes.length; i++) {
      int aligned = Math.min(word, sizes[i]);
      String name = NAMES.get(i);
      integers.add(basic("unsigned " + name, Scalar.integer(sizes[i], false), i + 1, aligned));
      Type signed =
          basic(i == 0 ? "signed char" : name, Scalar.integer(sizes[i], true), i + 1, aligned);
      integers.add(name.equals("int") ? INT : signed);
    }
  }

  private static Type basic(String name, Scalar scalar, int rank, int alignment) {
    return Type.of(new Shape.Int(name, scalar, rank, alignment, Map.of()));
  }

  /** The data model. */
  public DataModel model() {
    return model;
  }

  /** The integer type of a rank: 1 is {@code char}, and 5 is {@code long long}. */
  public Type ranked(int rank, boolean signed) {
    return integers.get(2 * (rank - 1) + (signed ? 1 : 0));
  }

  /** The first integer type of 1, 2, 4 or 8 bytes. */
  public Type sized(long bytes, boolean signed) {
    int rank = 1;
    while (ranked(rank, signed).bytes() < bytes) {
      rank++;
    }
    return ranked(rank, signed);
  }

  /** {@code size_t}. */
  public Type size() {
    return sized(word, false);
  }

  /** {@code ptrdiff_t}. */
  public Type difference() {
    return sized(word, true);
  }

  /** {@code double}. */
  public Type doubleType() {
    return doubleType;
  }

  /** {@code long double}. */
  public Type longDouble() {
    return longDouble;
  }

  /** The pointer to a type. */
  public Type pointerTo(Type target) {
    return Type.of(new Shape.Pointer(target, model.pointer()));
  }

  /** The integer promotion. */
  public Type promoted(Type type) {
    if (type.shape() instanceof Shape.Int integer) {
      return integer.rank() < 3 ? INT : ranked(integer.rank(), integer.scalar().isSigned());
    }
    return type;
  }

  /** The type that the usual arithmetic conversions give. */
  public Type common(Type left, Type right) {
    if (left.isFloating() || right.isFloating()) {
      boolean leftWins = left.isFloating() && (!right.isFloating() || left.bytes() > right.bytes());
      return (leftWins ? left : right).unqualified();
    }
    Shape.Int a = (Shape.Int) promoted(left).shape();
    Shape.Int b = (Shape.Int) promoted(right).shape();
    Shape.Int high = a.rank() >= b.rank() ? a : b;
    Shape.Int low = a.rank() >= b.rank() ? b : a;
    boolean holdsLow = low.scalar().isSigned() || high.bytes() > low.bytes();
    return ranked(high.rank(), high.scalar().isSigned() && holdsLow);
  }

  /** Whether nothing tells two shapes apart. A record's own equality is slow to start. */
  public static boolean identical(Shape left, Shape right) {
    return left == right
        || left instanceof Shape.Pointer a
            && right instanceof Shape.Pointer b
            && a.target().qualifiers() == b.target().qualifiers()
            && identical(a.target().shape(), b.target().shape());
  }

  /** Whether two types are compatible, as {@code _Generic} and redeclarations ask. */
  public static boolean compatible(Type left, Type right) {
    if (left.qualifiers() != right.qualifiers()) {
      return false;
    }
    Shape a = left.shape();
    Shape b = right.shape();
    if (a instanceof Shape.Int x && b instanceof Shape.Int y) {
      return x.constants().isEmpty() == y.constants().isEmpty()
          ? x == y || !x.constants().isEmpty() && x.equals(y)
          : x.scalar() == y.scalar() && x.rank() == y.rank();
    } else if (a instanceof Shape.Array x && b instanceof Shape.Array y) {
      return compatible(x.element(), y.element())
          && (x.length() == y.length() || x.length() < 0 || y.length() < 0);
    } else if (a instanceof Shape.Signature x && b instanceof Shape.Signature y) {
      return compatible(x.result().unqualified(), y.result().unqualified())
          && (!x.prototyped() || !y.prototyped() || sameParameters(x, y));
    }
    return left.isPointer() && right.isPointer()
        ? compatible(left.target(), right.target())
        : a == b || left.isOpaque() && a.equals(b);
  }

  private static boolean sameParameters(Shape.Signature x, Shape.Signature y) {
    boolean same = x.variadic() == y.variadic() && x.parameters().size() == y.parameters().size();
    for (int i = 0; same && i < x.parameters().size(); i++) {
      same = compatible(x.parameters().get(i).unqualified(), y.parameters().get(i).unqualified());
    }
    return same;
  }
}
