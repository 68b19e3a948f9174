package org.pdnet.checker.search;

import java.util.function.Supplier;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Effort;
import org.pdnet.core.run.Outcome;

/** Keeps a search within its budget, and its user informed. Any worker may call it. */
public final class Watch {
  /** Unwinds a search whose budget is spent. */
  public static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Outcome.Cause why;

    Spent(Outcome.Cause why, String reason) {
      super(reason, null, false, false);
      this.why = why;
    }

    /** The outcome of the search. */
    public Outcome outcome() {
      return new Outcome.Unknown(why, String.valueOf(getMessage()), -1, null);
    }
  }

  /** What ran out, when memory does. */
  public static final String OUT_OF_MEMORY = "the memory limit was reached";

  private static final long REPORT_NANOS = 100_000_000;

  private final Budget budget;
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

  /** Throws {@link Spent} if the budget is. */
  void poll() {
    long now = System.nanoTime();
    if (budget.cancelled().getAsBoolean()) {
      throw new Spent(Outcome.Cause.CANCELLED, "the search was cancelled");
    }
    if (now - budget.deadline() > 0) {
      throw new Spent(Outcome.Cause.TIMEOUT, "the time limit was reached");
    }
    if (now - nextReport > 0) {
      nextReport = now + REPORT_NANOS;
      Effort figures = gauge.get();
      effort = figures;
      budget.progress().accept(figures);
      if (figures.bytes() > budget.bytes()) {
        throw new Spent(Outcome.Cause.MEMORY, OUT_OF_MEMORY);
      }
    }
  }
}
