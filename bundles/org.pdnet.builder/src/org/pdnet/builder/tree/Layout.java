package org.pdnet.builder.tree;

import java.util.ArrayList;
import java.util.List;
import org.pdnet.core.net.Access;

/** Places the members of a struct or union as GCC does on x86. */
public final class Layout {
  /** The width of a member that is no bit-field. */
  public static final int WHOLE = -1;

  private final Struct struct;
  private final int cap;
  private final List<Slot> slots = new ArrayList<>();
  private long end;
  private int alignment = 1;

  private record Slot(String name, Type type, long bit, int width) {
    boolean isBits() {
      return width > 0;
    }
  }

  /**
   * A layout whose members are aligned to at most {@code cap} bytes, as by {@code #pragma pack}.
   */
  public Layout(Struct struct, int cap) {
    this.struct = struct;
    this.cap = cap;
  }

  /** Adds the next member; {@code aligned} is what an attribute of its own asks for, or 0. */
  public void add(String name, Type type, int width, boolean packed, int aligned) {
    int natural = packed ? 1 : type.alignment();
    int wanted = Math.min(cap, Math.max(natural, aligned));
    long bit = struct.isUnion() ? 0 : end;
    if (width == WHOLE) {
      bit = roundUp(bit, 8L * wanted);
    } else if (width == 0) {
      bit = roundUp(bit, 8L * type.alignment());
    } else {
      bit = aligned > 0 ? roundUp(bit, 8L * Math.min(cap, aligned)) : bit;
      long unit = 8L * type.alignment();
      if (!packed && cap == Integer.MAX_VALUE && bit % unit + width > 8 * type.bytes()) {
        bit = roundUp(bit, unit);
      }
    }
    if (width == WHOLE || !name.isEmpty()) {
      alignment = Math.max(alignment, wanted);
    }
    slots.add(new Slot(name, type, bit, width));
    end = Math.max(end, bit + (width == WHOLE ? 8 * type.bytes() : width));
  }

  /** Completes the type; {@code aligned} is what its attribute asks for, or 0. */
  public void finish(int aligned) {
    List<Struct.Field> fields = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      if (slot.width() == WHOLE) {
        boolean open = struct.isUnion() || i == slots.size() - 1;
        fields.add(new Struct.Field(slot.name(), slot.type(), slot.bit() / 8, null, open));
      } else if (!slot.name().isEmpty()) {
        fields.add(bitField(i));
      }
    }
    int whole = Math.max(alignment, aligned);
    struct.complete(fields, roundUp(end, 8L * whole) / 8, whole);
  }

  /** Adjacent bit-fields are one memory location, so the access spans as many as it can. */
  private Struct.Field bitField(int index) {
    Slot slot = slots.get(index);
    long first = slot.bit() / 8;
    long last = lastByte(slot);
    if (last - first >= Long.BYTES) {
      Type wide = Type.of(new Shape.Opaque("a bit-field over nine bytes", last - first + 1, 1));
      return new Struct.Field(slot.name(), wide, first, null, false);
    }
    for (int i = index - 1; !struct.isUnion() && i >= 0 && slots.get(i).isBits(); i--) {
      first = Math.max(slots.get(i).bit() / 8, last - Long.BYTES + 1);
    }
    for (int i = index + 1; !struct.isUnion() && i < slots.size() && slots.get(i).isBits(); i++) {
      last = Math.min(lastByte(slots.get(i)), first + Long.BYTES - 1);
    }
    int shift = (int) (slot.bit() - 8 * first);
    boolean signed = slot.type().scalar().isSigned();
    Access bits = new Access((int) (last - first + 1), shift, slot.width(), signed, false);
    return new Struct.Field(slot.name(), slot.type(), first, bits, false);
  }

  private static long lastByte(Slot slot) {
    return (slot.bit() + slot.width() - 1) / 8;
  }

  /** The least multiple of {@code unit} that is not below {@code value}. */
  public static long roundUp(long value, long unit) {
    return (value + unit - 1) / unit * unit;
  }
}
