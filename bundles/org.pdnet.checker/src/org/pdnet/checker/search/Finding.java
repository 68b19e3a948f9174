package org.pdnet.checker.search;

import java.util.List;
import org.pdnet.checker.step.Effect;
import org.pdnet.checker.store.StateSet;

/** What a pass found, before a run to it is made. */
sealed interface Finding {
  /** A state that is a violation, or has a step that is one. */
  record BadState(long key) implements Finding {}

  /**
   * States that all reach each other, among which lies a fair accepting cycle.
   *
   * @param owed the threads that are enabled in any of them
   */
  record FairComponent(StateSet states, long owed) implements Finding {}

  /** A walk that ended in a violation. */
  record Walk(List<Effect> effects) implements Finding {}
}
