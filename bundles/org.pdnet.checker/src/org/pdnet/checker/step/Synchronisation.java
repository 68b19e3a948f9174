package org.pdnet.checker.step;

import java.util.Arrays;
import org.pdnet.checker.state.Block;
import org.pdnet.checker.state.Cell;
import org.pdnet.checker.state.Use;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Mutex;
import org.pdnet.core.net.RuntimeError;

/** The actions on mutexes and condition variables. */
final class Synchronisation {
  private final Model model;
  private final Context context;
  private final Attempt attempt;
  private final Words words;
  private final Memory memory;
  private final int kindOffset;

  Synchronisation(Model model, Context context, Attempt attempt, Words words, Memory memory) {
    this.model = model;
    this.context = context;
    this.attempt = attempt;
    this.words = words;
    this.memory = memory;
    kindOffset = model.universe.model().mutexKindOffset();
  }

  long lock(long mutex, boolean waits) {
    Block block = mutex(mutex);
    Cell holder = holder(block, mutex, waits ? Use.Kind.ACQUIRE : Use.Kind.WRITE);
    int kind = kind(block, mutex);
    int handle = words.read(holder);
    if (handle == 0) {
      words.write(holder, context.strand().handle());
      context.locks = Addresses.with(context.locks, mutex);
      return 0;
    }
    boolean mine = handle == context.strand().handle();
    if (mine && kind == Mutex.RECURSIVE) {
      setDepth(block, mutex, depth(block, mutex) + 1);
      return 0;
    }
    if (!waits) {
      return Mutex.EBUSY;
    }
    if (mine && kind == Mutex.ERROR_CHECKING) {
      return Mutex.EDEADLK;
    }
    attempt.waitsFor = handle;
    attempt.block();
    return 0;
  }

  long unlock(long mutex) {
    Block block = mutex(mutex);
    boolean held = Arrays.binarySearch(context.locks, mutex) >= 0;
    Cell holder = holder(block, mutex, held ? Use.Kind.RELEASE : Use.Kind.WRITE);
    int kind = kind(block, mutex);
    if (words.read(holder) != context.strand().handle()) {
      if (kind == Mutex.RECURSIVE || kind == Mutex.ERROR_CHECKING) {
        return Mutex.EPERM;
      }
      throw new Trouble(RuntimeError.BAD_UNLOCK);
    }
    long depth = kind == Mutex.RECURSIVE ? depth(block, mutex) : 0;
    if (depth > 0) {
      setDepth(block, mutex, depth - 1);
    } else {
      words.write(holder, 0);
      context.locks = Addresses.without(context.locks, mutex);
    }
    return 0;
  }

  void enqueue(long condition) {
    Cell waiters = ownWaiters(memory.resolve(condition, 1, false), condition);
    attempt.useOwn(waiters, Use.Kind.WRITE, ownBit());
    words.write(waiters, words.read(waiters) | ownBit());
  }

  long wake(long condition, boolean timed) {
    Block block = model.universe.blockAt(condition);
    if (block == null) {
      return 0;
    }
    Cell waiters = ownWaiters(block, condition);
    int waiting = words.read(waiters);
    if ((waiting & ownBit()) == 0) {
      // Only this thread can set its bit again, so nothing conflicts with going on.
      return 0;
    }
    attempt.useOwn(waiters, timed ? Use.Kind.WRITE : Use.Kind.ACQUIRE, ownBit());
    attempt.noticeable();
    boolean spurious = model.rules.spuriousWakeups();
    if (!timed && (!spurious || attempt.atomicDepth > 0)) {
      attempt.block();
      return 0;
    }
    boolean timesOut = timed && attempt.choose(spurious ? 2 : 1) == 0;
    attempt.spurious |= !timesOut && !attempt.merging;
    words.write(waiters, waiting & ~ownBit());
    return attempt.chosen(timesOut ? Action.Wake.TIMED_OUT : Action.Wake.SPURIOUS);
  }

  void signal(long condition, boolean all) {
    Block block = memory.resolve(condition, 1, false);
    int groups = (model.universe.strands().size() - 1) / Integer.SIZE + 1;
    int count = 0;
    for (int group = 0; group < groups; group++) {
      Cell waiters = block.waiters(memory.offset(condition), group);
      attempt.use(waiters, Use.Kind.RELEASE, -1);
      if (all) {
        words.write(waiters, 0);
      } else {
        count += Integer.bitCount(words.read(waiters));
      }
    }
    if (count > 0 && !attempt.isCalledOff()) {
      wakeOne(block, memory.offset(condition), attempt.choose(count));
    }
  }

  private void wakeOne(Block block, int offset, int skipped) {
    int left = skipped;
    for (int strand = 0; !attempt.isCalledOff(); strand++) {
      Cell waiters = block.waiters(offset, strand / Integer.SIZE);
      int waiting = words.read(waiters);
      if ((waiting & 1 << strand) != 0 && left-- == 0) {
        words.write(waiters, waiting & ~(1 << strand));
        Recorder recorder = attempt.recorder;
        if (recorder != null) {
          recorder.woken(strand);
        }
        return;
      }
    }
  }

  private Cell ownWaiters(Block block, long condition) {
    return block.waiters(memory.offset(condition), context.strand().index() / Integer.SIZE);
  }

  private int ownBit() {
    return 1 << context.strand().index();
  }

  private Block mutex(long mutex) {
    Block block = memory.resolve(mutex, kindOffset + Integer.BYTES, true);
    if (memory.offset(mutex) % Integer.BYTES != 0) {
      throw Trouble.unsupported("a mutex is not aligned");
    }
    attempt.touch(mutex, Integer.BYTES, true, true);
    return block;
  }

  private Cell holder(Block block, long mutex, Use.Kind kind) {
    int word = memory.offset(mutex) / Integer.BYTES;
    Cell holder = block.data(word);
    holder.markMutex(model.universe.knowledge());
    if (holder.isObserved()) {
      context.strand().identify();
    }
    attempt.use(holder, kind, -1);
    requireInitialised(block.isShadowed() ? words.read(block.shadow(word)) : 0);
    return holder;
  }

  private int kind(Block block, long mutex) {
    int kind = (int) words.peek(block, memory.offset(mutex) + kindOffset, Integer.BYTES);
    requireInitialised(words.indeterminate);
    return kind;
  }

  private long depth(Block block, long mutex) {
    return words.peek(block, memory.offset(mutex) + Mutex.DEPTH_OFFSET, Integer.BYTES);
  }

  private void setDepth(Block block, long mutex, long depth) {
    int offset = memory.offset(mutex) + Mutex.DEPTH_OFFSET;
    words.poke(block, offset, Integer.BYTES, Words.ones(Integer.BYTES), depth, 0);
  }

  private static void requireInitialised(long indeterminate) {
    if (indeterminate != 0) {
      throw Trouble.unsupported("a mutex is used that was never initialised");
    }
  }
}
