package org.pdnet.verifier.engine;

import java.time.Duration;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Request;

/** The time that a request has left, and whether it has been cancelled. */
final class Clock {
  /** Ten years: no limit, yet safe to add to a reading of the clock. */
  static final long ENDLESS = 315_360_000L * 1_000_000_000L;

  private final Monitor monitor;
  private final Thread worker = Thread.currentThread();
  private final long deadline;

  /** Starts on the worker's thread, with some nanoseconds already spent. */
  Clock(Request request, Monitor monitor, long spent) {
    this.monitor = monitor;
    Duration endless = Duration.ofNanos(ENDLESS);
    Duration limit = request.timeout().filter(time -> time.compareTo(endless) < 0).orElse(endless);
    deadline = System.nanoTime() + limit.toNanos() - spent;
  }

  long nanosLeft() {
    return deadline - System.nanoTime();
  }

  boolean isCancelled() {
    return monitor.isCancelled() || worker.isInterrupted();
  }

  boolean isOver() {
    return isCancelled() || nanosLeft() <= 0;
  }
}
