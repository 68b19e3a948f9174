package org.pdnet.checker.step;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.state.Block;
import org.pdnet.checker.state.Cell;
import org.pdnet.checker.state.Use;
import org.pdnet.checker.store.LongList;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.type.DataModel;

/** The actions that read and write objects. */
final class Memory {
  /** Indeterminate bits that lie this close together are enumerated in full. */
  private static final int CHEAP_BITS = 8;

  private final Model model;
  private final DataModel pointers;
  private final Context context;
  private final Attempt attempt;
  private final Words words;
  private final LongList buffer = new LongList();

  Memory(Model model, Context context, Attempt attempt, Words words) {
    this.model = model;
    this.context = context;
    this.attempt = attempt;
    this.words = words;
    pointers = model.universe.model();
  }

  /** An object's size, or less than 0 if it is dead. */
  int size(Block block) {
    Cell life = block.life();
    if (life == null) {
      return block.place() instanceof Place.Global global ? global.bytes() : 0;
    }
    attempt.use(life, Use.Kind.READ, -1);
    return words.read(life) - 1;
  }

  /** The object that some bytes lie in, or a runtime error. */
  Block resolve(long address, long bytes, boolean write) {
    Block block = model.universe.blockAt(address);
    if (block == null) {
      throw new Trouble(RuntimeError.NULL_ACCESS);
    }
    int size = size(block);
    if (size < 0) {
      throw new Trouble(RuntimeError.DANGLING_ACCESS);
    }
    long offset = pointers.offset(address);
    if (offset < 0 || bytes < 0 || bytes > size - offset || write && isLiteral(block)) {
      throw new Trouble(RuntimeError.OUT_OF_BOUNDS);
    }
    return block;
  }

  int offset(long address) {
    return (int) pointers.offset(address);
  }

  long load(long address, Access access) {
    Block block = resolve(address, access.bytes(), false);
    attempt.touch(address, access.bytes(), false, access.atomic());
    long raw = words.peek(block, offset(address), access.bytes());
    long unknown = words.indeterminate & access.mask();
    if (unknown == 0 || attempt.isCalledOff()) {
      return access.extract(raw);
    }
    raw |= invent(unknown, access) & unknown;
    words.poke(block, offset(address), access.bytes(), unknown, raw, 0);
    return attempt.chosen(access.extract(raw));
  }

  void store(long address, long value, Access access) {
    Block block = resolve(address, access.bytes(), true);
    attempt.touch(address, access.bytes(), true, access.atomic());
    put(block, offset(address), access.bytes(), access.mask(), value << access.shift(), 0);
  }

  void copy(long to, long from, long bytes) {
    if (bytes == 0) {
      return;
    }
    final Block source = resolve(from, bytes, false);
    final Block target = resolve(to, bytes, true);
    attempt.touch(from, bytes, false, false);
    attempt.touch(to, bytes, true, false);
    buffer.truncate(0);
    for (int done = 0; done < bytes; done += Long.BYTES) {
      buffer.add(words.peek(source, offset(from) + done, run(bytes - done)));
      buffer.add(words.indeterminate);
    }
    for (int done = 0, i = 0; done < bytes; done += Long.BYTES, i += 2) {
      int length = run(bytes - done);
      put(target, offset(to) + done, length, Words.ones(length), buffer.get(i), buffer.get(i + 1));
    }
  }

  void fill(long to, long value, long bytes) {
    if (bytes != 0) {
      spread(resolve(to, bytes, true), to, bytes, (value & 0xff) * 0x0101010101010101L, 0);
    }
  }

  void forget(long address) {
    Block block = model.universe.blockAt(address);
    if (block != null && !isLiteral(block) && pointers.offset(address) >= 0) {
      long bytes = size(block) - pointers.offset(address);
      if (bytes > 0) {
        spread(block, address, bytes, 0, -1);
      }
    }
  }

  private void spread(Block block, long address, long bytes, long data, long unknown) {
    attempt.touch(address, bytes, true, false);
    for (int done = 0; done < bytes && !attempt.isCalledOff(); done += Long.BYTES) {
      int length = run(bytes - done);
      put(block, offset(address) + done, length, Words.ones(length), data, unknown);
    }
  }

  private void put(Block block, int offset, int bytes, long mask, long data, long unknown) {
    words.poke(block, offset, bytes, mask, data, unknown);
    if (block.place() instanceof Place.Stack local && !local.mirrors().isEmpty()) {
      for (Place.Mirror mirror : local.mirrors()) {
        int fits = Math.min(bytes, mirror.target().bytes() - offset);
        if (fits > 0 && isMirroredThread(mirror.handle())) {
          words.poke(global(mirror.target()), offset, fits, mask & Words.ones(fits), data, unknown);
        }
      }
    }
  }

  private boolean isMirroredThread(Place.@Nullable Global handle) {
    return handle == null || words.peek(global(handle), 0, run(handle.bytes())) == context.self();
  }

  private Block global(Place.Global global) {
    return Objects.requireNonNull(model.universe.blockAt(pointers.address(global.object())));
  }

  /** Chooses a value for indeterminate bits. */
  private long invent(long unknown, Access access) {
    int low = Long.numberOfTrailingZeros(unknown);
    int span = Long.SIZE - Long.numberOfLeadingZeros(unknown) - low;
    boolean whole = unknown == access.mask();
    if (!whole && span <= CHEAP_BITS) {
      return (long) attempt.choose(1 << span) << low;
    }
    Domain domain = model.program.net().filling(context.at);
    if (!whole || !domain.complete()) {
      attempt.sample();
    }
    return domain.values().get(attempt.choose(domain.values().size())) << access.shift();
  }

  private static int run(long bytesLeft) {
    return (int) Math.min(Long.BYTES, bytesLeft);
  }

  private static boolean isLiteral(Block block) {
    return block.place() instanceof Place.Global global && global.role() == Place.Role.LITERAL;
  }
}
