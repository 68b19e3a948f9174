package org.pdnet.builder.tree;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Access;
import org.pdnet.core.type.DataType;

/** Describes C's types to those who show values. */
public final class DataTypes {
  private final Map<Struct, @Nullable List<DataType.Member>> members = new IdentityHashMap<>();

  /** The description of a type. Pointers ask for theirs later, from any thread. */
  public synchronized DataType of(Type type) {
    String name = type.toString();
    Shape shape = type.shape();
    if (shape instanceof Shape.Int integer) {
      return new DataType.Arithmetic(name, integer.scalar(), integer.constants());
    } else if (type.isFloating()) {
      return type.isLongDouble()
          ? new DataType.Opaque(name, type.bytes())
          : new DataType.Arithmetic(name, type.scalar(), Map.of());
    } else if (type.isPointer()) {
      return new DataType.Pointer(name, type.bytes(), () -> of(type.target()));
    } else if (shape instanceof Shape.Array array) {
      return new DataType.Array(name, of(array.element()), Math.max(0, array.length()));
    } else if (shape instanceof Struct struct && !isLibrarys(type.alias())) {
      return new DataType.Struct(name, struct.bytes(), members(struct));
    }
    return new DataType.Opaque(name, type.isVoid() || type.isFunction() ? 0 : type.bytes());
  }

  private static boolean isLibrarys(String name) {
    return name.startsWith("pthread_") || List.of("sem_t", "mtx_t", "cnd_t").contains(name);
  }

  private List<DataType.Member> members(Struct struct) {
    List<DataType.Member> known = members.get(struct);
    if (known == null) {
      known = new ArrayList<>();
      for (Struct.Field field : struct.fields()) {
        Access bits = field.bits();
        long offset = Byte.SIZE * field.offset() + (bits == null ? 0 : bits.shift());
        known.add(
            new DataType.Member(
                field.name(), of(field.type()), offset, bits == null ? 0 : bits.bits()));
      }
      members.put(struct, known);
    }
    return known;
  }
}
