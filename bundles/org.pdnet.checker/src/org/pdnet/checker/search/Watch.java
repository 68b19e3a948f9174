package org.pdnet.checker.search;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.step.Trouble;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Effort;
import org.pdnet.core.run.Outcome;

/** Keeps a search within its budget, and its user informed. Any worker may call it. */
public final class Watch {
  /** Unwinds a search whose budget is spent. */
  public static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Outcome outcome;

    Spent(Outcome outcome) {
      super(null, null, false, false);
      this.outcome = outcome;
    }

    /** The outcome of the search. */
    public Outcome outcome() {
      return outcome;
    }
  }

  /** What ran out, when memory does. */
  public static final String OUT_OF_MEMORY = "the memory limit was reached";

  private static final long REPORT_NANOS = 100_000_000;

  /** How long a violation is still looked for, once a limit has ruled out a proof. */
  private static final long GRACE_NANOS = 5_000_000_000L;

  private record Grace(Trouble limit, long deadline) {}

  private final Budget budget;
  private volatile @Nullable Grace grace;
  private volatile Supplier<Effort> gauge = () -> new Effort(0, 0, 0, 0);
  private volatile Effort effort = gauge.get();
  private volatile long nextReport = System.nanoTime() + REPORT_NANOS;

  /** Starts to watch. */
  public Watch(Budget budget) {
    this.budget = budget;
  }

  /** How far the search had come when it was last measured. */
  public Effort effort() {
    return effort;
  }

  /** Takes its figures from this gauge from now on. */
  void follow(Supplier<Effort> other) {
    gauge = other;
  }

  /** Takes the last figures, and lets go of the tables that they came from. */
  void settle() {
    Effort last = gauge.get();
    effort = last;
    gauge = () -> last;
  }

  /** Ends the search soon, with this limit as its reason. */
  void windDown(Trouble limit) {
    if (grace == null) {
      grace = new Grace(limit, System.nanoTime() + GRACE_NANOS);
    }
  }

  /** Throws {@link Spent} if the budget is. */
  void poll() {
    long now = System.nanoTime();
    if (budget.cancelled().getAsBoolean()) {
      throw spent(Outcome.Cause.CANCELLED, "the search was cancelled");
    }
    Grace last = grace;
    if (last != null && (now - last.deadline > 0 || now - budget.deadline() > 0)) {
      throw new Spent(last.limit.outcome(null));
    }
    if (now - budget.deadline() > 0) {
      throw spent(Outcome.Cause.TIMEOUT, "the time limit was reached");
    }
    if (now - nextReport > 0) {
      nextReport = now + REPORT_NANOS;
      Effort figures = gauge.get();
      effort = figures;
      // With millions of cells, measuring is itself slow.
      nextReport = now + Math.max(REPORT_NANOS, 10 * (System.nanoTime() - now));
      budget.progress().accept(figures);
      if (figures.bytes() > budget.bytes()) {
        throw spent(Outcome.Cause.MEMORY, OUT_OF_MEMORY);
      }
    }
  }

  private static Spent spent(Outcome.Cause why, String reason) {
    return new Spent(new Outcome.Unknown(why, reason, -1, null));
  }
}
