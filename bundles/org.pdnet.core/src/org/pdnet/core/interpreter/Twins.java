package org.pdnet.core.interpreter;

import java.util.HashMap;
import java.util.Map;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Transition;

/**
 * Notices a run that gives an indeterminate bit and its copy different values. The net fills each
 * in by itself, which only adds runs; but such a run is none of the program's.
 */
final class Twins implements Observer {
  private static final int ALL_BITS = 0xff;

  /** The bits of one indeterminate byte that any of its copies has been given. */
  private static final class Original {
    int known;
    int value;
  }

  /** The bits of a byte that still stand for those of an original. */
  private record Twin(Original original, int bits) {}

  private final Map<Block, Map<Integer, Twin>> twins = new HashMap<>();
  private Action action = new Action.Skip();
  private Map<Integer, Twin> copied = Map.of();
  private Observer stopper = Observer.NONE;
  private boolean disagree;

  /** From now on, stops a step where another observer would. */
  Twins stoppingAs(Observer other) {
    stopper = other;
    return this;
  }

  boolean disagree() {
    return disagree;
  }

  @Override
  public boolean stopsBefore(Transition transition) {
    return stopper.stopsBefore(transition);
  }

  @Override
  public void firing(Token thread, Transition transition) {
    action = transition.action();
  }

  @Override
  public void killed(Block block) {
    twins.remove(block);
  }

  @Override
  public void accessed(Touch touch) {
    if (action instanceof Action.Copy && !touch.write()) {
      copied = indeterminate(touch);
      return;
    }
    if (twins.containsKey(touch.block())) {
      for (int i = 0; i < touch.bytes(); i++) {
        settle(touch.block(), touch.offset() + i, touchedBits(i), !touch.write());
      }
    }
    if (action instanceof Action.Copy) {
      copied.forEach((i, twin) -> twinsIn(touch.block()).put(touch.offset() + i, twin));
    }
  }

  private Map<Integer, Twin> twinsIn(Block block) {
    return twins.computeIfAbsent(block, unused -> new HashMap<>());
  }

  /** The indeterminate bytes that are read, by their distance from the first byte. */
  private Map<Integer, Twin> indeterminate(Touch read) {
    Map<Integer, Twin> found = new HashMap<>();
    for (int i = 0; i < read.bytes(); i++) {
      int offset = read.offset() + i;
      int bits = (int) read.block().unknownBits(offset, 1);
      if (bits != 0) {
        found.put(
            i, twinsIn(read.block()).computeIfAbsent(offset, at -> new Twin(new Original(), bits)));
      }
    }
    return found;
  }

  private int touchedBits(int index) {
    long mask =
        action instanceof Action.Load load
            ? load.access().mask()
            : action instanceof Action.Store store ? store.access().mask() : -1;
    return (int) (mask >> Byte.SIZE * index) & ALL_BITS;
  }

  /** Some bits of a byte have been filled in by a read, or else overwritten. */
  private void settle(Block block, int offset, int bits, boolean filled) {
    Map<Integer, Twin> own = twinsIn(block);
    if (!own.containsKey(offset)) {
      return;
    }
    Twin twin = own.remove(offset);
    Original original = twin.original();
    if (filled) {
      int value = (int) block.bits(offset, 1);
      int settled = twin.bits() & bits;
      disagree |= ((value ^ original.value) & settled & original.known) != 0;
      original.value |= value & settled;
      original.known |= settled;
    }
    if ((twin.bits() & ~bits) != 0) {
      own.put(offset, new Twin(original, twin.bits() & ~bits));
    }
  }
}
