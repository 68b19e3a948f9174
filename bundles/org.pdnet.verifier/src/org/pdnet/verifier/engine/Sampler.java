package org.pdnet.verifier.engine;

import org.pdnet.checker.Answer;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Outcome;
import org.pdnet.slicer.inputs.Widening;
import org.pdnet.verifier.refine.Engine;

/** A search that looks again, with more values, where it has found nothing among the sampled. */
record Sampler(Engine engine) implements Engine {
  /** The second search gets so long, and twice the time of the first. */
  private static final long EXTRA_NANOS = 2_000_000_000L;

  @Override
  public Answer check(Net net, Goal goal, Budget budget) {
    long start = System.nanoTime();
    Answer first = engine.check(net, goal, budget);
    if (!(first.outcome() instanceof Outcome.Unknown unknown
        && unknown.cause() == Outcome.Cause.SAMPLED)) {
      return first;
    }
    long now = System.nanoTime();
    long nanos = Math.min(budget.deadline() - now, EXTRA_NANOS + 2 * (now - start));
    Budget share = new Budget(now + nanos, budget.bytes(), budget.cancelled(), budget.progress());
    Answer second = engine.check(Widening.of(net, goal), goal, share);
    return second.outcome() instanceof Outcome.Violated ? second : first;
  }
}
