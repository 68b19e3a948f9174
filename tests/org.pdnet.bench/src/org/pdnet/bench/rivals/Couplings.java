package org.pdnet.bench.rivals;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.Ints;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.Routine;

/**
 * What a transition needs besides control and data: calls, threads, signals, atomic sections and
 * lifetimes. To PS these are call and synchronisation edges; in a traditional net, shared places.
 */
final class Couplings {
  private static final int DEEPEST_SECTION = 8;

  private final Arcs arcs;
  private final Flow flow;

  Couplings(Arcs arcs) {
    this.arcs = arcs;
    flow = arcs.flow();
  }

  static boolean blocks(Action action) {
    return action instanceof Action.Lock lock && lock.waits()
        || action instanceof Action.Join
        || action instanceof Action.Wake
        || action instanceof Action.Await;
  }

  /** The earlier transitions of a blocking one's step, which have no effect while it blocks. */
  int[] undoneBy(int blocking) {
    IntFunction<int[]> back =
        id -> arcs.net().transition(id).startsStep() ? new int[0] : flow.predecessors(id);
    return Walks.from(back.apply(blocking), back).stream().toArray();
  }

  Ints of(int id) {
    Ints needs = new Ints();
    Action action = flow.action(id);
    if (flow.isEntry(id)) {
      needs.addAll(flow.starters(arcs.net().routineOf(id)));
    }
    if (action instanceof Action.Call call) {
      Routine callee = arcs.net().routines().get(call.routine());
      for (int end = callee.entry(); end < callee.end(); end++) {
        if (flow.contains(end) && flow.successors(end).length == 0) {
          needs.add(end);
        }
      }
    } else if (action instanceof Action.Join join) {
      var threads = arcs.readWrite().threads(id, join.handle());
      Arrays.stream(flow.find(Action.Exit.class))
          .filter(exit -> arcs.threads().of(exit).intersects(threads))
          .forEach(needs::add);
    } else if (action instanceof Action.Wake) {
      needs.addAll(arcs.control().onSameCondition(id));
    } else if (action instanceof Action.BeginAtomic) {
      Arrays.stream(section(id)).filter(this::closesSection).forEach(needs::add);
    } else if (action instanceof Action.Allocate allocate) {
      lifetime(allocate.place(), needs);
    }
    return needs;
  }

  /** The transitions in the atomic section that one opens, with those that close it. */
  int[] section(int begin) {
    record Visit(int transition, int depth) {}

    Set<Visit> seen = new HashSet<>();
    Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(begin, 1)));
    while (!pending.isEmpty()) {
      Visit from = pending.pop();
      for (int id : flow.successors(from.transition())) {
        Action action = flow.action(id);
        int change =
            action instanceof Action.BeginAtomic ? 1 : action instanceof Action.EndAtomic ? -1 : 0;
        Visit to = new Visit(id, Math.min(from.depth() + change, DEEPEST_SECTION));
        if (seen.add(to) && to.depth() > 0) {
          pending.push(to);
        }
      }
    }
    return seen.stream().mapToInt(Visit::transition).distinct().toArray();
  }

  private boolean closesSection(int id) {
    return flow.action(id) instanceof Action.EndAtomic || flow.successors(id).length == 0;
  }

  private void lifetime(Place place, Ints needs) {
    needs.addAll(arcs.readWrite().enders(place));
    if (place instanceof Place.Stack stack) {
      for (Place.Mirror mirror : stack.mirrors()) {
        Place.Global handle = mirror.handle();
        if (handle != null) {
          needs.addAll(arcs.readWrite().writers().touching(List.of(Extent.of(handle))));
        }
      }
    }
  }
}
