package org.pdnet.verifier.refine;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.interpreter.Projection;
import org.pdnet.core.net.Hiding;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Place;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Effort;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Outcome;
import org.pdnet.core.run.Rules;
import org.pdnet.slicer.Slice;
import org.pdnet.slicer.Slicer;

/** Decides goals on one net by way of its slices. Not safe for several threads. */
public final class Refinement {
  private final Arcs arcs;
  private final Slicer slicer;
  private BooleanSupplier stop = () -> false;

  /**
   * What became of a goal.
   *
   * @param outcome in the whole net's terms
   * @param effort of all the searches together
   * @param sliceNanos the time spent on slicing and on narrowing inputs
   * @param rounds how many nets were searched
   * @param slice the last of them, unless that was the whole net
   * @param projection what a lasso closes on; unless that is everything, the lasso may not be
   *     edited
   */
  public record Result(
      Outcome outcome,
      Effort effort,
      long sliceNanos,
      int rounds,
      Optional<Slice> slice,
      Projection projection) {}

  /** Prepares nothing yet. What is learnt about the net for one goal serves the next. */
  public Refinement(Net net) {
    arcs = new Arcs(net.withHidings(this::hiding), () -> stop.getAsBoolean());
    slicer = new Slicer(arcs);
  }

  /** The net, which now knows how its pointers are kept; runs are replayed on this one. */
  public Net net() {
    return arcs.net();
  }

  private Hiding hiding(Place place) {
    return arcs.readWrite().hiding(place);
  }

  /** A goal's first slice. Throws a {@link CancellationException} if it is cancelled. */
  public Slice slice(Goal goal, Rules rules, BooleanSupplier cancelled) {
    stop = cancelled;
    try {
      return slicer.slice(goal, rules.fairness());
    } finally {
      stop = () -> false;
    }
  }

  /** Decides a goal, on slices or else on the whole net alone. */
  public Result check(Goal goal, Rules rules, Engine engine, Budget budget, boolean slicing) {
    Searches searches = new Searches(engine, budget);
    stop = searches::isOver;
    try {
      return new Rounds(arcs, slicer, goal, rules, searches).decide(slicing);
    } finally {
      stop = () -> false;
    }
  }
}
