package org.pdnet.slicer.inputs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Goal;
import org.pdnet.core.type.Scalar;

/**
 * Gives each input of a net the values that a search must try for a goal.
 *
 * <p>Values that the program and the goal cannot tell apart form a class, and one of each class is
 * enough. Where the classes are too many, the values are cut into intervals at the constants that
 * they are compared with, and each interval is tried again with only the code that it can reach; so
 * an assumption leaves one value for all that it rejects. If that fails too, the domain gets some
 * telling values and is not complete.
 */
public final class Inputs {
  /** The most values of one input that are worth trying in full. */
  private static final int MAX_CLASSES = 4096;

  private static final int MAX_INTERVALS = 24;

  /** In a domain that is not complete anyway, an interval with more classes is sampled too. */
  private static final int FEW_CLASSES = 8;

  private final Arcs arcs;
  private final Goal goal;
  private final int maxClasses;
  private final Map<Integer, Optional<Domain>> fillings = new ConcurrentHashMap<>();
  private Optional<Analysis> shared = Optional.empty();

  private Inputs(Arcs arcs, Goal goal, int maxClasses) {
    this.arcs = arcs;
    this.goal = goal;
    this.maxClasses = maxClasses;
  }

  /** The same net with the same ids, but for the domains of its inputs and uninitialised reads. */
  public static Net narrow(Net net, Goal goal) {
    return narrow(new Arcs(net), goal);
  }

  /** As {@link #narrow(Net, Goal)}, with arcs that are drawn already or can be cancelled. */
  public static Net narrow(Arcs arcs, Goal goal) {
    return narrow(arcs, goal, MAX_CLASSES);
  }

  static Net narrow(Arcs arcs, Goal goal, int maxClasses) {
    Net net = arcs.net();
    Inputs inputs = new Inputs(arcs, goal, maxClasses);
    List<Transition> transitions = new ArrayList<>();
    for (Transition transition : net.transitions()) {
      transitions.add(
          isWide(transition) && arcs.flow().contains(transition.id())
              ? inputs.narrowed(transition)
              : transition);
    }
    return net.with(transitions)
        .withFillings(load -> inputs.fillings.computeIfAbsent(load, inputs::filling));
  }

  private Transition narrowed(Transition transition) {
    arcs.checkCancelled();
    Action.Choose input = (Action.Choose) transition.action();
    Domain domain = domain(transition.id(), input.type(), input.domain());
    return transition.with(
        new Action.Choose(input.target(), input.type(), domain), transition.next());
  }

  /** Runs in the middle of a search, which notices by itself that it is cancelled. */
  private synchronized Optional<Domain> filling(int load) {
    Access access = ((Action.Load) arcs.net().transition(load).action()).access();
    Scalar type = Scalar.integer(Integer.highestOneBit(2 * access.bytes() - 1), access.signed());
    try {
      return Optional.of(domain(load, type, arcs.net().filling(load)));
    } catch (CancellationException e) {
      return Optional.empty();
    }
  }

  private Analysis analysis() {
    if (shared.isEmpty()) {
      shared = Optional.of(new Analysis(arcs, goal));
    }
    return shared.get();
  }

  private static boolean isWide(Transition transition) {
    return transition.action() instanceof Action.Choose input
        && (!input.domain().complete() || input.domain().values().size() > 2);
  }

  private Domain domain(int id, Scalar type, Domain given) {
    Domain found = domain(id, type, new Interval(given.min(), given.max()));
    return found.complete() || !given.complete() ? found : given;
  }

  private Domain domain(int id, Scalar type, Interval all) {
    Analysis analysis = analysis();
    Observations observations = Spread.of(analysis, id, all, Optional.empty());
    Optional<List<Long>> classes = Classes.representatives(observations.views(), all, maxClasses);
    if (classes.isPresent()) {
      return sorted(all, classes.get(), true);
    }
    Set<Long> telling = TellingValues.of(analysis, type, all, observations);
    List<Interval> intervals = intervals(all, observations);
    return intervals.size() > 1
        ? byIntervals(id, all, intervals, telling)
        : sorted(all, telling, false);
  }

  private Domain byIntervals(int id, Interval all, List<Interval> intervals, Set<Long> telling) {
    Analysis analysis = analysis();
    List<Long> every = new ArrayList<>();
    List<Long> some = new ArrayList<>();
    boolean complete = true;
    for (Interval interval : intervals) {
      Reach reach = new Reach(analysis, id, interval);
      Observations observations = Spread.of(analysis, id, interval, Optional.of(reach));
      Optional<List<Long>> classes =
          Classes.representatives(observations.views(), interval, maxClasses);
      classes.ifPresent(every::addAll);
      complete &= classes.isPresent();
      if (classes.isPresent() && classes.get().size() <= FEW_CLASSES) {
        some.addAll(classes.get());
      } else {
        telling.stream().filter(interval::contains).forEach(some::add);
        // What an assumption lets through may start far from 0, as a count of threads does.
        Interval first = interval.nearZero(interval.max() < 0 ? 1 : 3);
        for (int i = 0; i < first.size(); i++) {
          some.add(first.min() + i);
        }
      }
    }
    complete &= every.size() <= maxClasses + MAX_INTERVALS;
    return sorted(all, complete ? every : some, complete);
  }

  /** Cuts the values where the comparisons nearest to the input change. */
  private static List<Interval> intervals(Interval all, Observations observations) {
    TreeSet<Long> starts = new TreeSet<>();
    for (View view : observations.views().stream().limit(4 * MAX_INTERVALS).toList()) {
      Optional<NavigableMap<Long, Shape>> pieces = Pieces.of(view, all);
      if (pieces.isPresent()
          && starts.size() + pieces.get().size() <= MAX_INTERVALS
          && pieces.get().values().stream().allMatch(Shape::isConstant)) {
        starts.addAll(pieces.get().keySet());
      }
    }
    return all.cutAt(starts);
  }

  private static Domain sorted(Interval all, Collection<Long> values, boolean complete) {
    TreeSet<Long> sorted = new TreeSet<>(Classes.SMALLEST_FIRST);
    sorted.addAll(values);
    return new Domain(all.min(), all.max(), List.copyOf(sorted), complete);
  }
}
