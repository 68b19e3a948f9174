package org.pdnet.core.net;

/** What a run may use. One that needs more is undecided. Objects are limited by the data model. */
public final class Limits {
  /** Threads that have started and are not yet both ended and joined or detached. */
  public static final int THREADS = 1024;

  /** Routines active at once in one thread. */
  public static final int CALL_DEPTH = 10_000;

  /** Transitions in one step, which only an atomic section or the library can make long. */
  public static final int STEP_TRANSITIONS = 10_000_000;

  private Limits() {}
}
