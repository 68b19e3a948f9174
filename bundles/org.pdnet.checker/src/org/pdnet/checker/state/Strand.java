package org.pdnet.checker.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.store.SequenceInterner;
import org.pdnet.core.net.Place;

/**
 * A thread's identity: its parent, and how many of the parent's other children were in use when it
 * was spawned. So it does not depend on the interleaving. Its slot holds the number of its local
 * state, or 0 while it does not run.
 */
public final class Strand {
  /** The number of the first local state that a strand is given. */
  public static final int FIRST_LOCAL_STATE = 1;

  /** No mutexes, or no stack objects. */
  public static final long[] NO_ADDRESSES = {};

  private final Universe universe;
  private final int index;
  private final @Nullable Strand parent;
  private final int ordinal;
  private final int slot;
  private final Cell status;
  private final Block result;
  private final Kin kin;
  private final List<Strand> children = new ArrayList<>();
  private final Map<Integer, Registry<Block>> blocks = new HashMap<>();
  private volatile boolean respawned;
  private volatile boolean identified;

  Strand(Universe universe, int index, @Nullable Strand parent, int ordinal, Kin kin) {
    this.universe = universe;
    this.index = index;
    this.parent = parent;
    this.ordinal = ordinal;
    this.kin = kin;
    slot = universe.newCell(0, null, 0).slot();
    status = universe.newCell(0, null, 0);
    result = new Block(universe, 0, null, true);
  }

  /** Its place among all strands; main's is 0. */
  public int index() {
    return index;
  }

  /** What the program knows it by. */
  public int handle() {
    return index + 1;
  }

  /** The strand that spawns it; null for main. */
  public @Nullable Strand parent() {
    return parent;
  }

  /** Its bit in its parent's mask of children, or 0 if the mask has no room for it. */
  public long childBit() {
    return ordinal < Long.SIZE ? 1L << ordinal : 0;
  }

  /** The slot of its local state. */
  public int slot() {
    return slot;
  }

  /** The cell that says whether it runs, is detached, has exited or is gone. */
  public Cell status() {
    return status;
  }

  /** Where its result waits to be joined. */
  public Block result() {
    return result;
  }

  /** The local states that it was seen in. */
  public SequenceInterner localStates() {
    return kin.localStates;
  }

  /** The activations that were seen to wait for a callee. */
  public SequenceInterner callers() {
    return kin.callers;
  }

  /** The strands that it may change places with, and itself. */
  public Kin kin() {
    return kin;
  }

  /** Notes that a step depends on which strand this is, so that it can be no twin. */
  public void identify() {
    if (kin.areTwins()) {
      throw new Kin.Inconclusive();
    }
    if (!identified) {
      identified = true;
    }
  }

  /** The ordinals of each group of its children that may be twins, as far as was seen. */
  public synchronized List<List<Integer>> likelyTwins() {
    Map<List<Long>, List<Strand>> byStart = new LinkedHashMap<>();
    for (Strand child : children) {
      if (child.localStates().size() > FIRST_LOCAL_STATE) {
        byStart.computeIfAbsent(child.start(), start -> new ArrayList<>()).add(child);
      }
    }
    return byStart.values().stream()
        .filter(alike -> alike.size() > 1 && alike.stream().noneMatch(child -> child.identified))
        .map(alike -> alike.stream().map(child -> child.ordinal).toList())
        .toList();
  }

  private List<Long> start() {
    int from = localStates().start(FIRST_LOCAL_STATE);
    int to = localStates().start(FIRST_LOCAL_STATE + 1);
    return Arrays.stream(localStates().words(), from, to).boxed().toList();
  }

  /** Whether it was seen to be spawned again, so that having ended is not the end of it. */
  public boolean isRespawned() {
    return respawned;
  }

  /** Notes that it is spawned again. */
  public void markRespawned() {
    if (!respawned) {
      respawned = true;
      universe.knowledge().refute();
    }
  }

  /** Its child with an ordinal, asked for in order; null if there would be too many threads. */
  public synchronized @Nullable Strand child(int childOrdinal) {
    if (childOrdinal == children.size()) {
      Strand child = universe.newStrand(this, childOrdinal);
      if (child == null) {
        return null;
      }
      children.add(child);
    }
    return children.get(childOrdinal);
  }

  /** The objects of a place that it was seen to have at once, in order. */
  public synchronized Registry<Block> blocks(Place place, boolean zeroed) {
    return blocks.computeIfAbsent(2 * place.id() + (zeroed ? 1 : 0), key -> new Registry<>());
  }

  /** Makes sure of one more of {@link #blocks}, unless there would be too many objects. */
  public synchronized boolean addBlock(Place place, boolean zeroed, int blockOrdinal) {
    Registry<Block> alike = blocks(place, zeroed);
    if (blockOrdinal == alike.size()) {
      Block block = universe.newBlock(place, zeroed);
      if (block == null) {
        return false;
      }
      alike.add(block);
    }
    return true;
  }
}
