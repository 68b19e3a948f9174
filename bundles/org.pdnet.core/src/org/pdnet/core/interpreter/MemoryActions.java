package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.type.DataModel;

/** The meaning of the actions on objects. */
final class MemoryActions {
  private static final int ALL_BITS = 0xff;

  private final Execution step;
  private final Memory memory;
  private final DataModel model;

  MemoryActions(Execution step) {
    this.step = step;
    memory = step.marking.memory;
    model = step.marking.net().dataModel();
  }

  /** Performs the action, if it is one of these. */
  boolean perform(Action action) {
    if (action instanceof Action.Load load) {
      step.set(load.target(), load(step.value(load.address()), load.access()));
    } else if (action instanceof Action.Store store) {
      store(step.value(store.address()), step.value(store.value()), store.access());
    } else if (action instanceof Action.Copy copy) {
      copy(step.value(copy.to()), step.value(copy.from()), step.value(copy.bytes()));
    } else if (action instanceof Action.Fill fill) {
      fill(step.value(fill.to()), (int) step.value(fill.value()), 0, step.value(fill.bytes()));
    } else if (action instanceof Action.Forget forget) {
      forget(step.value(forget.address()));
    } else if (action instanceof Action.Allocate allocate) {
      step.set(allocate.target(), allocate(allocate));
    } else if (action instanceof Action.Release release) {
      memory.find(step.value(release.address())).ifPresent(this::release);
    } else if (action instanceof Action.Free free) {
      free(step.value(free.address()));
    } else if (action instanceof Action.BlockSize size) {
      step.set(size.target(), heapBlock(step.value(size.address())).size());
    } else if (action instanceof Action.SameAddress same) {
      step.set(same.target(), same(step.value(same.left()), step.value(same.right())) ? 1 : 0);
    } else {
      return false;
    }
    return true;
  }

  /** Ends the life of an object, if it is a live one on this thread's stack. */
  void release(Block block) {
    if (block.isLive()
        && block.place() instanceof Place.Stack
        && block.birth().orElseThrow().thread() == step.thread.number()) {
      kill(block);
    }
  }

  /** Writes those of a value's bits that the mask picks. */
  static void write(Block block, int offset, int bytes, long value, long mask) {
    for (int i = 0; i < bytes && offset + i < block.size(); i++) {
      int shift = Byte.SIZE * i;
      block.set(offset + i, (int) (value >>> shift), 0, (int) (mask >>> shift) & ALL_BITS);
    }
  }

  private long load(long address, Access access) {
    Block block = memory.check(address, access.bytes(), false);
    int offset = offset(address);
    long unknown = block.unknownBits(offset, access.bytes()) & access.mask();
    if (unknown != 0) {
      Domain domain =
          unknown == access.mask()
              ? step.marking.net().filling(step.event().transition().id())
              : Domain.ofBits(access.bits(), access.signed());
      long choice = step.choose(domain);
      write(block, offset, access.bytes(), choice << access.shift(), unknown);
    }
    step.touched(block, offset, access.bytes(), false, access.atomic());
    return access.extract(block.bits(offset, access.bytes()));
  }

  private void store(long address, long value, Access access) {
    Block block = memory.check(address, access.bytes(), true);
    for (Block target : withMirrors(block)) {
      write(target, offset(address), access.bytes(), value << access.shift(), access.mask());
    }
    step.touched(block, offset(address), access.bytes(), true, access.atomic());
  }

  private void copy(long to, long from, long bytes) {
    if (bytes == 0) {
      return;
    }
    Block source = memory.check(from, bytes, false);
    step.touched(source, offset(from), (int) bytes, false, false);
    Block block = memory.check(to, bytes, true);
    // The two ranges may overlap.
    byte[] values = new byte[(int) bytes];
    byte[] unknown = new byte[(int) bytes];
    for (int i = 0; i < bytes; i++) {
      values[i] = (byte) source.bits(offset(from) + i, 1);
      unknown[i] = (byte) source.unknownBits(offset(from) + i, 1);
    }
    for (Block target : withMirrors(block)) {
      for (int i = 0; i < bytes && offset(to) + i < target.size(); i++) {
        target.set(offset(to) + i, values[i], unknown[i], ALL_BITS);
      }
    }
    step.touched(block, offset(to), (int) bytes, true, false);
  }

  private void fill(long to, int value, int unknown, long bytes) {
    if (bytes == 0) {
      return;
    }
    Block block = memory.check(to, bytes, true);
    for (Block target : withMirrors(block)) {
      for (int i = 0; i < bytes && offset(to) + i < target.size(); i++) {
        target.set(offset(to) + i, value, unknown, ALL_BITS);
      }
    }
    step.touched(block, offset(to), (int) bytes, true, false);
  }

  private void forget(long address) {
    long offset = model.offset(address);
    memory
        .find(address)
        .filter(block -> block.isLive() && block.isWritable())
        .filter(block -> offset >= 0 && offset < block.size())
        .ifPresent(block -> fill(address, 0, ALL_BITS, block.size() - offset));
  }

  private long allocate(Action.Allocate action) {
    long size = step.value(action.bytes());
    Block block = memory.allocate(action, size, step.event(), step.marking.threads());
    step.observer.allocated(block);
    return model.address(block.number());
  }

  private void free(long address) {
    if (address != 0) {
      kill(heapBlock(address));
    }
  }

  private void kill(Block block) {
    memory.kill(block, step.event());
    step.observer.killed(block);
  }

  private Block heapBlock(long address) {
    return heap(address)
        .filter(block -> block.isLive() && model.offset(address) == 0)
        .orElseThrow(() -> Interruption.error(RuntimeError.BAD_FREE, address));
  }

  private boolean same(long left, long right) {
    Optional<Block> one = heap(left);
    Optional<Block> other = heap(right);
    if (one.isPresent() && other.isPresent() && one.get().isLive() != other.get().isLive()) {
      throw Interruption.undefined("a freed pointer is compared with one that may reuse its block");
    }
    return left == right;
  }

  private Optional<Block> heap(long address) {
    return memory.find(address).filter(block -> block.place() instanceof Place.Heap);
  }

  private List<Block> withMirrors(Block block) {
    if (!(block.place() instanceof Place.Stack local) || local.mirrors().isEmpty()) {
      return List.of(block);
    }
    List<Block> targets = new ArrayList<>(List.of(block));
    for (Place.Mirror mirror : local.mirrors()) {
      Place.Global handle = mirror.handle();
      if (handle == null
          || global(handle).bits(0, Math.min(Long.BYTES, handle.bytes())) == step.thread.handle()) {
        targets.add(global(mirror.target()));
      }
    }
    return targets;
  }

  private Block global(Place.Global global) {
    return memory.blocks().get(global.id());
  }

  private int offset(long address) {
    return (int) model.offset(address);
  }
}
