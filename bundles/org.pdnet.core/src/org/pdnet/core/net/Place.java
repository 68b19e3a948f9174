package org.pdnet.core.net;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.source.Location;
import org.pdnet.core.type.DataType;

/**
 * A variable place that lies in memory. Its {@code id} is its index in {@link Net#places}, where
 * the globals come first. Other variable places are {@link Expr.Register}s.
 */
public sealed interface Place {
  /** The index in the net. */
  int id();

  /** The name that users know it by. */
  String name();

  /** The type of its objects; for the heap a guess at one element, to show values by. */
  DataType type();

  /** Where it is declared or allocated. */
  Location location();

  /** What a global is for. Only a {@code VARIABLE} is the user's, and shown to them. */
  enum Role {
    VARIABLE,
    /** A string literal. Writing to one is out of bounds. */
    LITERAL,
    /** A function whose address is taken. It has no bytes. */
    FUNCTION,
    /** The library's own state, or the target of a {@link Mirror}. */
    HIDDEN
  }

  /** One object that lives as long as the program. Equal only to itself. */
  record Global(
      int id, String name, DataType type, Location location, Role role, int bytes, Image image)
      implements Place {
    /** The number of its object. */
    public int object() {
      return id + 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  /** A local in memory, or a thread-local: one object each time that it is allocated. */
  record Stack(int id, String name, DataType type, Location location, List<Mirror> mirrors)
      implements Place {}

  /** The blocks from one allocation site. */
  record Heap(int id, String name, DataType type, Location location) implements Place {}

  /**
   * How {@code func::local} is observed. Whatever a store, copy, fill or forget does to the local's
   * object, it also does at the same offset of {@code target}, within the target's size; that is no
   * access for races. With a {@code handle}, only the thread whose handle that global holds does
   * so.
   */
  record Mirror(Global target, @Nullable Global handle) {}

  /**
   * A global's first value. Bytes past the array are 0. Pointers are already in the bytes, and are
   * listed again, by offset, for the points-to analysis.
   */
  record Image(byte[] bytes, List<Integer> pointerOffsets) {
    /** All zero. */
    public static final Image ZERO = new Image(new byte[0], List.of());

    /** The byte at an offset, from 0 to 255. */
    public int at(int offset) {
      return offset < bytes.length ? bytes[offset] & 0xff : 0;
    }
  }
}
