package org.pdnet.builder.tree;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.type.Scalar;

/** A C type without its qualifiers. */
public sealed interface Shape
    permits Shape.Nothing,
        Shape.Int,
        Shape.Real,
        Shape.Pointer,
        Shape.Array,
        Shape.Signature,
        Shape.Opaque,
        Struct {
  /** The size, where it is known before the program runs. */
  long bytes();

  /** The alignment as a member of a struct. */
  int alignment();

  /** {@code void}, to which GCC gives one byte. */
  record Nothing() implements Shape {
    @Override
    public long bytes() {
      return 1;
    }

    @Override
    public int alignment() {
      return 1;
    }
  }

  /** An integer type. The rank of {@code _Bool} is 0, and only an enum has constants. */
  record Int(String name, Scalar scalar, int rank, int alignment, Map<Long, String> constants)
      implements Shape {
    @Override
    public long bytes() {
      return scalar.bytes();
    }
  }

  /** A floating type. A {@code long double} is modelled only while a double holds it exactly. */
  record Real(String name, Scalar scalar, long bytes, int alignment) implements Shape {}

  /** A pointer. */
  record Pointer(Type target, Scalar scalar) implements Shape {
    @Override
    public long bytes() {
      return scalar.bytes();
    }

    @Override
    public int alignment() {
      return scalar.bytes();
    }
  }

  /** An array. The length is {@link #UNKNOWN} if it is not given, or is held by {@code count}. */
  record Array(Type element, long length, @Nullable Variable count) implements Shape {
    public static final long UNKNOWN = -1;

    @Override
    public long bytes() {
      return length == UNKNOWN ? 0 : length * element.bytes();
    }

    @Override
    public int alignment() {
      return element.alignment();
    }
  }

  /** A function's type. Without a prototype it says nothing about the parameters. */
  record Signature(Type result, List<Type> parameters, boolean variadic, boolean prototyped)
      implements Shape {
    @Override
    public long bytes() {
      return 1;
    }

    @Override
    public int alignment() {
      return 1;
    }
  }

  /** A type that is laid out but whose values have no model, such as {@code __int128}. */
  record Opaque(String name, long bytes, int alignment) implements Shape {}
}
