package org.pdnet.checker.state;

import org.pdnet.checker.store.LongList;

/**
 * One worker's way between keys and vectors. Both directions are incremental: unpacking skips what
 * the last state shares with this one, and a successor's key costs only what the step changed.
 */
public final class Packer {
  private final Packing packing;
  private final int leaves;
  private final boolean inline;
  private final Vector state = new Vector();

  /** The present state's chunks, and the numbers of its tree's nodes. */
  private final long[] chunks;

  private final int[] nodes;

  /** A successor's differences from those; all 0 between calls. */
  private final long[] chunkChanges;

  private final int[] nodeChanges;
  private final LongList dirty = new LongList();
  private Layout layout;
  private long key;

  /** Starts at the state whose slots are all 0, which has key 0. */
  public Packer(Packing packing) {
    this.packing = packing;
    leaves = packing.leaves();
    inline = packing.isInline();
    layout = packing.layout();
    chunks = new long[leaves + 1];
    chunkChanges = new long[leaves + 1];
    nodes = new int[2 * leaves];
    nodeChanges = new int[2 * leaves];
  }

  /** The present state. Callers must not change it. */
  public Vector state() {
    return state;
  }

  /** Makes the state with this key the present one. */
  public void unpack(long other) {
    layout = packing.layout();
    key = other;
    if (!inline) {
      unfoldPair(1, other);
      return;
    }
    decode(Layout.ROOT, other);
    unfold(1, state.get(Vector.REST));
  }

  /** Names the layout that {@link #mask} and {@link #bits} go by. It is never 0. */
  public int stamp() {
    return layout.stamp();
  }

  /** The bits of the key that a range of changes sets; 0 unless the key has room for them all. */
  public long mask(long[] changes, int from, int to) {
    long mask = 0;
    for (int i = from; i < to; i++) {
      int slot = Vector.slotOf(changes[i]);
      if (!layout.isInRoot(slot) || Vector.codeOf(changes[i]) >>> layout.width(slot) != 0) {
        return 0;
      }
      mask |= layout.rootMask(slot);
    }
    return mask;
  }

  /** What the changes set the bits of their {@link #mask} to. */
  public long bits(long[] changes, int from, int to) {
    long bits = 0;
    for (int i = from; i < to; i++) {
      bits |= scatter(Vector.slotOf(changes[i]), Vector.codeOf(changes[i]));
    }
    return bits;
  }

  /** The key of the present state after a range of changes, with the automaton in a given state. */
  public long successor(long[] changes, int from, int to, int automaton) {
    long root = 0;
    for (int i = from; i < to; i++) {
      int slot = Vector.slotOf(changes[i]);
      int change = state.get(slot) ^ Vector.codeOf(changes[i]);
      if (change != 0) {
        if (change >>> layout.width(slot) != 0) {
          layout = packing.widen(changes, from, to);
        }
        root ^= scatter(slot, change);
      }
    }
    root ^= change(Vector.AUTOMATON, automaton);
    if (dirty.size() == 0) {
      return key ^ root;
    }
    long top = fold();
    return inline ? key ^ root ^ change(Vector.REST, packing.table(1).intern(top)) : top;
  }

  private long change(int slot, int code) {
    int change = state.get(slot) ^ code;
    if (change == 0) {
      return 0;
    }
    if (change >>> layout.width(slot) != 0) {
      layout = packing.widen(new long[] {Vector.change(slot, code)}, 0, 1);
    }
    return scatter(slot, change);
  }

  /** Notes a slot's changed bits in the leaves, and returns those that fall in the root. */
  private long scatter(int slot, int change) {
    long root = 0;
    for (Layout.Field field : layout.ofSlot(slot)) {
      long bits = (long) (change >>> field.low() & field.mask()) << field.shift();
      if (field.chunk() == Layout.ROOT) {
        root ^= bits;
      } else if (bits != 0) {
        if (chunkChanges[field.chunk()] == 0) {
          dirty.add(field.chunk() - 1 + leaves);
        }
        chunkChanges[field.chunk()] ^= bits;
      }
    }
    return root;
  }

  /** Interns the changed leaves and the nodes above them, level by level; gives the top pair. */
  private long fold() {
    for (int i = 0; i < dirty.size(); i++) {
      int node = (int) dirty.get(i);
      long content;
      if (node >= leaves) {
        content = chunks[node - leaves + 1] ^ chunkChanges[node - leaves + 1];
        chunkChanges[node - leaves + 1] = 0;
      } else {
        content = takePair(node);
      }
      // The content differs, so its number does: a changed sibling has queued the parent already.
      nodeChanges[node] = nodes[node] ^ packing.table(node).intern(content);
      if (node > 3 && nodeChanges[node ^ 1] == 0) {
        dirty.add(node / 2);
      }
    }
    dirty.truncate(0);
    return takePair(1);
  }

  private long takePair(int node) {
    int left = 2 * node;
    long pair =
        (long) (nodes[left] ^ nodeChanges[left]) << Integer.SIZE
            | nodes[left + 1] ^ nodeChanges[left + 1];
    nodeChanges[left] = 0;
    nodeChanges[left + 1] = 0;
    return pair;
  }

  private void unfold(int node, int number) {
    if (nodes[node] == number) {
      return;
    }
    nodes[node] = number;
    long content = packing.table(node).get(number);
    if (node >= leaves) {
      decode(node - leaves + 1, content);
    } else {
      unfoldPair(node, content);
    }
  }

  private void unfoldPair(int node, long pair) {
    unfold(2 * node, (int) (pair >>> Integer.SIZE));
    unfold(2 * node + 1, (int) pair);
  }

  private void decode(int chunk, long content) {
    long changed = chunks[chunk] ^ content;
    chunks[chunk] = content;
    long[] decoder = layout.decoder(chunk);
    while (changed != 0) {
      int at = 2 * Long.numberOfTrailingZeros(changed);
      long bits = changed & decoder[at];
      changed ^= bits;
      state.flip(
          (int) (decoder[at + 1] >>> Integer.SIZE),
          (int) Long.rotateRight(bits, (int) decoder[at + 1]));
    }
  }
}
