package org.pdnet.core.interpreter;

import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Move;

/**
 * One attempt at a step.
 *
 * @param last the last transition that it got to
 * @param move the thread and the choices that it took
 * @param spurious whether one of those was a spurious wake-up
 */
public record Firing(Ending ending, Transition last, Move move, boolean spurious) {
  /** Whether the step was taken in full. */
  public boolean stepped() {
    return ending instanceof Ending.Stepped;
  }

  /** Whether the step is disabled. */
  public boolean blocked() {
    return ending instanceof Ending.Blocked;
  }
}
