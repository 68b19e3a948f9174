package org.pdnet.core.interpreter;

import java.util.List;
import java.util.OptionalInt;

/** What is wrong with a run that breaks a goal. */
public sealed interface Violation {
  /** Its last step gets to a transition that must not be reached. */
  record Reached(Event event) implements Violation {}

  /** Its last step meets a runtime error. */
  record Fault(Event event, Ending.Failed failure) implements Violation {}

  /** In its last state these threads wait: in a cycle of mutexes, or else they are all threads. */
  record Deadlock(List<Wait> waits, boolean cycle) implements Violation {}

  /** In its last state two threads can make these accesses next. */
  record Race(Touch first, Touch second) implements Violation {}

  /**
   * It falsifies the formula.
   *
   * @param letters the truth of the formula's propositions in each state, with a lasso's cycle
   *     repeated until it closes
   * @param loopStart the index of the letter that follows the last one, or {@link Run#NO_LOOP}
   * @param badPrefix the fewest of the run's moves that are bad whatever follows, if any are
   */
  record Falsified(long[] letters, int loopStart, OptionalInt badPrefix) implements Violation {}
}
