package org.pdnet.verifier.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.pdnet.core.interpreter.Block;
import org.pdnet.core.net.Place;
import org.pdnet.core.type.DataType;
import org.pdnet.core.type.Scalar;

/** Finds the named parts of an object. Paths are relative, such as {@code .items[2]}. */
final class Layout {
  private static final DataType BYTE = new DataType.Arithmetic("byte", Scalar.U8, Map.of());

  /** Preprocessed files spell out the library's types, whose members mean nothing to users. */
  private static final Map<String, String> PRIMITIVES =
      Map.of(
          "pthread_mutex_t", "mutex",
          "mtx_t", "mutex",
          "pthread_cond_t", "condition variable",
          "cnd_t", "condition variable",
          "pthread_rwlock_t", "read-write lock",
          "pthread_spinlock_t", "spin lock",
          "pthread_barrier_t", "barrier",
          "sem_t", "semaphore");

  /** A part of an object; a bit-field has a width above 0. */
  record Part(String path, DataType type, long bitOffset, int bitWidth) {
    long offset() {
      return bitOffset / Byte.SIZE;
    }
  }

  private Layout() {}

  /** What users call a synchronisation object of this type, if it is one. */
  static Optional<String> primitive(DataType type) {
    return Optional.ofNullable(PRIMITIVES.get(type.name()));
  }

  /** The synchronisation object that a byte belongs to, if there is one. */
  static Optional<Part> primitiveAround(Block block, long offset) {
    return Optional.of(at(block, offset, type -> false))
        .filter(part -> primitive(part.type).isPresent());
  }

  /** The whole of an object. A heap block may hold many elements. */
  static Part whole(Block block) {
    DataType type = block.place().type();
    if (block.place() instanceof Place.Heap && type.bytes() != block.size()) {
      boolean fits = type.bytes() > 0 && block.size() % type.bytes() == 0;
      if (fits || !(type instanceof DataType.Struct)) {
        type = new DataType.Array("", fits ? type : BYTE, 0);
      }
    }
    return new Part("", type, 0, 0);
  }

  /** Up to so many of the scalars that overlap the bytes from {@code from} up to {@code to}. */
  static List<Part> scalars(Block block, long from, long to, int limit) {
    List<Part> found = new ArrayList<>();
    collect(whole(block), from, Math.min(to, block.size()), limit, found);
    return found;
  }

  /** The outermost part that starts at an offset and is wanted, or else the innermost there. */
  static Part at(Block block, long offset, Predicate<DataType> wanted) {
    Part part = whole(block);
    while (part.offset() != offset || !wanted.test(part.type)) {
      List<Part> inner = children(part, offset, offset + 1, 1);
      if (inner.isEmpty()) {
        break;
      }
      part = inner.get(0);
    }
    return part;
  }

  private static void collect(Part part, long from, long to, int limit, List<Part> found) {
    if (primitive(part.type).isPresent()) {
      return;
    }
    if (part.type instanceof DataType.Arithmetic || part.type instanceof DataType.Pointer) {
      found.add(part);
    }
    for (Part child : children(part, from, to, limit - found.size())) {
      if (found.size() < limit) {
        collect(child, from, to, limit, found);
      }
    }
  }

  private static List<Part> children(Part part, long from, long to, int limit) {
    List<Part> children = new ArrayList<>();
    if (part.type instanceof DataType.Array array && array.element().bytes() > 0) {
      long size = array.element().bytes();
      long end = (to - part.offset() + size - 1) / size;
      end = array.length() > 0 ? Math.min(end, array.length()) : end;
      for (long i = Math.max(0, from - part.offset()) / size;
          i < end && children.size() < limit;
          i++) {
        long bitOffset = part.bitOffset + i * size * Byte.SIZE;
        children.add(new Part(part.path + "[" + i + "]", array.element(), bitOffset, 0));
      }
    } else if (part.type instanceof DataType.Struct struct && primitive(struct).isEmpty()) {
      for (DataType.Member member : struct.members()) {
        long start = part.bitOffset + member.bitOffset();
        long bits = member.bitWidth() > 0 ? member.bitWidth() : member.type().bytes() * Byte.SIZE;
        boolean padding = member.name().isEmpty() && !(member.type() instanceof DataType.Struct);
        if (!padding && start < to * Byte.SIZE && (bits == 0 || from * Byte.SIZE < start + bits)) {
          // The one member of a type such as atomic_flag is the library's own affair.
          boolean hidden = struct.members().size() == 1 && member.name().startsWith("__");
          String path =
              member.name().isEmpty() || hidden ? part.path : part.path + "." + member.name();
          children.add(new Part(path, member.type(), start, member.bitWidth()));
        }
      }
    }
    return children;
  }
}
