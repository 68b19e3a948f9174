package org.pdnet.core.interpreter;

import java.util.Set;
import org.pdnet.core.net.Transition;

/** Watches a step, also one that then blocks and is undone. */
public interface Observer {
  /** Sees nothing. */
  Observer NONE = new Observer() {};

  /** Whether to end the step, and the run, just before a transition. */
  default boolean stopsBefore(Transition transition) {
    return false;
  }

  /** The thread is about to fire a transition. */
  default void firing(Token thread, Transition transition) {}

  /** The thread has accessed memory. */
  default void accessed(Touch touch) {}

  /** The thread has made an object. */
  default void allocated(Block block) {}

  /** The thread has freed or released an object. */
  default void killed(Block block) {}

  /** Stops a step before any of these transitions. */
  static Observer stoppingAt(Set<Integer> transitions) {
    return new Observer() {
      @Override
      public boolean stopsBefore(Transition transition) {
        return transitions.contains(transition.id());
      }
    };
  }
}
