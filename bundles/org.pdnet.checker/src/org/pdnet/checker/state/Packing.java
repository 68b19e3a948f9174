package org.pdnet.checker.state;

import java.util.Arrays;
import java.util.BitSet;
import org.pdnet.checker.store.Interner;

/**
 * How the states of one pass become keys of 64 bits, with no loss.
 *
 * <p>Slots are packed into chunks, which are the leaves of a binary tree whose nodes are interned,
 * as in LTSmin. If the slots that change often fit, the key holds them itself, beside the number of
 * the tree of all the rest: most steps then touch no table at all. Otherwise the key is the tree's
 * top pair.
 */
public final class Packing {
  /** The states no longer fit: the pass must start again, with a new packing. */
  public static final class Overflow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Overflow() {
      super(null, null, false, false);
    }
  }

  /** Leaves start with at most so many bits on average, which leaves room to grow. */
  private static final int LEAF_BITS = 40;

  /** Bits of the root that are kept for the number of the rest. */
  private static final int REST_BITS = 6;

  private static final int GROWTH_BITS = 6;

  /** The key holds slots itself if a step changes less than so many of the others, on average. */
  private static final double MOSTLY_INLINE = 0.3;

  /** Subtrees of more leaves than this share their tables, of which there would be too many. */
  private static final int MAX_TABLES = 256;

  private final Universe universe;
  private final boolean inline;
  private final int leaves;
  private final Interner[] tables;
  private volatile Layout layout;

  /**
   * Lays out the slots known so far.
   *
   * @param heat what the last pass saw of how often each slot changes
   * @param mayInline whether the key may hold slots itself
   */
  public Packing(Universe universe, Heat heat, boolean mayInline) {
    this.universe = universe;
    int[] widths = universe.widths();
    BitSet inRoot = hottest(widths, heat);
    inline = mayInline && heat.shareOutside(inRoot) < MOSTLY_INLINE;
    BitSet hot = inline ? inRoot : heat.hotSlots();
    long all = 0;
    long hotBits = 0;
    for (int slot = 0; slot < widths.length; slot++) {
      all += widths[slot];
      hotBits += hot.get(slot) ? widths[slot] : 0;
    }
    long inLeaves = inline ? all - hotBits : all;
    leaves = Math.max(2, 2 * Integer.highestOneBit((int) (inLeaves / LEAF_BITS)));
    tables = new Interner[Math.min(2 * leaves, MAX_TABLES)];
    Arrays.setAll(tables, i -> new Interner());
    layout = new Layout(widths.length, leaves);
    place(widths, hot, hotBits);
  }

  /** The hot slots that the key has room for, by how many changes each bit would serve. */
  private static BitSet hottest(int[] widths, Heat heat) {
    BitSet chosen = new BitSet();
    int room = Long.SIZE - REST_BITS - GROWTH_BITS;
    for (int slot : heat.ranking(widths)) {
      if (widths[slot] <= room) {
        room -= widths[slot];
        chosen.set(slot);
      }
    }
    return chosen;
  }

  /** Hot slots go first, evenly over the leaves, so that no table gets nearly a row per state. */
  private void place(int[] widths, BitSet hot, long hotBits) {
    long placed = 0;
    for (int slot = 0; slot < widths.length; slot++) {
      if (widths[slot] > 0 && hot.get(slot)) {
        int leaf = 1 + (int) ((placed + widths[slot] / 2) * leaves / hotBits);
        layout.extend(slot, widths[slot], inline ? Layout.ROOT : leaf, 0);
        placed += widths[slot];
      }
    }
    for (int slot = 0; slot < widths.length; slot++) {
      if (widths[slot] > layout.width(slot)) {
        // One that finds no room is placed when it first changes, like any new slot.
        layout.extendAnywhere(slot, widths[slot], 2 * GROWTH_BITS);
      }
    }
  }

  /** Whether the key holds the hot slots itself. */
  public boolean isInline() {
    return inline;
  }

  /** The memory that its tables take. */
  public long bytes() {
    long bytes = 0;
    for (Interner table : tables) {
      bytes += table.bytes();
    }
    return bytes;
  }

  int leaves() {
    return leaves;
  }

  Layout layout() {
    return layout;
  }

  /** The table of a node of the tree. The top is node 1, and node n has 2n and 2n + 1 below it. */
  Interner table(int node) {
    return tables[node & (tables.length - 1)];
  }

  /** Makes room for a range of changes. */
  synchronized Layout widen(long[] changes, int from, int to) {
    Layout wider = new Layout(layout, universe.cells().size());
    for (int i = from; i < to; i++) {
      int slot = Vector.slotOf(changes[i]);
      int missing = Layout.bitsOf(Vector.codeOf(changes[i])) - wider.width(slot);
      if (missing > 0 && !extend(wider, slot, missing)) {
        throw new Overflow();
      }
    }
    layout = wider;
    return wider;
  }

  private boolean extend(Layout wider, int slot, int bits) {
    if (slot == Vector.REST) {
      return wider.extend(slot, bits, Layout.ROOT, 0);
    }
    Layout.Field[] fields = wider.ofSlot(slot);
    int home = fields.length > 0 ? fields[0].chunk() : inline ? Layout.ROOT : 1;
    int spare = home == Layout.ROOT ? Math.max(0, REST_BITS - wider.width(Vector.REST)) : 0;
    return wider.extend(slot, bits, home, spare) || wider.extendAnywhere(slot, bits, 0);
  }
}
