package org.pdnet.core.arcs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.pdnet.core.net.Net;

/** The pointers that memory may hold, in a cell for each extent that one is written to. */
final class Contents {
  /** Past so many cells, a place's further pointers share one. */
  private static final int MAX_CELLS = 256;

  private final Net net;
  private final BitSet pending;
  private final Map<Integer, Shelf> shelves = new HashMap<>();
  private final Cell everywhere = new Cell();

  /** One place's cells, and the constraints that read any of them. */
  private static final class Shelf {
    final Map<Extent, Cell> cells = new LinkedHashMap<>();
    final Set<Integer> readers = new HashSet<>();
  }

  Contents(Net net, BitSet pending) {
    this.net = net;
    this.pending = pending;
  }

  /** Notes a constraint that reads memory, which a write to anywhere may concern. */
  void watchAll(int constraint) {
    everywhere.watch(constraint);
  }

  /** Has a constraint applied again whenever a place's contents grow. */
  void watch(Extent extent, int constraint) {
    if (!extent.isAnywhere()) {
      shelf(extent.place()).readers.add(constraint);
    }
  }

  Pointees read(Extent extent) {
    if (extent.isAnywhere()) {
      return Pointees.ANYTHING;
    }
    Pointees found = everywhere.pointees();
    for (Map.Entry<Extent, Cell> entry : shelf(extent.place()).cells.entrySet()) {
      if (entry.getKey().overlaps(extent)) {
        found = found.join(entry.getValue().pointees(), false);
      }
    }
    return found;
  }

  void write(Extent extent, Pointees value) {
    if (value == Pointees.NOTHING) {
      return;
    }
    if (extent.isAnywhere()) {
      everywhere.add(value, pending);
      return;
    }
    Shelf shelf = shelf(extent.place());
    boolean room = shelf.cells.size() < MAX_CELLS || shelf.cells.containsKey(extent);
    Extent key = room ? extent : Extent.of(net.places().get(extent.place()));
    if (shelf.cells.computeIfAbsent(key, unused -> new Cell()).add(value, pending)) {
      for (int reader : shelf.readers) {
        pending.set(reader);
      }
    }
  }

  /** Copies each cell to its own offset where that is known, and else all over the target. */
  void copy(Extent to, Extent from) {
    if (to.isAnywhere() || from.isAnywhere() || !from.starts().isExact()) {
      write(to, read(from));
      return;
    }
    write(to, everywhere.pointees());
    for (Map.Entry<Extent, Cell> entry : new ArrayList<>(shelf(from.place()).cells.entrySet())) {
      Extent cell = entry.getKey();
      if (cell.overlaps(from)) {
        long first = cell.starts().low() - from.starts().low();
        long end = cell.starts().high() + cell.bytes() - from.starts().low();
        Offsets moved = cell.starts().plus(Offsets.of(-from.starts().low())).plus(to.starts());
        boolean inside = first >= 0 && end <= from.bytes();
        write(
            inside ? new Extent(to.place(), moved, cell.bytes()) : to, entry.getValue().pointees());
      }
    }
  }

  /** Gives the visitor everything that memory may hold. */
  void forEach(Consumer<Pointees> visitor) {
    visitor.accept(everywhere.pointees());
    for (Shelf shelf : shelves.values()) {
      for (Cell cell : shelf.cells.values()) {
        visitor.accept(cell.pointees());
      }
    }
  }

  private Shelf shelf(int place) {
    return shelves.computeIfAbsent(place, unused -> new Shelf());
  }
}
