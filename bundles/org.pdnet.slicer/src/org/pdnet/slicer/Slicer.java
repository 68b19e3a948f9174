package org.pdnet.slicer;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Dependency;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Goal;

/**
 * Slices one net for any number of goals. What it learns about the net is kept for the next goal.
 * Not safe for several threads.
 *
 * <p>Whatever goal holds on a slice holds on the net. The reverse is not so: a run of the slice may
 * pass something that was dropped and would have stopped it.
 */
public final class Slicer {
  private final Arcs arcs;
  private final Set<Dependency> ignored;
  private final Map<Fairness, Stalls> stalls = new EnumMap<>(Fairness.class);
  private @Nullable Steps steps;

  /** A slicer for the net that the arcs belong to. */
  public Slicer(Arcs arcs) {
    this(arcs, Set.of());
  }

  /** An unsound slicer that leaves out some dependencies, to show that tests notice. */
  public Slicer(Arcs arcs, Set<Dependency> ignored) {
    this.arcs = arcs;
    this.ignored = ignored;
  }

  /** The sharpest slice for a goal. */
  public Slice slice(Goal goal, Fairness fairness) {
    return slice(goal, fairness, Set.of());
  }

  /**
   * The slice for a goal whose criterion also holds some transitions.
   *
   * @param blamed what stopped a run of an earlier slice; a loop's header stands for the loop
   */
  public Slice slice(Goal goal, Fairness fairness, Set<Integer> blamed) {
    View view = View.of(goal, arcs.flow());
    // Fairness says nothing about which states there are, and the strong kind starves no lock.
    Stalls known =
        stalls.computeIfAbsent(
            view == View.RUNS ? fairness : Fairness.STRONG,
            mode -> new Stalls(arcs, steps(), mode));
    Scope scope = new Scope(arcs, steps(), known, view);
    Closure closure = new Closure(scope, ignored);
    new Criterion(scope, closure).add(goal, blamed);
    Guards guards = new Guards(scope, closure);
    Completion completion = new Completion(scope, closure);
    do {
      completion.complete();
    } while (guards.keepCheapOnes());
    PostProcess executable = new PostProcess(scope, closure, completion);
    return new Slice(scope, closure, completion, executable, goal, guards.omitted());
  }

  private Steps steps() {
    Steps known = steps;
    return known != null ? known : (steps = new Steps(arcs.flow()));
  }
}
