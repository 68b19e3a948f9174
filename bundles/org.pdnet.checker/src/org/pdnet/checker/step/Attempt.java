package org.pdnet.checker.step;

import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.state.Cell;
import org.pdnet.checker.state.Conflicts;
import org.pdnet.checker.state.Use;
import org.pdnet.checker.store.LongList;
import org.pdnet.checker.store.PairMap;

/**
 * One way through a stride, while it is tried: the choices that it takes, what it touches, and
 * whether it can go on. The first step may do anything. A later one is <em>merged</em>, and is
 * called off if it does something that another thread, or the goal, could notice.
 */
final class Attempt {
  /** Why a step stopped. */
  enum Stop {
    /** It did not. */
    NONE,
    BLOCKED,
    /** A merged step must be a stride's first instead. */
    CALLED_OFF,
    EXITED,
    HALTED,
    DISCARDED,
    VIOLATED
  }

  private static final long[] NO_PICKS = {};

  private final Model model;
  private final Context context;
  private final Footprint footprint;

  /** For each choice of the first step, the option taken and how many there are. */
  private final LongList picks = new LongList();

  private final LongList options = new LongList();
  private int picked;

  Stop stop = Stop.NONE;
  boolean merging;
  boolean visible;
  boolean spurious;
  boolean sampled;
  int atomicDepth;
  int waitsFor;
  long rivals;
  long fired;

  /** Whether the steps so far could be put off until after those of other threads. */
  boolean deferrable;

  /** Whether a merged step touched a contested cell; see {@link Presumptions}. */
  boolean presumes;

  final Touches touches = new Touches();

  /** The children spawned so far, each with its first local state. */
  final LongList spawned = new LongList();

  /** For each kind of object, how many were found in use since the last one died. */
  final PairMap inUse = new PairMap();

  /** Hears of a known effect's steps as they are run again, when nothing is called off. */
  @Nullable Recorder recorder;

  /** Starts to try strides, whose contested accesses it adds to {@code footprint}. */
  Attempt(Model model, Context context, Footprint footprint) {
    this.model = model;
    this.context = context;
    this.footprint = footprint;
  }

  /** Starts on the way that takes these options, and then always the first. */
  void begin(long[] given) {
    picks.truncate(0);
    options.truncate(0);
    for (long pick : given) {
      picks.add(pick);
      options.add(pick + 1);
    }
    reset();
  }

  void begin() {
    begin(NO_PICKS);
  }

  /** Starts on the next way, if there is one. */
  boolean advance() {
    while (picks.size() > 0) {
      int last = picks.size() - 1;
      if (picks.get(last) + 1 < options.get(last)) {
        picks.set(last, picks.get(last) + 1);
        reset();
        return true;
      }
      picks.pop();
      options.pop();
    }
    return false;
  }

  /** Which of so many options to take. */
  int choose(int count) {
    if (count == 1) {
      return 0;
    }
    if (merging) {
      noticeable();
      return 0;
    }
    if (picked == picks.size()) {
      picks.add(0);
      options.add(count);
    }
    return (int) picks.get(picked++);
  }

  /** Tells a recorder, if there is one, the value of a choice. */
  long chosen(long value) {
    Recorder listener = recorder;
    if (listener != null) {
      listener.choice(value);
    }
    return value;
  }

  /** Notes that only some of an input's values are tried. */
  void sample() {
    noticeable();
    sampled |= !merging;
  }

  /** The option that it takes at each choice. */
  LongList picks() {
    return picks;
  }

  /** The step does something that must not be merged. */
  void noticeable() {
    if (merging && recorder == null) {
      stop = Stop.CALLED_OFF;
    }
  }

  /** The step may change an atom. */
  void visible() {
    noticeable();
    visible |= !merging;
  }

  boolean isCalledOff() {
    return stop == Stop.CALLED_OFF;
  }

  /** Ends the step for a reason other than being called off. */
  void end(Stop reason) {
    if (reason != Stop.EXITED) {
      noticeable();
    }
    if (stop == Stop.NONE) {
      stop = reason;
    }
  }

  void block() {
    if (atomicDepth > 0) {
      throw Trouble.unsupported("a thread blocks inside an atomic section");
    }
    end(Stop.BLOCKED);
  }

  /** Notes an access to bits of a cell that other threads may know. */
  void use(Cell cell, Use.Kind kind, int bits) {
    note(cell, kind, false, bits);
  }

  /** Notes an access to the thread's own bits of a cell, which no twin of it touches. */
  void useOwn(Cell cell, Use.Kind kind, int bits) {
    note(cell, kind, true, bits);
  }

  private void note(Cell cell, Use.Kind kind, boolean own, int bits) {
    if (!model.reduces) {
      noticeable();
    } else if (context.concurrent && !isCalledOff()) {
      Conflicts conflicts = model.universe.conflicts();
      // An atomic section must not wait at all, so it can tell whether a release has happened yet.
      Use.Kind seen = kind == Use.Kind.ACQUIRE && atomicDepth > 0 ? Use.Kind.WRITE : kind;
      Use use =
          conflicts.note(
              cell, context.strand().kin(), seen, own, bits, context.locks, context.children);
      deferrable &= seen != Use.Kind.RELEASE;
      if (use.isContested()) {
        deferrable &= seen != Use.Kind.ACQUIRE && !cell.isRacy();
        contest(use, cell, seen != Use.Kind.READ, bits);
      }
    }
  }

  /** Notes an access that counts for races. */
  void touch(long address, long bytes, boolean write, boolean atomic) {
    if (model.seeksRaces && !merging && context.concurrent) {
      touches.add(address, bytes, write, atomic || atomicDepth > 0);
    }
  }

  /** It counts even if its step is then called off, as the stride's length may depend on it. */
  private void contest(Use use, Cell cell, boolean write, int bits) {
    if (merging && !deferrable) {
      noticeable();
    } else {
      presumes |= merging;
      rivals |= use.rivals();
      footprint.add(cell, write, bits);
    }
  }

  private void reset() {
    picked = 0;
    stop = Stop.NONE;
    merging = false;
    visible = false;
    spurious = false;
    sampled = false;
    atomicDepth = 0;
    waitsFor = 0;
    rivals = 0;
    fired = 0;
    // Presumptions are checked for each pair of threads, which does not pay in a crowd.
    deferrable = model.universe.strands().size() <= Long.SIZE;
    presumes = false;
    touches.clear();
    inUse.clear();
    spawned.truncate(0);
  }
}
