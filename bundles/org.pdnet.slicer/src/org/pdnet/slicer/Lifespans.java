package org.pdnet.slicer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.Loops;
import org.pdnet.core.arcs.MutexGroup;
import org.pdnet.core.arcs.Trips;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Routine;

/** Proves that threads have not started yet, or have all been joined, at some point of another. */
final class Lifespans {
  private final Arcs arcs;
  private final Flow flow;
  private final Map<Integer, BitSet> afterSpawn = new HashMap<>();
  private final Map<Integer, BitSet> joined = new HashMap<>();
  private final Map<MutexGroup, Boolean> undisturbed = new HashMap<>();

  Lifespans(Arcs arcs) {
    this.arcs = arcs;
    flow = arcs.flow();
    for (int join : flow.find(Action.Join.class)) {
      joined.put(join, arcs.readWrite().threads(join, flow.action(join).operands().get(0)));
    }
  }

  /** Whether another thread that starts in some routine may be alive while one is at a place. */
  boolean mayRunBeside(int thread, int position) {
    Routine own = flow.net().routineOf(position);
    if (flow.isCalled(own) || arcs.threads().firings(own.entry()) > 1) {
      return true;
    }
    return thread != own.id()
        && mayHaveStarted(thread, position, new BitSet())
        && !isJoined(thread, position);
  }

  /**
   * Whether a group's mutexes are held from each lock to its unlock. Initialising a mutex takes it
   * from its holder, so no initialiser may come while it is in use.
   */
  boolean isUndisturbed(MutexGroup group) {
    return group.isDisciplined()
        && undisturbed.computeIfAbsent(
            group,
            unused -> {
              BitSet users = new BitSet();
              Arrays.stream(group.operations()).forEach(id -> users.or(arcs.threads().of(id)));
              return Arrays.stream(group.initialisers())
                  .allMatch(
                      id ->
                          arcs.regions().locksRound(id).length == 0
                              && users.stream().noneMatch(user -> mayRunBeside(user, id)));
            });
  }

  private boolean mayHaveStarted(int thread, int position, BitSet asked) {
    Routine own = flow.net().routineOf(position);
    if (thread == 0 || thread == own.id()) {
      return true;
    }
    asked.set(thread);
    for (int spawn : flow.starters(flow.net().routines().get(thread))) {
      boolean started =
          flow.net().routineOf(spawn).id() == own.id()
              ? afterSpawn.computeIfAbsent(spawn, this::reachedFrom).get(position)
              : arcs.threads().of(spawn).stream()
                  .anyMatch(up -> !asked.get(up) && mayHaveStarted(up, position, asked));
      if (started) {
        return true;
      }
    }
    return false;
  }

  private BitSet reachedFrom(int transition) {
    BitSet reached = new BitSet();
    flow.graph().flood(transition, reached);
    return reached;
  }

  /** No thread is joined twice, so as many joins as spawns leave none. */
  private boolean isJoined(int thread, int position) {
    for (BitSet family : joined.values()) {
      if (family.get(thread) && !family.get(0)) {
        long alive = family.stream().mapToLong(this::mostSpawns).sum();
        for (Map.Entry<Integer, BitSet> join : joined.entrySet()) {
          if (join.getValue().stream().allMatch(family::get)) {
            alive -= leastFirings(join.getKey(), position);
          }
        }
        if (alive <= 0) {
          return true;
        }
      }
    }
    return false;
  }

  private long mostSpawns(int thread) {
    long sum = 0;
    for (int spawn : flow.starters(flow.net().routines().get(thread))) {
      int most = arcs.threads().firings(spawn);
      Optional<Trips> trips = tripsRound(spawn);
      if (most >= Loops.MANY) {
        most = Loops.ENDLESS;
      } else if (trips.isPresent() && follows(spawn, trips.get().test())) {
        // The bound counts the last test too, which leaves the loop.
        int tests = arcs.loops().rounds(arcs.loops().around(spawn));
        most = tests == trips.get().count() + 1 ? most / tests * (tests - 1) : most;
      }
      sum += most;
    }
    return sum;
  }

  /** At least how often a transition has fired when its thread is at a place. */
  private int leastFirings(int transition, int position) {
    int header = arcs.loops().around(transition);
    Optional<Trips> trips = tripsRound(transition);
    if (trips.isPresent()
        && arcs.loops().isInEveryRound(transition, header)
        && flow.predecessors(trips.get().sequel()).length == 1
        && flow.dominators().dominates(trips.get().sequel(), position)) {
      return trips.get().count();
    }
    return follows(position, transition) ? 1 : 0;
  }

  private Optional<Trips> tripsRound(int transition) {
    int header = arcs.loops().around(transition);
    return header == Loops.NONE ? Optional.empty() : arcs.loops().trips(header);
  }

  private boolean follows(int later, int earlier) {
    return later != earlier && flow.dominators().dominates(earlier, later);
  }
}
