package org.pdnet.checker.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Hiding;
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

  private final Net net;
  private final DataModel model;
  private final Knowledge knowledge;
  private final Conflicts conflicts;
  private final Registry<Cell> cells = new Registry<>();
  private final Registry<Block> blocks = new Registry<>();
  private final Registry<Strand> strands = new Registry<>();
  private final Registry<Waiters> waiters = new Registry<>();
  private final List<Kin> twins = new ArrayList<>();

  /** The kin of those children of main that are twins, by ordinal. */
  private final NavigableMap<Integer, Kin> kinOfChild = new TreeMap<>();

  private volatile boolean halted;

  /**
   * Starts with a net's globals and its main thread.
   *
   * @param groups of main's children, by ordinal, which are to be twins
   */
  public Universe(Net net, Knowledge knowledge, Conflicts conflicts, List<List<Integer>> groups) {
    this.net = net;
    this.knowledge = knowledge;
    this.conflicts = conflicts;
    model = net.dataModel();
    while (cells.size() <= Vector.AUTOMATON) {
      newCell(0, null, 0);
    }
    for (Place.Global global : net.globals()) {
      blocks.add(new Block(this, global.object(), global, true));
    }
    Strand main = addStrand(null, 0, new Kin());
    for (List<Integer> ordinals : groups) {
      Kin kin = new Kin();
      twins.add(kin);
      ordinals.forEach(ordinal -> kinOfChild.put(ordinal, kin));
    }
    for (int ordinal = 0; kinOfChild.ceilingKey(ordinal) != null; ordinal++) {
      main.child(ordinal);
    }
  }

  /** How pointers are made. */
  public DataModel model() {
    return model;
  }

  /** How the pointers to an object may be kept. */
  public Hiding hiding(Block block) {
    Place place = block.place();
    return place == null ? Hiding.NONE : net.hiding(place);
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

  /** Each kin that has several strands. */
  public List<Kin> twins() {
    return twins;
  }

  /** The cells of all condition variables' waiters. */
  public Registry<Waiters> waiters() {
    return waiters;
  }

  /** The cell that a pointer into an object points to. */
  public Cell cellAt(long address) {
    int word = (int) model.offset(address) / Integer.BYTES;
    return Objects.requireNonNull(blockAt(address)).data(word);
  }

  /** Notes that a step other than a lock or unlock depends on the holder of a mutex. */
  public void identifyHolder(int handle) {
    if (handle > 0 && handle <= strands.size()) {
      strands.get(handle - 1).identify();
    }
  }

  /** Notes that a mutex is overwritten or freed while it is held. */
  public void loseMutex(int holder) {
    conflicts.distrustLocks();
    identifyHolder(holder);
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
      Kin kin = strands.get(i).kin();
      bytes += (kin.localStates.bytes() + kin.callers.bytes()) / kin.members().size();
    }
    return bytes;
  }

  synchronized Cell newCell(int initial, @Nullable Block block, int word) {
    Cell cell = new Cell(cells.size(), initial, block, word);
    cells.add(cell);
    return cell;
  }

  synchronized Cell newWaiters(Block block, int offset, int group) {
    Cell cell = newCell(0, null, 0);
    waiters.add(new Waiters(block, offset, group, cell));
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
    Kin kin = parent.parent() == null ? kinOfChild.get(ordinal) : null;
    Strand strand = addStrand(parent, ordinal, kin == null ? new Kin() : kin);
    if (index % Integer.SIZE == 0) {
      // Every signal now has one more cell of waiters to look at.
      knowledge.refute();
    } else if (halted) {
      // A remembered halt would leave this one running.
      knowledge.outdate();
    }
    return strand;
  }

  private Strand addStrand(@Nullable Strand parent, int ordinal, Kin kin) {
    Strand strand = new Strand(this, strands.size(), parent, ordinal, kin);
    kin.add(strand);
    strands.add(strand);
    return strand;
  }
}
