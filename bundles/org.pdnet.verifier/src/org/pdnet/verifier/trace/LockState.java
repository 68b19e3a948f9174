package org.pdnet.verifier.trace;

import java.util.List;

/** A lock, condition variable or the like, with the threads that hold it and that wait for it. */
public record LockState(String name, List<String> holders, List<String> waiters) {
  /** Copies the lists. */
  public LockState {
    holders = List.copyOf(holders);
    waiters = List.copyOf(waiters);
  }
}
