package org.pdnet.checker.state;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Limits;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Place;
import org.pdnet.core.type.DataModel;

/**
 * The threads, objects and cells that a search has met, in any state. It only grows, all workers
 * share it, and it outlives a pass.
 */
public final class Universe {
  /** A cell with its uses and its first few values, roughly. */
  private static final int CELL_BYTES = 200;

  private static final int VALUE_BYTES = 20;

  private final DataModel model;
  private final Knowledge knowledge;
  private final Conflicts conflicts;
  private final Registry<Cell> cells = new Registry<>();
  private final Registry<Block> blocks = new Registry<>();
  private final Registry<Strand> strands = new Registry<>();
  private volatile boolean halted;

  /** Starts with a net's globals and its main thread. */
  public Universe(Net net, Knowledge knowledge, Conflicts conflicts) {
    this.knowledge = knowledge;
    this.conflicts = conflicts;
    model = net.dataModel();
    while (cells.size() <= Vector.AUTOMATON) {
      newCell(0, null, 0);
    }
    for (Place.Global global : net.globals()) {
      blocks.add(new Block(this, global.object(), global, true));
    }
    strands.add(new Strand(this, 0, null, 0));
  }

  /** How pointers are made. */
  public DataModel model() {
    return model;
  }

  /** Where news of the search's assumptions goes. */
  public Knowledge knowledge() {
    return knowledge;
  }

  /** Which accesses conflict. */
  public Conflicts conflicts() {
    return conflicts;
  }

  /** The cells, by slot. */
  public Registry<Cell> cells() {
    return cells;
  }

  /** The strands, by index. */
  public Registry<Strand> strands() {
    return strands;
  }

  /** The object that a pointer names, if any. */
  public @Nullable Block blockAt(long address) {
    int number = model.object(address);
    return number == 0 || number > blocks.size() ? null : blocks.get(number - 1);
  }

  /** Notes that a step has stopped every strand known so far. */
  public void markHalted() {
    halted = true;
  }

  /** For each slot, how many bits its codes need so far. */
  int[] widths() {
    int[] codes = new int[cells.size()];
    Arrays.setAll(codes, slot -> cells.get(slot).codes());
    for (int i = 0; i < strands.size(); i++) {
      codes[strands.get(i).slot()] = strands.get(i).localStates().size();
    }
    Arrays.setAll(codes, slot -> Layout.bitsOf(codes[slot] - 1));
    return codes;
  }

  /** The memory that it takes, roughly. */
  public long bytes() {
    long bytes = 0;
    for (int slot = 0; slot < cells.size(); slot++) {
      bytes += CELL_BYTES + (long) VALUE_BYTES * cells.get(slot).codes();
    }
    for (int i = 0; i < strands.size(); i++) {
      bytes += strands.get(i).localStates().bytes() + strands.get(i).callers().bytes();
    }
    return bytes;
  }

  synchronized Cell newCell(int initial, @Nullable Block block, int word) {
    Cell cell = new Cell(cells.size(), initial, block, word);
    cells.add(cell);
    return cell;
  }

  synchronized @Nullable Block newBlock(Place place, boolean zeroed) {
    if (blocks.size() >= model.maxObjects()) {
      return null;
    }
    Block block = new Block(this, blocks.size() + 1, place, zeroed);
    blocks.add(block);
    return block;
  }

  synchronized @Nullable Strand newStrand(Strand parent, int ordinal) {
    int index = strands.size();
    if (index == Limits.THREADS) {
      return null;
    }
    if (index == Long.SIZE) {
      conflicts.dropRivals();
    }
    Strand strand = new Strand(this, index, parent, ordinal);
    strands.add(strand);
    if (index % Integer.SIZE == 0) {
      // Every signal now has one more cell of waiters to look at.
      knowledge.refute();
    } else if (halted) {
      // A remembered halt would leave this one running.
      knowledge.outdate();
    }
    return strand;
  }
}
