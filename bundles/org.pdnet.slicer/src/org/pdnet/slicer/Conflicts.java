package org.pdnet.slicer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.arcs.MutexGroup;
import org.pdnet.core.arcs.ReadWriteArcs;
import org.pdnet.core.net.Action;

/**
 * The criterion for races: the accesses that may conflict with one by another thread. Two do not if
 * both are atomic, if they hold the same mutex, or if one thread is not alive during the other's.
 * An access that may meet a free is kept too, so that the search finds the runtime error.
 */
final class Conflicts {
  private final Arcs arcs;
  private final Steps steps;
  private final ReadWriteArcs memory;
  private final Lifespans lifespans;
  private final Map<Extent, int[]> readers = new HashMap<>();
  private final Map<Extent, int[]> writers = new HashMap<>();
  private final Map<Extent, int[]> frees = new HashMap<>();
  private final Map<Integer, Accessor> accessors = new HashMap<>();
  private final Map<MutexGroup, Boolean> exclusive = new HashMap<>();

  Conflicts(Scope scope) {
    arcs = scope.arcs();
    steps = scope.steps();
    memory = arcs.readWrite();
    lifespans = new Lifespans(arcs);
  }

  boolean mayRace(int transition) {
    List<Extent> def = memory.def(transition);
    List<Extent> ref = memory.ref(transition);
    return meets(transition, def, this::writers)
        || meets(transition, def, this::readers)
        || meets(transition, ref, this::writers)
        || meets(transition, def, this::frees)
        || meets(transition, ref, this::frees);
  }

  private int[] readers(Extent extent) {
    return readers.computeIfAbsent(extent, unused -> memory.readers().touching(List.of(extent)));
  }

  private int[] writers(Extent extent) {
    return writers.computeIfAbsent(extent, unused -> memory.writers().touching(List.of(extent)));
  }

  private int[] frees(Extent extent) {
    return frees.computeIfAbsent(extent, memory::frees);
  }

  private boolean meets(int id, List<Extent> own, Function<Extent, int[]> others) {
    for (Extent extent : own) {
      if (memory.isShared(extent)) {
        arcs.checkCancelled();
        Accessor accessor = accessor(id);
        for (int other : others.apply(extent)) {
          if (accessor.conflictsWith(accessor(other))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private Accessor accessor(int transition) {
    return accessors.computeIfAbsent(transition, Accessor::new);
  }

  /** The mutexes that a thread surely holds at a place, each as its group's first operation. */
  private BitSet held(int position) {
    BitSet held = new BitSet();
    for (int lock : arcs.regions().locksRound(position)) {
      MutexGroup group = arcs.regions().groupOf(lock);
      if (exclusive.computeIfAbsent(group, this::isOneMutex)) {
        held.set(group.operations()[0]);
      }
    }
    return held;
  }

  private boolean isOneMutex(MutexGroup group) {
    List<Extent> mutex = memory.def(group.operations()[0]);
    return lifespans.isUndisturbed(group)
        && mutex.size() == 1
        && !mutex.get(0).isAnywhere()
        && mutex.get(0).starts().isExact()
        && isOneObject(mutex.get(0).place())
        && Arrays.stream(group.operations()).allMatch(id -> memory.def(id).equals(mutex));
  }

  private boolean isOneObject(int place) {
    return Arrays.stream(arcs.flow().find(Action.Allocate.class))
            .filter(id -> ((Action.Allocate) arcs.flow().action(id)).place().id() == place)
            .mapToLong(arcs.threads()::firings)
            .sum()
        <= 1;
  }

  /** An access. Races are between next steps, so what counts is where its step may start. */
  private final class Accessor {
    private final int transition;
    private final int[] starts;
    private final boolean atomic;
    private final BitSet mutexes;
    private final Map<Integer, Boolean> company = new HashMap<>();

    Accessor(int transition) {
      this.transition = transition;
      starts = steps.starts(transition);
      Action action = arcs.flow().action(transition);
      atomic =
          action instanceof Action.Load load && load.access().atomic()
              || action instanceof Action.Store store && store.access().atomic()
              || arcs.regions().isOperation(transition)
              || steps.isSurelyAtomic(transition);
      mutexes = held(transition);
      for (int start : starts) {
        mutexes.and(held(start));
      }
    }

    boolean conflictsWith(Accessor other) {
      return !(atomic && other.atomic)
          && !mutexes.intersects(other.mutexes)
          && arcs.threads().areConcurrent(transition, other.transition)
          && mayMeet(other)
          && other.mayMeet(this);
    }

    private boolean mayMeet(Accessor other) {
      return arcs.threads().of(other.transition).stream()
          .anyMatch(thread -> company.computeIfAbsent(thread, this::hasCompany));
    }

    private boolean hasCompany(int thread) {
      return Arrays.stream(starts).anyMatch(start -> lifespans.mayRunBeside(thread, start));
    }
  }
}
