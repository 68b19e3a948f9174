package org.pdnet.verifier.refine;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pdnet.checker.Answer;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Effort;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Outcome;

/** The searches for one goal, which share a budget and add up their effort. */
final class Searches {
  static final long NO_LIMIT = Long.MAX_VALUE;

  private final Engine engine;
  private final Budget budget;
  private Effort spent = new Effort(0, 0, 0, 0);
  private int count;

  Searches(Engine engine, Budget budget) {
    this.engine = engine;
    this.budget = budget;
  }

  /** Searches a net, or gives up with nothing soon after it has stored so many states. */
  Optional<Outcome> run(Net net, Goal goal, long states) {
    AtomicBoolean full = new AtomicBoolean();
    Effort before = spent;
    Budget share =
        new Budget(
            budget.deadline(),
            budget.bytes(),
            () -> full.get() || budget.cancelled().getAsBoolean(),
            now -> {
              full.compareAndSet(false, now.states() > states);
              budget.progress().accept(sum(before, now));
            });
    Answer answer = engine.check(net, goal, share);
    spent = sum(before, answer.effort());
    count++;
    boolean gaveUp =
        full.get()
            && !isOver()
            && answer.outcome() instanceof Outcome.Unknown unknown
            && unknown.cause() == Outcome.Cause.CANCELLED;
    return gaveUp ? Optional.empty() : Optional.of(answer.outcome());
  }

  Effort spent() {
    return spent;
  }

  int count() {
    return count;
  }

  boolean isOver() {
    return budget.cancelled().getAsBoolean() || System.nanoTime() - budget.deadline() > 0;
  }

  /** The outcome once the budget is over. */
  Outcome.Unknown over() {
    return budget.cancelled().getAsBoolean()
        ? new Outcome.Unknown(Outcome.Cause.CANCELLED, "cancelled", -1, null)
        : new Outcome.Unknown(Outcome.Cause.TIMEOUT, "out of time", -1, null);
  }

  private static Effort sum(Effort before, Effort now) {
    return new Effort(
        before.states() + now.states(),
        before.transitions() + now.transitions(),
        now.depth(),
        Math.max(before.bytes(), now.bytes()));
  }
}
