package org.pdnet.checker.step;

import java.util.function.ToIntFunction;
import org.pdnet.checker.state.Block;
import org.pdnet.checker.state.Cell;
import org.pdnet.checker.state.Strand;
import org.pdnet.checker.state.Universe;
import org.pdnet.checker.state.Vector;
import org.pdnet.checker.store.LongList;
import org.pdnet.checker.store.SequenceInterner;
import org.pdnet.core.net.Hiding;
import org.pdnet.core.type.DataModel;

/**
 * Looks for pointers to a dead object, which keep its number from being used again. Pointers are
 * integers, so whatever looks like one counts; a false alarm only costs a state.
 */
final class Pointers {
  /** The low half of a 64-bit pointer into or near an object lies between these. */
  private static final int LOWEST = 1 << 11;

  private static final int HIGHEST = 1 << 27;

  private final Universe universe;
  private final DataModel model;

  Pointers(Universe universe) {
    this.universe = universe;
    model = universe.model();
  }

  /** Whether memory, or a thread other than {@code asker}, points to an object. */
  boolean inState(Vector state, Strand asker, int object) {
    boolean unaligned = mayBeUnaligned(object);
    ToIntFunction<Cell> values = cell -> cell.value(state.get(cell.slot()));
    for (int slot = 0; slot < universe.cells().size(); slot++) {
      if (state.get(slot) != 0 && inCell(universe.cells().get(slot), values, object, unaligned)) {
        return true;
      }
    }
    for (int i = 0; i < universe.strands().size(); i++) {
      Strand strand = universe.strands().get(i);
      int number = state.get(strand.slot());
      if (number != 0 && strand != asker && inThread(strand, number, object)) {
        return true;
      }
    }
    return false;
  }

  /** Whether what a running stride has written, or holds, points to an object. */
  boolean inStride(Overlay overlay, Context context, Attempt attempt, int object) {
    boolean unaligned = mayBeUnaligned(object);
    for (int i = 0; i < overlay.written().size(); i++) {
      Cell cell = universe.cells().get((int) overlay.written().get(i));
      if (inCell(cell, overlay::read, object, unaligned)) {
        return true;
      }
    }
    for (int i = 0; i < attempt.spawned.size(); i += 2) {
      Strand child = universe.strands().get((int) attempt.spawned.get(i));
      if (inThread(child, (int) attempt.spawned.get(i + 1), object)) {
        return true;
      }
    }
    LongList words = context.words();
    return inWords(words.array(), LocalStates.HEADER, words.size(), object)
        || inCallers(context.strand(), words.get(0), object);
  }

  private boolean mayBeUnaligned(int object) {
    Block block = universe.blockAt(model.address(object));
    return block != null && universe.hiding(block) == Hiding.UNALIGNED;
  }

  private boolean inThread(Strand strand, int number, int object) {
    SequenceInterner states = strand.localStates();
    int start = states.start(number);
    return inWords(states.words(), start + LocalStates.HEADER, states.start(number + 1), object)
        || inCallers(strand, states.words()[start], object);
  }

  private boolean inCallers(Strand strand, long firstWord, int object) {
    SequenceInterner callers = strand.callers();
    for (int number = LocalStates.callerIn(firstWord); number != 0; ) {
      int start = callers.start(number);
      if (inWords(callers.words(), start + 1, callers.start(number + 1), object)) {
        return true;
      }
      number = LocalStates.callerIn(callers.words()[start]);
    }
    return false;
  }

  private boolean inWords(long[] words, int from, int to, int object) {
    for (int i = from; i < to; i++) {
      if (model.object(words[i]) == object) {
        return true;
      }
    }
    return false;
  }

  private boolean inCell(Cell cell, ToIntFunction<Cell> values, int object, boolean unaligned) {
    Block block = cell.block();
    if (block == null) {
      return false;
    }
    if (unaligned && straddles(block, cell.word(), values, object)) {
      return true;
    }
    int value = values.applyAsInt(cell);
    if (model == DataModel.ILP32) {
      return model.object(Integer.toUnsignedLong(value)) == object;
    }
    if (value != object || cell.word() == 0) {
      return false;
    }
    int low = values.applyAsInt(block.data(cell.word() - 1));
    return LOWEST <= low && low < HIGHEST;
  }

  /** Whether some of a word's bytes belong to a pointer that does not start a word. */
  private boolean straddles(Block block, int word, ToIntFunction<Cell> values, int object) {
    int width = model.pointer().bytes();
    int first = Math.max(0, Integer.BYTES * word - width + 1);
    int end = Integer.BYTES * (word + 1) + width - 1;
    long window = 0;
    int value = 0;
    for (int at = first; at < end; at++) {
      if (at == first || at % Integer.BYTES == 0) {
        Cell cell = block.touchedData(at / Integer.BYTES);
        value = cell == null ? 0 : values.applyAsInt(cell);
      }
      long next = value >>> Byte.SIZE * (at % Integer.BYTES) & 0xff;
      window = window >>> Byte.SIZE | next << Byte.SIZE * (width - 1);
      long low = model.offset(window) - model.offset(0);
      if (model.object(window) == object && LOWEST <= low && low < HIGHEST) {
        return true;
      }
    }
    return false;
  }
}
