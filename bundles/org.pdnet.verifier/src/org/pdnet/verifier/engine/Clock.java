package org.pdnet.verifier.engine;

import java.time.Duration;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Request;

/** The time that a request has left, and whether it has been cancelled. */
final class Clock {
  /** Ten years: no limit, yet safe to add to a reading of the clock. */
  private static final Duration ENDLESS = Duration.ofDays(3650);

  private final Monitor monitor;
  private final long deadline;
  private volatile boolean interrupted;

  /** Starts with some nanoseconds already spent. */
  Clock(Request request, Monitor monitor, long spent) {
    this.monitor = monitor;
    Duration limit = request.timeout().filter(time -> time.compareTo(ENDLESS) < 0).orElse(ENDLESS);
    deadline = System.nanoTime() + limit.toNanos() - spent;
  }

  /** Cancels the request, as the caller's thread was interrupted. */
  void interrupt() {
    interrupted = true;
  }

  long nanosLeft() {
    return deadline - System.nanoTime();
  }

  boolean isCancelled() {
    return interrupted || monitor.isCancelled();
  }

  boolean isOver() {
    return isCancelled() || nanosLeft() <= 0;
  }
}
