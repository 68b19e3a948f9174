package org.pdnet.core.net;

import org.pdnet.core.type.DataModel;

/** What a run may use. One that needs more is undecided. Objects are limited by the data model. */
public final class Limits {
  /** Threads that have started and are not yet both ended and joined or detached. */
  public static final int THREADS = 1024;

  /** Routines active at once in one thread. */
  public static final int CALL_DEPTH = 10_000;

  /** Transitions in one step, which only an atomic section or the library can make long. */
  public static final int STEP_TRANSITIONS = 10_000_000;

  /** Ways in which one step can go, by its inputs and other choices. */
  public static final int STEP_OUTCOMES = 1 << 16;

  // The reasons, which the checker and the interpreter must give alike.
  public static final String TOO_MANY_THREADS =
      "there are more threads than the limit of " + THREADS;
  public static final String TOO_DEEP = "calls nest deeper than the limit of " + CALL_DEPTH;
  public static final String ENDLESS_STEP = "an atomic section or library call may never end";
  public static final String TOO_MANY_OUTCOMES =
      "one step has more outcomes than the limit of " + STEP_OUTCOMES;

  private Limits() {}

  /** The reason, for an object's size. */
  public static String tooLarge(DataModel model) {
    return "an object is larger than the limit of " + model.maxObjectBytes() + " bytes";
  }

  /** The reason, for the number of objects. */
  public static String tooManyObjects(DataModel model) {
    return "there are more objects than the limit of " + model.maxObjects();
  }
}
