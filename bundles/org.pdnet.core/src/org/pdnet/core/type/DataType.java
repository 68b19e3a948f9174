package org.pdnet.core.type;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A C type as laid out in memory. It names and shows values; no transition's meaning rests on it.
 */
public sealed interface DataType {
  /** The type as C spells it. */
  String name();

  /** The size, or 0 where only the object knows it. */
  long bytes();

  /** An integer, Boolean, enum or floating type. Only an enum has constants. */
  record Arithmetic(String name, Scalar scalar, Map<Long, String> constants) implements DataType {
    @Override
    public long bytes() {
      return scalar.bytes();
    }
  }

  /** A pointer. Its target comes on demand, as types may be recursive. */
  record Pointer(String name, long bytes, Supplier<DataType> target) implements DataType {}

  /** An array; the length is 0 where it is variable or not given. */
  record Array(String name, DataType element, long length) implements DataType {
    @Override
    public long bytes() {
      return element.bytes() * length;
    }
  }

  /** A struct or union. */
  record Struct(String name, long bytes, List<Member> members) implements DataType {}

  /** A type with nothing to show: void, a function, or a library's own, such as a mutex. */
  record Opaque(String name, long bytes) implements DataType {}

  /** A member; an anonymous one has an empty name. Only a bit-field has a width above 0. */
  record Member(String name, DataType type, long bitOffset, int bitWidth) {}
}
