package org.pdnet.core.net;

import java.util.List;
import org.pdnet.core.source.Location;

/**
 * A transition, with its one input execution place and its one control place; all three share the
 * {@code id}. A thread is a token on an execution place, and {@code next} are the places that the
 * token can move to, within the same routine. A branch stands for the paper's pair of transitions.
 *
 * <p>Threads interleave by <em>steps</em>. A step fires the thread's next transition, and goes on
 * until, outside any atomic section, the next one {@code startsStep}; or until the thread or the
 * run ends. If an action blocks, the whole step is disabled and has no effect; if it blocks inside
 * an atomic section, or the step is longer than {@link Limits#STEP_TRANSITIONS}, the run is
 * undecided. A thread's first transition starts a step, and so does one in each loop of the user's.
 *
 * @param location the user's own text that it comes from, also inside a macro or the library
 * @param text that statement or condition, on one line
 */
public record Transition(
    int id,
    Kind kind,
    Action action,
    List<Integer> next,
    boolean startsStep,
    Location location,
    String text,
    Activation activation) {

  /** The paper's kinds, and one for thread creation and joining. They carry no meaning. */
  public enum Kind {
    ASSIGN,
    JUMP,
    BRANCH,
    CALL,
    ENTER,
    EXIT,
    RETURN,
    LOCK,
    UNLOCK,
    SIGNAL,
    WAIT,
    THREAD
  }

  /** The same transition, doing something else. */
  public Transition with(Action other, List<Integer> otherNext) {
    return new Transition(id, kind, other, otherNext, startsStep, location, text, activation);
  }
}
