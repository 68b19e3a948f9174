package org.pdnet.verifier.trace;

import java.util.List;
import java.util.Optional;
import org.pdnet.core.source.Location;

/**
 * A thread in one state.
 *
 * @param waitsFor what blocks it, such as {@code mutex m}; empty unless it is blocked
 * @param stack its calls, innermost first; empty once it has ended
 * @param threadLocals its thread-local variables
 */
public record ThreadState(
    String name, Status status, String waitsFor, List<Frame> stack, List<Variable> threadLocals) {

  /** Whether a thread can take a step. */
  public enum Status {
    RUNNABLE,
    BLOCKED,
    ENDED
  }

  /** A call, with the statement that it runs next or is in the middle of. */
  public record Frame(String function, Location location, List<Variable> variables) {}

  /** Returns the statement of the thread's next step. */
  public Optional<Location> location() {
    return stack.isEmpty() ? Optional.empty() : Optional.of(stack.get(0).location());
  }
}
