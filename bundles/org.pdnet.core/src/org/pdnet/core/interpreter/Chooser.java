package org.pdnet.core.interpreter;

import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Transition;

/** Takes a step's choices. */
public interface Chooser {
  /** Always takes the first value that is on offer. */
  Chooser FIRST = (transition, domain) -> OptionalLong.of(domain.values().get(0));

  /**
   * The value for a transition's choice, or none to give the step up. For an input or indeterminate
   * memory it may be any in the domain's range; for a signal or a wake-up, one of its values.
   */
  OptionalLong choose(Transition transition, Domain domain);

  /** Takes these choices in order. It serves one step only. */
  static Chooser of(List<Long> choices) {
    Iterator<Long> next = choices.iterator();
    return (transition, domain) ->
        next.hasNext() ? OptionalLong.of(next.next()) : OptionalLong.empty();
  }
}
