package org.pdnet.slicer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.Ints;
import org.pdnet.core.arcs.Loops;
import org.pdnet.core.arcs.MutexGroup;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Routine;
import org.pdnet.core.run.Fairness;

/**
 * Where threads may stall under one kind of fairness. Whatever is not listed is proved to go on.
 */
final class Stalls {
  private static final int NEVER_ENDS = Stall.BLOCK.bit() | Stall.LOOP.bit();

  private final Arcs arcs;
  private final Flow flow;
  private final Steps steps;
  private final Fairness fairness;
  private final Map<MutexGroup, Boolean> brief = new HashMap<>();
  private final Map<MutexGroup, BitSet> tireless = new HashMap<>();
  private final Map<Integer, Integer> summaries = new HashMap<>();
  private final BitSet steppingLoops = new BitSet();
  private final BitSet halting;
  private final BitSet exiting;

  Stalls(Arcs arcs, Steps steps, Fairness fairness) {
    this.arcs = arcs;
    this.steps = steps;
    this.fairness = fairness;
    flow = arcs.flow();
    halting = callersOf(Action.Halt.class);
    exiting = callersOf(Action.Exit.class);
    Loops loops = arcs.loops();
    for (int id : flow.transitions()) {
      if (flow.net().transition(id).startsStep() || flow.action(id) instanceof Action.Call) {
        int loop = loops.around(id);
        for (; loop != Loops.NONE && !steppingLoops.get(loop); loop = loops.parent(loop)) {
          steppingLoops.set(loop);
        }
      }
    }
  }

  Fairness fairness() {
    return fairness;
  }

  /** Whether an action can be disabled at all. */
  static boolean waits(Action action) {
    return action instanceof Action.Await
        || action instanceof Action.Join
        || action instanceof Action.Wake wake && !wake.timed()
        || action instanceof Action.Lock lock && lock.waits();
  }

  /** The stalls of a transition's own action. */
  int of(int transition) {
    if (!arcs.mayFire(transition)) {
      return 0;
    }
    Action action = flow.action(transition);
    if (action instanceof Action.Call call) {
      return of(flow.net().routines().get(call.routine()));
    }
    if (action instanceof Action.Halt || action instanceof Action.Exit) {
      return (action instanceof Action.Halt ? Stall.HALT : Stall.EXIT).bit();
    }
    return waits(action) && !passes(transition, action) ? Stall.BLOCK.bit() : 0;
  }

  /** The stalls of a routine and of all that it calls. */
  int of(Routine routine) {
    int id = routine.id();
    if (!summaries.containsKey(id)) {
      // A proof may not rest on itself: threads that join each other never end.
      summaries.put(id, NEVER_ENDS);
      int mask = arcs.threads().recurses(routine) ? Stall.LOOP.bit() : 0;
      for (int member = routine.entry(); member < routine.end(); member++) {
        if (flow.contains(member)) {
          mask |= of(member) | (mayLoop(member) ? Stall.LOOP.bit() : 0);
        }
      }
      summaries.put(id, mask & NEVER_ENDS);
    }
    return summaries.get(id)
        | (halting.get(id) ? Stall.HALT.bit() : 0)
        | (exiting.get(id) ? Stall.EXIT.bit() : 0);
  }

  /**
   * Whether a transition heads a cycle that is not proved to end. A loop within one step is the
   * library's own, and ends.
   */
  boolean mayLoop(int transition) {
    Loops loops = arcs.loops();
    if (!arcs.mayFire(transition)) {
      return false;
    }
    return loops.isTangle(transition)
        || loops.isHeader(transition)
            && (steppingLoops.get(transition) || steps.isAtomic(transition))
            && loops.rounds(transition) == Loops.ENDLESS;
  }

  private boolean passes(int transition, Action action) {
    if (action instanceof Action.Join join) {
      return arcs.readWrite().threads(transition, join.handle()).stream()
          .allMatch(thread -> (of(flow.net().routines().get(thread)) & NEVER_ENDS) == 0);
    }
    if (action instanceof Action.Lock) {
      MutexGroup group = arcs.regions().groupOf(transition);
      return isBrief(group) && !(fairness == Fairness.WEAK && mayStarve(transition, group));
    }
    return action instanceof Action.Await await
        && arcs.terms().of(transition, await.condition()) instanceof Expr.Constant condition
        && condition.value() != 0;
  }

  /** Whether every holder of a group's mutexes gives them up in the end. */
  boolean isBrief(MutexGroup group) {
    if (!brief.containsKey(group)) {
      brief.put(group, false);
      brief.put(
          group,
          group.isDisciplined()
              && Arrays.stream(group.operations())
                  .flatMap(lock -> Arrays.stream(arcs.regions().region(lock)))
                  .allMatch(member -> !mayLoop(member) && (of(member) & NEVER_ENDS) == 0));
    }
    return brief.get(group);
  }

  /** Weak fairness lets another thread that takes a mutex again and again keep it from this one. */
  private boolean mayStarve(int lock, MutexGroup group) {
    BitSet rivals = tireless.computeIfAbsent(group, this::tirelessUsers);
    BitSet both = (BitSet) rivals.clone();
    both.or(arcs.threads().of(lock));
    return !rivals.isEmpty() && arcs.threads().areSeveral(both);
  }

  private BitSet tirelessUsers(MutexGroup group) {
    BitSet threads = new BitSet();
    for (int operation : group.operations()) {
      if (arcs.threads().firings(operation) == Loops.ENDLESS) {
        threads.or(arcs.threads().of(operation));
      }
    }
    return threads;
  }

  /** The routines that have some kind of action, or call one that has. */
  private BitSet callersOf(Class<? extends Action> kind) {
    BitSet routines = new BitSet();
    Ints work = Ints.of(flow.find(kind));
    while (!work.isEmpty()) {
      int id = work.pop();
      Routine routine = flow.net().routineOf(id);
      if (arcs.mayFire(id) && !routines.get(routine.id())) {
        routines.set(routine.id());
        for (int starter : flow.starters(routine)) {
          if (flow.action(starter) instanceof Action.Call) {
            work.add(starter);
          }
        }
      }
    }
    return routines;
  }
}
