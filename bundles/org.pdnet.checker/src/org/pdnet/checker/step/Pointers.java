package org.pdnet.checker.step;

import java.util.function.ToIntFunction;
import org.pdnet.checker.state.Block;
import org.pdnet.checker.state.Cell;
import org.pdnet.checker.state.Strand;
import org.pdnet.checker.state.Universe;
import org.pdnet.checker.state.Vector;
import org.pdnet.checker.store.LongList;
import org.pdnet.checker.store.SequenceInterner;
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
    for (int slot = 0; slot < universe.cells().size(); slot++) {
      if (state.get(slot) != 0
          && inCell(universe.cells().get(slot), it -> it.value(state.get(it.slot())), object)) {
        return true;
      }
    }
    for (int i = 0; i < universe.strands().size(); i++) {
      Strand strand = universe.strands().get(i);
      int number = state.get(strand.slot());
      if (number != 0 && strand != asker && inThread(strand.localStates(), number, object)) {
        return true;
      }
    }
    return false;
  }

  /** Whether what a running stride has written, or holds, points to an object. */
  boolean inStride(Overlay overlay, Context context, Attempt attempt, int object) {
    for (int i = 0; i < overlay.written().size(); i++) {
      if (inCell(universe.cells().get((int) overlay.written().get(i)), overlay::read, object)) {
        return true;
      }
    }
    for (int i = 0; i < attempt.spawned.size(); i += 2) {
      Strand child = universe.strands().get((int) attempt.spawned.get(i));
      if (inThread(child.localStates(), (int) attempt.spawned.get(i + 1), object)) {
        return true;
      }
    }
    LongList words = context.words();
    for (int i = Context.HEADER; i < words.size(); i++) {
      if (model.object(words.get(i)) == object) {
        return true;
      }
    }
    return false;
  }

  private boolean inThread(SequenceInterner states, int number, int object) {
    long[] words = states.words();
    for (int i = states.start(number) + Context.HEADER; i < states.start(number + 1); i++) {
      if (model.object(words[i]) == object) {
        return true;
      }
    }
    return false;
  }

  private boolean inCell(Cell cell, ToIntFunction<Cell> values, int object) {
    Block block = cell.block();
    if (block == null) {
      return false;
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
}
