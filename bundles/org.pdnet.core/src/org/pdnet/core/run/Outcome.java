package org.pdnet.core.run;

import org.eclipse.jdt.annotation.Nullable;

/** What a search of one net found. */
public sealed interface Outcome {
  /** Every run satisfies the goal. */
  record Holds() implements Outcome {}

  /** This run breaks the goal. */
  record Violated(Run run) implements Outcome {}

  /**
   * No violation was found, but not everything was decided.
   *
   * @param reason what stopped the search, as a phrase
   * @param transition where, or -1
   * @param run moves whose last step is undecided, if a step is to blame and they are at hand
   */
  record Unknown(Cause cause, String reason, int transition, @Nullable Run run)
      implements Outcome {}

  /** Why a search is undecided. */
  enum Cause {
    TIMEOUT,
    MEMORY,
    CANCELLED,
    /** Only some values of an input, or of indeterminate memory, were tried. */
    SAMPLED,
    RUNTIME_ERROR,
    /** A construct with no model, or with no defined meaning. */
    UNSUPPORTED,
    LIMIT,
    /** An atom cannot be evaluated in some state. */
    ATOM
  }
}
