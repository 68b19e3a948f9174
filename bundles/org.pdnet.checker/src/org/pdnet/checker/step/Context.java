package org.pdnet.checker.step;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.code.Instruction;
import org.pdnet.checker.code.Program;
import org.pdnet.checker.code.Term;
import org.pdnet.checker.state.Strand;
import org.pdnet.checker.store.Hashing;
import org.pdnet.checker.store.LongList;
import org.pdnet.core.net.Limits;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Routine;

/**
 * One thread's local state while it runs: where it is, its activations, and what it holds.
 *
 * <p>Activations lie in one array, each after a word that names the call that made it. It is saved
 * as {@link LocalStates} lays out. Its callers are saved apart, each with the number of its own,
 * and are loaded only when they are returned to: so a step costs the same at any depth.
 */
final class Context {
  private final Instruction[] code;
  private final Net net;
  private final LongList saved = new LongList();
  private final LongList frames = new LongList();

  /** Pairs of an index in {@link #registers} and its old value. */
  private final LongList undo = new LongList();

  private @Nullable Strand strand;

  long[] registers = new long[64];
  int base;
  int depth;
  int at;

  /** The mutexes that it holds. Like {@link #objects}, the array is replaced and never changed. */
  long[] locks = Strand.NO_ADDRESSES;

  /** Its live stack objects. */
  long[] objects = Strand.NO_ADDRESSES;

  /** The children that it has spawned and not joined. */
  long children;

  /** False while it is the only thread that there has ever been. */
  boolean concurrent;

  /** The number of the saved caller of the activation at the start of {@link #registers}, or 0. */
  private int caller;

  /** Whether it was just loaded before a store, whose value is then {@link #keptValue}. */
  private boolean resumes;

  private long keptValue;

  private int markedCaller;
  private int markedAt;
  private int markedBase;
  private int markedDepth;
  private long[] markedLocks = locks;
  private long[] markedObjects = objects;
  private long markedChildren;
  private boolean markedConcurrent;

  Context(Program program) {
    code = program.code();
    net = program.net();
  }

  Strand strand() {
    return Objects.requireNonNull(strand);
  }

  /** Its handle, for the program to see. */
  int self() {
    strand().identify();
    return strand().handle();
  }

  /** Becomes a new thread at the entry of a routine, whose parameters the caller then sets. */
  void start(Strand thread, Routine routine) {
    strand = thread;
    depth = 0;
    caller = 0;
    resumes = false;
    locks = Strand.NO_ADDRESSES;
    objects = Strand.NO_ADDRESSES;
    children = 0;
    concurrent = thread.parent() != null;
    enter(routine, 0);
  }

  long value(Term term) {
    return term.value(registers, base);
  }

  void set(int register, long value) {
    registers[base + register] = value;
  }

  void call(Instruction call, Routine callee) {
    if (++depth >= Limits.CALL_DEPTH) {
      throw Trouble.limit(Limits.TOO_DEEP);
    }
    int frame = base;
    int link = frame + net.routineOf(at).registers();
    enter(callee, link + 1);
    registers[link] = call.transition.id();
    for (int i = 0; i < call.operands.length; i++) {
      set(i, call.operands[i].value(registers, frame));
    }
  }

  void leave(long result) {
    int site = base == 0 ? loadCaller() : popCaller();
    depth--;
    set(code[site].target, result);
    at = code[site].next;
  }

  /** The value of the store that it stands before, which is about to be done. */
  long takeStoredValue() {
    long value = storedValue();
    resumes = false;
    return value;
  }

  /** Remembers the present, for {@link #rollBack}. */
  void mark() {
    undo.truncate(0);
    for (int register : code[at].live) {
      remember(base + register);
    }
    markedCaller = caller;
    markedAt = at;
    markedBase = base;
    markedDepth = depth;
    markedLocks = locks;
    markedObjects = objects;
    markedChildren = children;
    markedConcurrent = concurrent;
  }

  void rollBack() {
    while (undo.size() > 0) {
      long value = undo.pop();
      registers[(int) undo.pop()] = value;
    }
    caller = markedCaller;
    at = markedAt;
    base = markedBase;
    depth = markedDepth;
    locks = markedLocks;
    objects = markedObjects;
    children = markedChildren;
    concurrent = markedConcurrent;
  }

  /** A hash of where it is and of its innermost activation. */
  long fingerprint() {
    long hash = (long) depth << Integer.SIZE | at;
    for (int register : code[at].resting) {
      hash = Hashing.mix(hash) + registers[base + register];
    }
    return code[at].keepsValue() ? Hashing.mix(hash) + storedValue() : hash;
  }

  /** The number of this local state among its strand's. */
  int save() {
    return strand().localStates().intern(words());
  }

  /** This local state as it is saved. The list is reused. */
  LongList words() {
    final int callers = saveCallers();
    saved.truncate(0);
    saved.add(LocalStates.firstWord(at, concurrent, callers));
    saved.add(children);
    saved.add(LocalStates.counts(depth, locks.length, objects.length));
    for (long lock : locks) {
      saved.add(lock);
    }
    for (long object : objects) {
      saved.add(object);
    }
    saveRegisters(base, code[at].resting);
    if (code[at].keepsValue()) {
      saved.add(storedValue());
    }
    return saved;
  }

  /** Becomes a strand's local state with this number. */
  void load(Strand thread, int number) {
    strand = thread;
    undo.truncate(0);
    int from = thread.localStates().start(number);
    long[] words = thread.localStates().words();
    at = (int) words[from];
    concurrent = LocalStates.isConcurrent(words[from]);
    caller = LocalStates.callerIn(words[from]);
    children = words[from + LocalStates.CHILDREN];
    long counts = words[from + LocalStates.COUNTS];
    depth = LocalStates.depthIn(counts);
    from += LocalStates.HEADER;
    locks = LocalStates.locks(thread, number);
    objects = Addresses.in(words, from + locks.length, LocalStates.objectsIn(counts));
    from += locks.length + objects.length;
    base = 0;
    from = loadRegisters(at, code[at].resting, words, from);
    resumes = code[at].keepsValue();
    keptValue = resumes ? words[from] : 0;
  }

  private long storedValue() {
    return resumes ? keptValue : value(code[at].operands[1]);
  }

  private int popCaller() {
    remember(base - 1);
    int site = (int) registers[base - 1];
    base -= 1 + net.routineOf(site).registers();
    for (int register : code[site].surviving) {
      remember(base + register);
    }
    return site;
  }

  private int loadCaller() {
    int from = strand().callers().start(caller);
    long[] words = strand().callers().words();
    int site = (int) words[from];
    caller = LocalStates.callerIn(words[from]);
    loadRegisters(site, code[site].surviving, words, from + 1);
    return site;
  }

  /** Saves all activations but the innermost, and gives the number of the last. */
  private int saveCallers() {
    frames.truncate(0);
    for (int frame = base; frame > 0; ) {
      frames.add(registers[frame - 1]);
      frame -= net.routineOf((int) registers[frame - 1]).registers() + 1;
    }
    int number = caller;
    for (int frame = 0; frames.size() > 0; ) {
      int site = (int) frames.pop();
      saved.truncate(0);
      saved.add(LocalStates.firstWord(site, false, number));
      saveRegisters(frame, code[site].surviving);
      number = strand().callers().intern(saved);
      frame += net.routineOf(site).registers() + 1;
    }
    return number;
  }

  private void enter(Routine routine, int newBase) {
    base = newBase;
    at = routine.entry();
    reserve(routine);
    for (int register : code[at].live) {
      set(register, 0);
    }
  }

  private void reserve(Routine routine) {
    if (base + routine.registers() >= registers.length) {
      registers = Arrays.copyOf(registers, 2 * (base + routine.registers()));
    }
  }

  private void remember(int index) {
    undo.add(index);
    undo.add(registers[index]);
  }

  private void saveRegisters(int frame, int[] live) {
    for (int register : live) {
      saved.add(registers[frame + register]);
    }
  }

  private int loadRegisters(int transition, int[] live, long[] words, int from) {
    reserve(net.routineOf(transition));
    for (int i = 0; i < live.length; i++) {
      set(live[i], words[from + i]);
    }
    return from + live.length;
  }
}
