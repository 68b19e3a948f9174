package org.pdnet.checker.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.ControlArcs;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.arcs.ReadWriteArcs;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Goal;

/**
 * For each transition, how many dependencies and execution arcs lie between it and the criterion.
 * It only guides walks, so nothing rests on it; and it is worked out when the first walk asks.
 */
public final class Distances implements Supplier<int[]> {
  private final Net net;
  private final Goal goal;
  private final Watch watch;
  private volatile int @Nullable [] known;

  /** Prepares to measure distances to what a goal looks at. */
  public Distances(Net net, Goal goal, Watch watch) {
    this.net = net;
    this.goal = goal;
    this.watch = watch;
  }

  @Override
  public int[] get() {
    int[] distances = known;
    return distances == null ? measureOnce() : distances;
  }

  private synchronized int[] measureOnce() {
    int[] distances = known;
    if (distances == null) {
      distances = new Measurement().fromCriterion();
      known = distances;
    }
    return distances;
  }

  private final class Measurement {
    private final Arcs arcs = new Arcs(net, this::poll);
    private final ReadWriteArcs readWrite = arcs.readWrite();
    private final int far = net.transitions().size();
    private final int[] distances = new int[far];
    private final ArrayDeque<Integer> pending = new ArrayDeque<>();
    private final Set<Extent> followed = new HashSet<>();

    int[] fromCriterion() {
      Arrays.fill(distances, far);
      seed();
      while (!pending.isEmpty()) {
        poll();
        int id = pending.remove();
        int next = distances[id] + 1;
        for (int earlier : arcs.flow().predecessors(id)) {
          reach(earlier, next);
        }
        for (ControlArcs.Arc arc : arcs.control().into(id)) {
          reach(arc.from(), next);
        }
        reachWriters(readWrite.ref(id), next);
      }
      return distances;
    }

    private void seed() {
      if (goal instanceof Goal.Unreachable unreachable) {
        unreachable.transitions().forEach(id -> reach(id, 0));
      } else if (goal instanceof Goal.Ltl ltl) {
        for (Atom atom : ltl.atoms().values()) {
          if (atom instanceof Atom.Next next) {
            next.transitions().forEach(id -> reach(id, 0));
          } else if (atom instanceof Atom.Value value) {
            reachWriters(readWrite.ref(value.condition()), 0);
          }
        }
      } else {
        net.transitions().stream().filter(this::isSuspect).forEach(it -> reach(it.id(), 0));
      }
    }

    private boolean isSuspect(Transition transition) {
      Action action = transition.action();
      if (goal instanceof Goal.NoDeadlock) {
        return action instanceof Action.Lock
            || action instanceof Action.Wake
            || action instanceof Action.Await;
      }
      if (goal instanceof Goal.NoRace) {
        return readWrite.def(transition.id()).stream().anyMatch(readWrite::isShared);
      }
      return action instanceof Action.Fail || action instanceof Action.Free;
    }

    private void reachWriters(List<Extent> read, int distance) {
      for (int writer :
          readWrite.writers().touching(read.stream().filter(followed::add).toList())) {
        reach(writer, distance);
      }
    }

    private void reach(int id, int distance) {
      if (distances[id] == far) {
        distances[id] = distance;
        pending.add(id);
      }
    }

    private boolean poll() {
      watch.poll();
      return false;
    }
  }
}
