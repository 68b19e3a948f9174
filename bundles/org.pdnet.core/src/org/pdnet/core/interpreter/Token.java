package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pdnet.core.net.Routine;

/** A thread: a token on an execution place, coloured by its identity and its calls. */
public final class Token {
  private final Journal journal;
  private final int number;
  private final int handle;
  private final Routine start;
  private long savedIn;

  // The rest changes, after a call of save().
  Frame frame;
  int position;
  long waitingOn;
  boolean exited;
  boolean detached;
  long exitValue;
  int mutexesHeld;

  Token(Journal journal, int number, int handle, Routine start, Frame frame) {
    this.journal = journal;
    this.number = number;
    this.handle = handle;
    this.start = start;
    this.frame = frame;
    position = start.entry();
  }

  /** The number by which a move names it. */
  public int number() {
    return number;
  }

  /** The handle by which the program names it. */
  public int handle() {
    return handle;
  }

  /** The routine that it started in. */
  public Routine start() {
    return start;
  }

  /** The id of its next transition. */
  public int position() {
    return position;
  }

  /** Its innermost frame. */
  public Frame frame() {
    return frame;
  }

  /** Its frames, outermost first. */
  public List<Frame> frames() {
    List<Frame> frames = new ArrayList<>();
    for (Optional<Frame> f = Optional.of(frame); f.isPresent(); f = f.get().caller()) {
      frames.add(f.get());
    }
    Collections.reverse(frames);
    return frames;
  }

  /** The address of the condition variable among whose waiters it is, or 0. */
  public long waitingOn() {
    return waitingOn;
  }

  /** Whether it has ended. */
  public boolean hasExited() {
    return exited;
  }

  Token save() {
    if (savedIn != journal.epoch()) {
      savedIn = journal.epoch();
      Token old = new Token(journal, number, handle, start, frame).takeState(this);
      journal.onUndo(() -> takeState(old));
    }
    return this;
  }

  Token copy(Journal other) {
    Optional<Frame> copied = Optional.empty();
    for (Frame original : frames()) {
      copied = Optional.of(original.copy(copied));
    }
    Token copy = new Token(other, number, handle, start, frame).takeState(this);
    copy.frame = copied.get();
    return copy;
  }

  void describe(Fingerprint.Builder out, Projection projection) {
    out.add(handle).add(exited ? 1 : 0).add(detached ? 1 : 0).add(exitValue);
    if (!exited) {
      out.add(projection.position(position)).add(waitingOn).add(frame.depth());
      for (Frame each : frames()) {
        out.add(each.call());
        for (int i = 0; i < each.routine().registers(); i++) {
          out.add(projection.keeps(each.routine(), i) ? each.register(i) : 0);
        }
      }
    }
  }

  private Token takeState(Token other) {
    frame = other.frame;
    position = other.position;
    waitingOn = other.waitingOn;
    exited = other.exited;
    detached = other.detached;
    exitValue = other.exitValue;
    mutexesHeld = other.mutexesHeld;
    return this;
  }
}
