package org.pdnet.checker.state;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Where each slot's bits lie in a row of 64-bit chunks. A slot that outgrows its bits gets another
 * field for its high ones. Those are 0 in every state so far, so nothing stored has to change.
 *
 * <p>A published layout never changes: growing works on a copy.
 */
final class Layout {
  /** The chunk that is the key itself, in a layout that has such a one. */
  static final int ROOT = 0;

  /** Some bits of a slot: {@code width} of them from bit {@code low}, at a shift in a chunk. */
  record Field(int slot, int low, int width, int chunk, int shift, int mask) {}

  private static final Field[] NONE = {};

  private static final AtomicInteger STAMPS = new AtomicInteger();

  private final int stamp = STAMPS.incrementAndGet();
  private final Field[][] bySlot;

  /** For each chunk, its {@link #decoder}. */
  private final long[][] byChunk;

  private final int[] used;
  private int open = 1;

  /** Makes a layout with a root and so many more chunks, in which no slot has any bits. */
  Layout(int slots, int leaves) {
    bySlot = new Field[slots][];
    byChunk = new long[leaves + 1][];
    used = new int[leaves + 1];
    Arrays.fill(bySlot, NONE);
    Arrays.fill(byChunk, new long[0]);
  }

  /** Copies a layout, to grow it. */
  Layout(Layout other, int slots) {
    bySlot = Arrays.copyOf(other.bySlot, slots);
    Arrays.fill(bySlot, other.bySlot.length, slots, NONE);
    byChunk = other.byChunk.clone();
    used = other.used.clone();
    open = other.open;
  }

  static int bitsOf(int code) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(code);
  }

  Field[] ofSlot(int slot) {
    return slot < bySlot.length ? bySlot[slot] : NONE;
  }

  /**
   * Two words for each bit in use of a chunk: all the bits of its field; and the field's slot,
   * above the rotation that takes those bits to their place in the slot's code.
   */
  long[] decoder(int chunk) {
    return byChunk[chunk];
  }

  /** A number that no other layout has. */
  int stamp() {
    return stamp;
  }

  /** Whether the root holds whatever bits a slot has. */
  boolean isInRoot(int slot) {
    return Long.bitCount(rootMask(slot)) == width(slot);
  }

  /** The bits of the root that are a slot's. */
  long rootMask(int slot) {
    long mask = 0;
    for (Field field : ofSlot(slot)) {
      mask |= field.chunk == ROOT ? (long) field.mask << field.shift : 0;
    }
    return mask;
  }

  int width(int slot) {
    Field[] fields = ofSlot(slot);
    return fields.length == 0 ? 0 : fields[fields.length - 1].low + fields[fields.length - 1].width;
  }

  /** Gives a slot more bits in a chunk, if they fit with {@code spare} bits left over. */
  boolean extend(int slot, int bits, int chunk, int spare) {
    if (used[chunk] + bits + spare > Long.SIZE) {
      return false;
    }
    Field field = new Field(slot, width(slot), bits, chunk, used[chunk], (1 << bits) - 1);
    used[chunk] += bits;
    bySlot[slot] = Arrays.copyOf(bySlot[slot], bySlot[slot].length + 1);
    bySlot[slot][bySlot[slot].length - 1] = field;
    byChunk[chunk] = Arrays.copyOf(byChunk[chunk], 2 * used[chunk]);
    for (int bit = field.shift; bit < used[chunk]; bit++) {
      byChunk[chunk][2 * bit] = (long) field.mask << field.shift;
      byChunk[chunk][2 * bit + 1] = (long) slot << Integer.SIZE | field.shift - field.low & 63;
    }
    return true;
  }

  /** Gives a slot more bits in whichever chunk but the root has room. */
  boolean extendAnywhere(int slot, int bits, int spare) {
    for (int tried = 1; tried < used.length; tried++) {
      if (extend(slot, bits, open, spare)) {
        return true;
      }
      open = open % (used.length - 1) + 1;
    }
    return false;
  }
}
