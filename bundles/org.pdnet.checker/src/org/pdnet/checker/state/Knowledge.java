package org.pdnet.checker.state;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Tells the search that it has learnt something which it had assumed away. What is learnt only
 * grows, so the search settles.
 */
public final class Knowledge {
  private final AtomicInteger version = new AtomicInteger();
  private volatile boolean refuted;

  /** Steps that were remembered may no longer be right, though the states so far are. */
  public void outdate() {
    version.incrementAndGet();
  }

  /** The states so far are real, but some may have been missed: the pass proves nothing. */
  public void refute() {
    refuted = true;
    outdate();
  }

  /** Changes whenever remembered steps must be forgotten. */
  public int version() {
    return version.get();
  }

  /** Whether the present pass proves nothing. */
  public boolean isRefuted() {
    return refuted;
  }

  /** Starts a pass on all that is known. */
  public void beginPass() {
    refuted = false;
  }
}
