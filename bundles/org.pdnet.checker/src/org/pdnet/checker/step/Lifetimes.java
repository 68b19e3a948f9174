package org.pdnet.checker.step;

import java.util.Objects;
import org.pdnet.checker.state.Block;
import org.pdnet.checker.state.Cell;
import org.pdnet.checker.state.Registry;
import org.pdnet.checker.state.Universe;
import org.pdnet.checker.state.Use;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Hiding;
import org.pdnet.core.net.Limits;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.type.DataModel;

/** The actions that make and end objects. */
final class Lifetimes {
  /** The life of a dead object whose number is never used again. */
  private static final int BURIED = -1;

  private final Universe universe;
  private final DataModel model;
  private final Context context;
  private final Attempt attempt;
  private final Overlay overlay;
  private final Words words;
  private final Memory memory;
  private final Pointers pointers;

  Lifetimes(
      Universe universe,
      Context context,
      Attempt attempt,
      Overlay overlay,
      Words words,
      Memory memory) {
    this.universe = universe;
    this.context = context;
    this.attempt = attempt;
    this.overlay = overlay;
    this.words = words;
    this.memory = memory;
    model = universe.model();
    pointers = new Pointers(universe);
  }

  /** Which number is free depends on other threads, but only names the object: it is no use. */
  long allocate(Action.Allocate action, long bytes) {
    if (bytes < 0 || bytes > model.maxObjectBytes()) {
      throw Trouble.limit(Limits.tooLarge(model));
    }
    context.strand().identify();
    Registry<Block> alike = context.strand().blocks(action.place(), action.zeroed());
    int kind = 2 * action.place().id() + (action.zeroed() ? 1 : 0);
    for (int ordinal = attempt.inUse.get(kind, 0); ; ordinal++) {
      if (ordinal == alike.size()
          && !context.strand().addBlock(action.place(), action.zeroed(), ordinal)) {
        throw Trouble.limit(Limits.tooManyObjects(model));
      }
      Block block = alike.get(ordinal);
      Cell life = Objects.requireNonNull(block.life());
      if (overlay.read(life) == 0 && !isReferenced(block)) {
        words.write(life, (int) bytes + 1);
        attempt.inUse.put(kind, 0, ordinal + 1);
        long address = model.address(block.number());
        if (action.place() instanceof Place.Stack) {
          context.objects = Addresses.with(context.objects, address);
        }
        return address;
      }
    }
  }

  void release(long address) {
    long[] others = Addresses.without(context.objects, address);
    if (others != context.objects) {
      context.objects = others;
      end(Objects.requireNonNull(universe.blockAt(address)));
    }
  }

  void free(long address) {
    if (address != 0) {
      end(liveHeapBlock(address));
    }
  }

  long blockSize(long address) {
    return memory.size(liveHeapBlock(address));
  }

  long sameAddress(long left, long right) {
    Block one = universe.blockAt(left);
    Block other = universe.blockAt(right);
    if (one != null
        && other != null
        && one != other
        && one.place() instanceof Place.Heap
        && other.place() instanceof Place.Heap
        && memory.size(one) < 0 != memory.size(other) < 0) {
      throw Trouble.unsupported(
          "a pointer to a freed block is compared with one to a live block, which may have the"
              + " same address");
    }
    return left == right ? 1 : 0;
  }

  private Block liveHeapBlock(long address) {
    Block block = universe.blockAt(address);
    if (block == null
        || !(block.place() instanceof Place.Heap)
        || model.offset(address) != 0
        || memory.size(block) < 0) {
      throw new Trouble(RuntimeError.BAD_FREE);
    }
    return block;
  }

  /** Every access reads the life cell, so writing it is what conflicts with them all. */
  private void end(Block block) {
    Cell life = Objects.requireNonNull(block.life());
    attempt.use(life, Use.Kind.WRITE, -1);
    words.write(life, universe.hiding(block) == Hiding.SCRAMBLED ? BURIED : 0);
    attempt.inUse.clear();
    for (Cell cell : block.die()) {
      if (cell != null) {
        if (cell.isMutex() && words.read(cell) != 0) {
          universe.loseMutex(words.read(cell));
        }
        words.write(cell, cell.initial());
      }
    }
  }

  private boolean isReferenced(Block block) {
    if (!block.hasDied()) {
      return false;
    }
    if (pointers.inStride(overlay, context, attempt, block.number())) {
      return true;
    }
    overlay.askWhetherReferenced(block);
    return pointers.inState(overlay.state(), context.strand(), block.number());
  }
}
