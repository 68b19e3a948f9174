package org.pdnet.verifier.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The state that a trace's deltas have led to so far. */
final class Playback {
  private final Map<String, Lane> lanes = new LinkedHashMap<>();
  private final Map<String, LockState> locks = new LinkedHashMap<>();
  private final Map<String, Boolean> atoms = new LinkedHashMap<>();
  private final Scope shared;

  private record Call(Delta.Move position, Scope locals) {}

  private static final class Lane {
    final List<Call> calls = new ArrayList<>();
    Scope threadLocals = new Scope();
    ThreadState.Status status = ThreadState.Status.RUNNABLE;
    String waitsFor = "";
  }

  Playback() {
    shared = new Scope();
  }

  Playback(Playback other) {
    shared = new Scope(other.shared);
    locks.putAll(other.locks);
    atoms.putAll(other.atoms);
    other.lanes.forEach(
        (name, original) -> {
          Lane lane = lane(name);
          original.calls.forEach(c -> lane.calls.add(new Call(c.position, new Scope(c.locals))));
          lane.threadLocals = new Scope(original.threadLocals);
          lane.status = original.status;
          lane.waitsFor = original.waitsFor;
        });
  }

  /** Returns a measure of what a copy costs. */
  int size() {
    int size = shared.size() + locks.size();
    for (Lane lane : lanes.values()) {
      size += 1 + lane.threadLocals.size();
      for (Call call : lane.calls) {
        size += 1 + call.locals.size();
      }
    }
    return size;
  }

  void apply(Delta delta) {
    if (delta instanceof Delta.Assign assign) {
      scope(assign.slot()).assign(assign);
    } else if (delta instanceof Delta.Remove remove) {
      scope(remove.slot()).remove(remove.slot());
    } else if (delta instanceof Delta.Move move) {
      move(lane(move.thread()).calls, move);
    } else if (delta instanceof Delta.Status status) {
      Lane lane = lane(status.thread());
      lane.status = status.status();
      lane.waitsFor = status.waitsFor();
      if (lane.status == ThreadState.Status.ENDED) {
        lane.calls.clear();
        lane.threadLocals = new Scope();
      }
    } else if (delta instanceof Delta.Lock lock) {
      locks.put(lock.lock().name(), lock.lock());
    } else if (delta instanceof Delta.Truth truth) {
      atoms.put(truth.atom(), truth.holds());
    }
  }

  Snapshot snapshot(Set<Slot> changed) {
    List<ThreadState> threads = new ArrayList<>();
    lanes.forEach((name, lane) -> threads.add(thread(name, lane, changed)));
    return new Snapshot(
        List.copyOf(threads),
        shared.variables(changed),
        List.copyOf(locks.values()),
        Collections.unmodifiableMap(new LinkedHashMap<>(atoms)));
  }

  private static ThreadState thread(String name, Lane lane, Set<Slot> changed) {
    List<ThreadState.Frame> stack = new ArrayList<>();
    for (int depth = lane.calls.size() - 1; depth >= 0; depth--) {
      Call call = lane.calls.get(depth);
      stack.add(
          new ThreadState.Frame(
              call.position.function(), call.position.location(), call.locals.variables(changed)));
    }
    return new ThreadState(
        name, lane.status, lane.waitsFor, List.copyOf(stack), lane.threadLocals.variables(changed));
  }

  private static void move(List<Call> calls, Delta.Move move) {
    int depth = Math.max(0, Math.min(move.depth(), calls.size()));
    boolean sameCall =
        depth < calls.size() && calls.get(depth).position.function().equals(move.function());
    Scope locals = sameCall ? calls.get(depth).locals : new Scope();
    calls.subList(depth, calls.size()).clear();
    calls.add(new Call(move, locals));
  }

  private Lane lane(String thread) {
    return lanes.computeIfAbsent(thread, name -> new Lane());
  }

  /** Returns a slot's scope, or one that nobody sees if its call does not exist. */
  private Scope scope(Slot slot) {
    if (slot.thread().isEmpty()) {
      return shared;
    }
    Lane lane = lane(slot.thread());
    if (slot.depth() < 0) {
      return lane.threadLocals;
    }
    return slot.depth() < lane.calls.size() ? lane.calls.get(slot.depth()).locals : new Scope();
  }
}
