package org.pdnet.core.run;

import java.util.Map;
import java.util.Set;
import org.pdnet.core.ltl.Formula;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.net.RuntimeError;

/**
 * A property, in a net's own terms. For all but {@link Ltl}, a violation counts whatever might
 * follow it, a failed assumption included. A runtime error that is not the goal's own leaves its
 * run undecided.
 */
public sealed interface Goal {
  /** No run gets to any of these transitions: the alarms, or the calls of one function. */
  record Unreachable(Set<Integer> transitions) implements Goal {}

  /**
   * In no state is every live thread blocked, nor do threads block on each other's mutexes in a
   * cycle, be it a cycle of one. A thread whose next step halts, fails or discards is not blocked.
   */
  record NoDeadlock() implements Goal {}

  /**
   * In no state do two threads' next steps, neither blocked nor spurious, touch the same byte, one
   * writing and one not atomically. Loads, stores, copies, fills and forgets count, and so does a
   * lock or unlock, as an atomic write of the holder; allocating and freeing do not.
   */
  record NoRace() implements Goal {}

  /** No run meets one of these errors. */
  record NoError(Set<RuntimeError> errors) implements Goal {}

  /** Every fair run on which no assumption fails satisfies the formula. */
  record Ltl(Formula formula, Map<Proposition, Atom> atoms) implements Goal {}
}
