package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.List;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Mutex;
import org.pdnet.core.net.Routine;
import org.pdnet.core.net.RuntimeError;

/** The meaning of the actions on threads, mutexes and condition variables. */
final class ThreadActions {
  private static final int WORD = 4;

  private final Execution step;
  private final MemoryActions memoryActions;
  private final Marking marking;
  private final Token self;
  private final boolean spuriousWakeups;
  private boolean wokeSpuriously;

  ThreadActions(Execution step, MemoryActions memoryActions, boolean spuriousWakeups) {
    this.step = step;
    this.memoryActions = memoryActions;
    this.spuriousWakeups = spuriousWakeups;
    marking = step.marking;
    self = step.thread;
  }

  /** A mutex's words. */
  private record Words(Block block, int start) {
    long get(int offset) {
      if (block.unknownBits(start + offset, WORD) != 0) {
        throw Interruption.undefined("a mutex is used before it is initialised");
      }
      return block.bits(start + offset, WORD);
    }

    void set(int offset, long value) {
      MemoryActions.write(block, start + offset, WORD, value, -1);
    }
  }

  /** Performs the action, if it is one of these. */
  boolean perform(Action action) {
    if (action instanceof Action.Spawn spawn) {
      Routine routine = marking.net().routines().get(spawn.routine());
      step.set(spawn.target(), marking.spawn(routine, step.values(spawn.arguments())).handle());
    } else if (action instanceof Action.Self own) {
      step.set(own.target(), self.handle());
    } else if (action instanceof Action.Join join) {
      step.set(join.target(), join(step.value(join.handle())));
    } else if (action instanceof Action.Detach detach) {
      detach(step.value(detach.handle()));
    } else if (action instanceof Action.Lock lock) {
      step.set(lock.target(), lock(step.value(lock.mutex()), lock.waits()));
    } else if (action instanceof Action.Unlock unlock) {
      step.set(unlock.target(), unlock(step.value(unlock.mutex())));
    } else if (action instanceof Action.Enqueue enqueue) {
      self.waitingOn = condition(enqueue.condition());
    } else if (action instanceof Action.Wake wake) {
      step.set(wake.target(), wake(wake.timed()));
    } else if (action instanceof Action.Signal signal) {
      signal(condition(signal.condition()), signal.all());
    } else if (action instanceof Action.Await await) {
      if (step.value(await.condition()) == 0) {
        throw Interruption.blocked(step.value(await.subject()), 0);
      }
    } else {
      return false;
    }
    return true;
  }

  boolean wokeSpuriously() {
    return wokeSpuriously;
  }

  void exit(long value) {
    self.exited = true;
    self.exitValue = value;
    marking.blocks().forEach(memoryActions::release);
    if (self.detached) {
      marking.remove(self);
    }
    if (marking.liveThreads().isEmpty()) {
      marking.end();
    }
  }

  private long join(long handle) {
    Token other = joinable(handle);
    if (!other.exited) {
      throw Interruption.blocked(handle, 0);
    }
    marking.remove(other);
    return other.exitValue;
  }

  private void detach(long handle) {
    Token other = joinable(handle);
    other.save().detached = true;
    if (other.exited) {
      marking.remove(other);
    }
  }

  private Token joinable(long handle) {
    return marking
        .withHandle(handle)
        .filter(thread -> !thread.detached)
        .orElseThrow(() -> Interruption.undefined("a join or detach names no joinable thread"));
  }

  private long lock(long address, boolean waits) {
    Words mutex = mutex(address);
    long holder = mutex.get(0);
    long kind = mutex.get(kindOffset());
    if (holder == 0) {
      mutex.set(0, self.handle());
      self.save().mutexesHeld++;
    } else if (holder == self.handle() && kind == Mutex.RECURSIVE) {
      mutex.set(Mutex.DEPTH_OFFSET, mutex.get(Mutex.DEPTH_OFFSET) + 1);
    } else if (!waits) {
      return Mutex.EBUSY;
    } else if (holder == self.handle() && kind == Mutex.ERROR_CHECKING) {
      return Mutex.EDEADLK;
    } else {
      throw Interruption.blocked(address, holder);
    }
    return 0;
  }

  private long unlock(long address) {
    Words mutex = mutex(address);
    long kind = mutex.get(kindOffset());
    if (mutex.get(0) != self.handle()) {
      if (kind != Mutex.RECURSIVE && kind != Mutex.ERROR_CHECKING) {
        throw Interruption.error(RuntimeError.BAD_UNLOCK, address);
      }
      return Mutex.EPERM;
    }
    if (kind == Mutex.RECURSIVE && mutex.get(Mutex.DEPTH_OFFSET) > 0) {
      mutex.set(Mutex.DEPTH_OFFSET, mutex.get(Mutex.DEPTH_OFFSET) - 1);
    } else {
      mutex.set(0, 0);
      self.save().mutexesHeld--;
    }
    return 0;
  }

  private Words mutex(long address) {
    Block block = marking.memory.check(address, kindOffset() + WORD, true);
    int start = (int) marking.net().dataModel().offset(address);
    step.touched(block, start, WORD, true, true);
    return new Words(block, start);
  }

  private int kindOffset() {
    return marking.net().dataModel().mutexKindOffset();
  }

  private long condition(Expr expr) {
    long address = step.value(expr);
    marking.memory.check(address, 1, false);
    return address;
  }

  private long wake(boolean timed) {
    if (self.waitingOn == 0) {
      return 0;
    }
    List<Long> ways = new ArrayList<>();
    if (timed) {
      ways.add(Action.Wake.TIMED_OUT);
    }
    // A wait that only a spurious wake-up could end still blocks its atomic section.
    if (spuriousWakeups && (timed || !step.isAtomic())) {
      ways.add(Action.Wake.SPURIOUS);
    }
    if (ways.isEmpty()) {
      throw Interruption.blocked(self.waitingOn, 0);
    }
    long way = step.chooseAmong(ways);
    wokeSpuriously |= way == Action.Wake.SPURIOUS;
    self.waitingOn = 0;
    return way;
  }

  private void signal(long condition, boolean all) {
    List<Token> waiters =
        marking.liveThreads().stream().filter(thread -> thread.waitingOn == condition).toList();
    if (all) {
      waiters.forEach(waiter -> waiter.save().waitingOn = 0);
    } else if (!waiters.isEmpty()) {
      long number = step.chooseAmong(waiters.stream().map(w -> (long) w.number()).toList());
      marking.thread((int) number).orElseThrow().save().waitingOn = 0;
    }
  }
}
