package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Limits;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Routine;

/** A state of the net: its threads and its memory. Firing a step changes it in place. */
public final class Marking {
  final Journal journal = new Journal();
  final Memory memory;
  private final Net net;

  /** By handle. A thread leaves once it has exited and is joined or detached. */
  private final TreeMap<Integer, Token> threads = new TreeMap<>();

  /** Every thread that the run has had. A copy leaves a gap for one that has left. */
  private final List<@Nullable Token> byNumber = new ArrayList<>();

  private boolean ended;

  /** The first state of a net. */
  public Marking(Net net) {
    this.net = net;
    memory = new Memory(net, journal);
    journal.begin();
    spawn(net.main(), new long[0]);
    journal.keep();
  }

  private Marking(Marking other) {
    net = other.net;
    memory = new Memory(other.memory, journal);
    other.threads.forEach((handle, thread) -> threads.put(handle, thread.copy(journal)));
    byNumber.addAll(Collections.nCopies(other.spawned(), null));
    threads.values().forEach(thread -> byNumber.set(thread.number(), thread));
    ended = other.ended;
  }

  /** A marking that shares nothing with this one. */
  public Marking copy() {
    return new Marking(this);
  }

  /** Computes something, and then undoes all steps that were fired on the way. */
  public <T> T tentatively(Supplier<T> experiment) {
    int mark = journal.begin();
    try {
      return experiment.get();
    } finally {
      journal.undo(mark);
    }
  }

  /** Whether the run is over: it has ended, or its last step could not be completed. */
  public boolean hasEnded() {
    return ended;
  }

  /** The threads that have not ended, in the order of their handles. */
  public List<Token> liveThreads() {
    List<Token> live = new ArrayList<>();
    for (Token thread : threads.values()) {
      if (!ended && !thread.exited) {
        live.add(thread);
      }
    }
    return live;
  }

  /** The thread with a move's number, unless it has exited. */
  public Optional<Token> thread(int number) {
    Token thread = number >= 0 && number < byNumber.size() ? byNumber.get(number) : null;
    return thread == null || thread.exited ? Optional.empty() : Optional.of(thread);
  }

  /** The thread that a handle names, which may have exited. */
  public Optional<Token> withHandle(long handle) {
    return handle == (int) handle
        ? Optional.ofNullable(threads.get((int) handle))
        : Optional.empty();
  }

  /** How many threads the run has had, which is the number of the next one. */
  public int spawned() {
    return byNumber.size();
  }

  /** The object, live or dead, that a pointer names. */
  public Optional<Block> block(long address) {
    return memory.find(address);
  }

  /** The objects by number, dead ones too. */
  public List<Block> blocks() {
    return memory.blocks();
  }

  /** Equal for markings with the same future. Threads are known by handle, not by number. */
  public Fingerprint fingerprint() {
    return fingerprint(Projection.WHOLE);
  }

  /** The fingerprint of a part of this marking. */
  public Fingerprint fingerprint(Projection projection) {
    Fingerprint.Builder out = new Fingerprint.Builder().add(ended ? 1 : 0);
    for (Token thread : threads.values()) {
      if (!ended && projection.keeps(thread)) {
        thread.describe(out, projection);
      }
    }
    out.add(0);
    for (Block block : memory.blocks()) {
      if (block.isLive() && block.isWritable() && projection.keeps(block.place())) {
        block.describe(out, projection);
      }
    }
    return out.build();
  }

  Net net() {
    return net;
  }

  Collection<Token> threads() {
    return threads.values();
  }

  Token spawn(Routine routine, long[] arguments) {
    if (threads.size() >= Limits.THREADS) {
      throw Interruption.limit(Limits.TOO_MANY_THREADS);
    }
    int handle = 1;
    while (threads.containsKey(handle)) {
      handle++;
    }
    Frame frame = new Frame(routine, Optional.empty(), -1, arguments);
    Token thread = new Token(journal, spawned(), handle, routine, frame);
    threads.put(handle, thread);
    journal.onUndo(() -> threads.remove(thread.handle()));
    byNumber.add(thread);
    journal.onUndo(() -> byNumber.remove(thread.number()));
    return thread;
  }

  /** One that still holds a mutex stays, so that no later thread is taken for the holder. */
  void remove(Token thread) {
    if (thread.mutexesHeld > 0) {
      thread.save().detached = true;
      return;
    }
    threads.remove(thread.handle());
    journal.onUndo(() -> threads.put(thread.handle(), thread));
  }

  void end() {
    boolean old = ended;
    ended = true;
    journal.onUndo(() -> ended = old);
  }
}
