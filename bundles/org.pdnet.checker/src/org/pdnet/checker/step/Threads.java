package org.pdnet.checker.step;

import org.pdnet.checker.code.Instruction;
import org.pdnet.checker.state.Cell;
import org.pdnet.checker.state.Strand;
import org.pdnet.checker.state.Use;
import org.pdnet.core.net.Limits;
import org.pdnet.core.net.Routine;

/** The actions that start, end and join threads. */
final class Threads {
  /** The values of a strand's status cell. */
  static final int UNBORN = 0;

  static final int RUNNING = 1;
  private static final int DETACHED = 2;
  static final int EXITED = 3;
  private static final int GONE = 4;

  /** A stride ends after so many spawns, so that the first threads run before a limit is met. */
  private static final int SPAWNS = 16;

  private final Model model;
  private final Context context;
  private final Context child;
  private final Attempt attempt;
  private final Words words;
  private final Lifetimes lifetimes;

  Threads(Model model, Context context, Attempt attempt, Words words, Lifetimes lifetimes) {
    this.model = model;
    this.context = context;
    this.attempt = attempt;
    this.words = words;
    this.lifetimes = lifetimes;
    child = new Context(model.program);
  }

  static boolean isJoinable(int status) {
    return status == RUNNING || status == EXITED;
  }

  /** Spawning only enables a thread, so it conflicts with nothing. */
  long spawn(Instruction spawn, Routine routine) {
    if (!model.reduces || attempt.spawned.size() >= 2 * SPAWNS) {
      attempt.noticeable();
    }
    if (attempt.isCalledOff()) {
      return 0;
    }
    context.strand().identify();
    Strand strand = freeStrand();
    child.start(strand, routine);
    if (words.read(strand.status()) == GONE) {
      strand.markRespawned();
      // The children of the last thread with this identity may still run.
      child.children = -1;
    }
    for (int i = 0; i < spawn.operands.length; i++) {
      child.set(i, context.value(spawn.operands[i]));
    }
    if (model.program.code()[routine.entry()].isWatched()) {
      attempt.visible();
    }
    words.write(strand.status(), RUNNING);
    attempt.spawned.add(strand.index());
    attempt.spawned.add(child.save());
    context.children |= strand.childBit();
    context.concurrent = true;
    attempt.deferrable = false;
    Recorder recorder = attempt.recorder;
    if (recorder != null) {
      recorder.spawned(strand);
    }
    return strand.handle();
  }

  void exit(long value) {
    for (long object : context.objects) {
      lifetimes.release(object);
    }
    Strand self = context.strand();
    if (value != 0 || context.locks.length > 0) {
      self.identify();
    }
    if (context.locks.length > 0) {
      words.write(retired(self), 1);
    }
    attempt.useOwn(self.kin().first().status(), Use.Kind.RELEASE, -1);
    boolean detached = words.read(self.status()) == DETACHED;
    words.write(self.status(), detached ? GONE : EXITED);
    setResult(self, detached ? 0 : value);
    attempt.end(Attempt.Stop.EXITED);
  }

  long join(long handle) {
    Strand other = joinable(handle, Use.Kind.ACQUIRE, "joins");
    if (other.kin().areTwins()) {
      joinTwin(other);
    }
    if (words.read(other.status()) != EXITED) {
      attempt.block();
      return 0;
    }
    final long low = Integer.toUnsignedLong(words.read(other.result().data(0)));
    final long high = words.read(other.result().data(1));
    setResult(other, 0);
    words.write(other.status(), GONE);
    if (other.parent() == context.strand()) {
      context.children &= ~other.childBit();
    }
    return high << Integer.SIZE | low;
  }

  void detach(long handle) {
    Strand other = joinable(handle, Use.Kind.WRITE, "detaches");
    other.identify();
    if (words.read(other.status()) == EXITED) {
      setResult(other, 0);
      words.write(other.status(), GONE);
    } else {
      words.write(other.status(), DETACHED);
    }
  }

  /** The join stands for one of any twin, as {@link Symmetry} explains. */
  private void joinTwin(Strand joined) {
    if (joined.parent() != context.strand() || attempt.atomicDepth > 0) {
      joined.identify();
    }
    for (Strand twin : joined.kin().members()) {
      if (twin.index() < joined.index() && isJoinable(words.read(twin.status()))) {
        joined.identify();
      }
      if (model.seeksDeadlocks && words.read(twin.status()) == RUNNING) {
        // The handle may be that twin's, so the join is possible but does not count as enabled.
        attempt.noticeable();
        attempt.spurious |= !attempt.merging;
      }
    }
  }

  private Strand joinable(long handle, Use.Kind kind, String verb) {
    if (handle > 0 && handle <= model.universe.strands().size()) {
      Strand other = model.universe.strands().get((int) handle - 1);
      attempt.use(other.kin().first().status(), kind, -1);
      int status = words.read(other.status());
      boolean isMain = status == UNBORN && other.parent() == null;
      if (isJoinable(status) || isMain || attempt.isCalledOff()) {
        return other;
      }
    }
    throw Trouble.unsupported("the program " + verb + " a thread that is not joinable");
  }

  private Strand freeStrand() {
    for (int ordinal = 0; ; ordinal++) {
      Strand strand = context.strand().child(ordinal);
      if (strand == null) {
        throw Trouble.limit(Limits.TOO_MANY_THREADS);
      }
      int status = words.read(strand.status());
      if (status == UNBORN || status == GONE && words.read(retired(strand)) == 0) {
        return strand;
      }
    }
  }

  /** Set if a thread ends with a mutex held, so that no later one is taken for the holder. */
  private static Cell retired(Strand strand) {
    return strand.result().data(2);
  }

  private void setResult(Strand strand, long value) {
    words.write(strand.result().data(0), (int) value);
    words.write(strand.result().data(1), (int) (value >>> Integer.SIZE));
  }
}
