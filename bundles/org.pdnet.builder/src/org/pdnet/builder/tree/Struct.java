package org.pdnet.builder.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Access;

/** A struct or union. It is incomplete until it is laid out, and equal only to itself. */
public final class Struct implements Shape {
  private final String tag;
  private final boolean union;
  private final Map<String, List<Field>> paths = new HashMap<>();
  private List<Field> fields = List.of();
  private long bytes;
  private int alignment;

  /**
   * A member. An anonymous struct or union has an empty name.
   *
   * @param offset the first byte that an access to it touches
   * @param bits for a bit-field, where it lies from there
   * @param open whether nothing follows it, so that an array may run on past its length
   */
  public record Field(String name, Type type, long offset, @Nullable Access bits, boolean open) {}

  /** An incomplete type; the tag is empty if it has none. */
  public Struct(String tag, boolean union) {
    this.tag = tag;
    this.union = union;
  }

  void complete(List<Field> members, long size, int aligned) {
    fields = List.copyOf(members);
    bytes = size;
    alignment = aligned;
    for (Field field : fields) {
      if (!field.name().isEmpty()) {
        paths.put(field.name(), List.of(field));
      } else if (field.type().shape() instanceof Struct inner) {
        for (String name : inner.paths.keySet()) {
          List<Field> path = new ArrayList<>(List.of(field));
          path.addAll(inner.path(name));
          paths.put(name, path);
        }
      }
    }
  }

  /** The members that lead to a name, through anonymous ones; none if there is no such member. */
  public List<Field> path(String name) {
    return paths.getOrDefault(name, List.of());
  }

  /** The names of its members, and of those of its anonymous ones. */
  public Set<String> names() {
    return paths.keySet();
  }

  /** The members that an initialiser fills, in order. */
  public List<Field> fields() {
    return fields;
  }

  public boolean isUnion() {
    return union;
  }

  public boolean isComplete() {
    return alignment > 0;
  }

  @Override
  public long bytes() {
    return bytes;
  }

  @Override
  public int alignment() {
    return Math.max(alignment, 1);
  }

  @Override
  public String toString() {
    return (union ? "union " : "struct ") + (tag.isEmpty() ? "{...}" : tag);
  }
}
