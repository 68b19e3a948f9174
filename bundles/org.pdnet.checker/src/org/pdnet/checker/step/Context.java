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
 * <p>Activations lie in one array, each after a word that names the call that made it. Saved, the
 * state is a header, the mutexes held, the stack objects, and the live registers alone.
 */
final class Context {
  /** Words of a saved state that are no values, and so no pointers. */
  static final int HEADER = 3;

  private static final long CONCURRENT = 1L << Integer.SIZE;
  private static final int[] NO_CALLS = {};

  private final Instruction[] code;
  private final Net net;
  private final LongList saved = new LongList();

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

  /** Becomes a new thread at the entry of a routine, whose parameters the caller then sets. */
  void start(Strand thread, Routine routine) {
    strand = thread;
    depth = 0;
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
      throw Trouble.limit("calls nest deeper than the limit of " + Limits.CALL_DEPTH);
    }
    int caller = base;
    int link = caller + net.routineOf(at).registers();
    enter(callee, link + 1);
    registers[link] = call.transition.id();
    for (int i = 0; i < call.operands.length; i++) {
      set(i, call.operands[i].value(registers, caller));
    }
  }

  void leave(long result) {
    remember(base - 1);
    int site = (int) registers[base - 1];
    base -= 1 + net.routineOf(site).registers();
    depth--;
    for (int register : code[site].surviving) {
      remember(base + register);
    }
    set(code[site].target, result);
    at = code[site].next;
  }

  /** Remembers the present, for {@link #rollBack}. */
  void mark() {
    undo.truncate(0);
    for (int register : code[at].live) {
      remember(base + register);
    }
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
    for (int register : code[at].live) {
      hash = Hashing.mix(hash) + registers[base + register];
    }
    return hash;
  }

  /** The number of this local state among its strand's. */
  int save() {
    return strand().localStates().intern(words());
  }

  /** This local state as it is saved. The list is reused. */
  LongList words() {
    saved.truncate(0);
    saved.add(at | (concurrent ? CONCURRENT : 0));
    saved.add(children);
    saved.add(depth | (long) locks.length << 16 | (long) objects.length << 40);
    for (long lock : locks) {
      saved.add(lock);
    }
    for (long object : objects) {
      saved.add(object);
    }
    int frame = 0;
    for (int site : callSites()) {
      saved.add(site);
      saveRegisters(frame, code[site].surviving);
      frame += net.routineOf(site).registers() + 1;
    }
    saveRegisters(base, code[at].live);
    return saved;
  }

  /** Becomes a strand's local state with this number. */
  void load(Strand thread, int number) {
    strand = thread;
    undo.truncate(0);
    int from = thread.localStates().start(number);
    long[] words = thread.localStates().words();
    at = (int) words[from];
    concurrent = (words[from] & CONCURRENT) != 0;
    children = words[from + 1];
    long counts = words[from + 2];
    depth = (int) counts & 0xffff;
    from += HEADER;
    locks = slice(words, from, (int) (counts >>> 16) & 0xffffff);
    objects = slice(words, from + locks.length, (int) (counts >>> 40));
    from += locks.length + objects.length;
    base = 0;
    for (int i = 0; i < depth; i++) {
      int site = (int) words[from];
      from = loadRegisters(site, code[site].surviving, words, from + 1);
      base += net.routineOf(site).registers() + 1;
      registers[base - 1] = site;
    }
    loadRegisters(at, code[at].live, words, from);
  }

  /** The transition that a saved local state stands before. */
  static int position(Strand thread, int number) {
    return (int) thread.localStates().words()[thread.localStates().start(number)];
  }

  static long[] with(long[] addresses, long address) {
    long[] more = Arrays.copyOf(addresses, addresses.length + 1);
    more[addresses.length] = address;
    Arrays.sort(more);
    return more;
  }

  /** The same array if the address is not in it. */
  static long[] without(long[] addresses, long address) {
    int index = Arrays.binarySearch(addresses, address);
    if (index < 0) {
      return addresses;
    }
    long[] fewer = Arrays.copyOf(addresses, addresses.length - 1);
    System.arraycopy(addresses, index + 1, fewer, index, fewer.length - index);
    return fewer;
  }

  private int[] callSites() {
    int[] sites = depth == 0 ? NO_CALLS : new int[depth];
    for (int i = depth - 1, frame = base; i >= 0; i--) {
      sites[i] = (int) registers[frame - 1];
      frame -= net.routineOf(sites[i]).registers() + 1;
    }
    return sites;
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

  private static long[] slice(long[] words, int from, int length) {
    return length == 0 ? Strand.NO_ADDRESSES : Arrays.copyOfRange(words, from, from + length);
  }
}
