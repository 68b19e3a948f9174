package org.pdnet.verifier.trace;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One state of a trace.
 *
 * @param threads every thread created so far, oldest first
 * @param shared the globals and the live heap blocks
 * @param locks every lock that has been held or waited for so far
 * @param atoms the truth of each atom of the formula, by its text
 */
public record Snapshot(
    List<ThreadState> threads,
    List<Variable> shared,
    List<LockState> locks,
    Map<String, Boolean> atoms) {

  /** Returns the thread of this name, if it has been created. */
  public Optional<ThreadState> thread(String name) {
    return threads.stream().filter(thread -> thread.name().equals(name)).findFirst();
  }

  /** Returns the variable or part that a slot names, if it exists in this state. */
  public Optional<Variable> find(Slot slot) {
    if (slot.thread().isEmpty()) {
      return find(slot, shared);
    }
    return thread(slot.thread()).flatMap(thread -> find(slot, scope(thread, slot.depth())));
  }

  private static Optional<Variable> find(Slot slot, List<Variable> variables) {
    for (Variable variable : variables) {
      if (variable.slot().contains(slot)) {
        return variable.slot().equals(slot)
            ? Optional.of(variable)
            : find(slot, variable.children());
      }
    }
    return Optional.empty();
  }

  private static List<Variable> scope(ThreadState thread, int depth) {
    if (depth < 0) {
      return thread.threadLocals();
    }
    int index = thread.stack().size() - 1 - depth;
    return index < 0 ? List.of() : thread.stack().get(index).variables();
  }
}
