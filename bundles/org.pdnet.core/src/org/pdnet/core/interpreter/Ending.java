package org.pdnet.core.interpreter;

import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.run.Outcome;

/** How an attempt to take a step ended. */
public sealed interface Ending {
  /** The step was taken. It may have ended its thread or the run. */
  record Stepped() implements Ending {}

  /**
   * The step is disabled, and had no effect.
   *
   * @param subject the address of the mutex, condition variable or the like; for a join, the handle
   * @param holder the handle of the thread that holds the mutex, or 0 if none is waited for
   */
  record Blocked(long subject, long holder) implements Ending {}

  /** A choice was missing or not allowed. The step had no effect. */
  record BadChoice() implements Ending {}

  /** An assumption failed. Like those below, this ends the run where it is. */
  record Discarded() implements Ending {}

  /** A runtime error, about an address or else with the builder's message. */
  record Failed(RuntimeError error, long address, String message) implements Ending {}

  /** The step has no meaning, or is past a limit. */
  record Undecided(Outcome.Cause cause, String reason) implements Ending {}

  /** The observer stopped the step. */
  record Stopped() implements Ending {}
}
