package org.pdnet.core.interpreter;

import java.util.Arrays;
import java.util.Optional;
import org.pdnet.core.net.Routine;

/** One activation of a routine, with its registers. */
public final class Frame {
  private final Routine routine;
  private final Optional<Frame> caller;
  private final int call;
  private final int depth;
  private final long[] registers;
  private final long[] savedIn;

  Frame(Routine routine, Optional<Frame> caller, int call, long[] arguments) {
    this.routine = routine;
    this.caller = caller;
    this.call = call;
    depth = caller.isPresent() ? caller.get().depth + 1 : 0;
    registers = Arrays.copyOf(arguments, routine.registers());
    savedIn = new long[registers.length];
  }

  /** The routine that it runs. */
  public Routine routine() {
    return routine;
  }

  /** The frame that it returns to; a thread's first has none. */
  public Optional<Frame> caller() {
    return caller;
  }

  /** The id of the caller's transition that made it, or -1 for a thread's first frame. */
  public int call() {
    return call;
  }

  /** The number of frames below it. */
  public int depth() {
    return depth;
  }

  /** A register's value. */
  public long register(int index) {
    return registers[index];
  }

  void set(int index, long value, Journal journal) {
    if (savedIn[index] != journal.epoch()) {
      savedIn[index] = journal.epoch();
      long old = registers[index];
      journal.onUndo(() -> registers[index] = old);
    }
    registers[index] = value;
  }

  Frame copy(Optional<Frame> copiedCaller) {
    return new Frame(routine, copiedCaller, call, registers);
  }
}
