package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Transition;

/** Goes through every sequence of choices that a step can take, like an odometer. */
public final class Choices implements Chooser {
  private final List<Integer> picks = new ArrayList<>();
  private final List<Integer> counts = new ArrayList<>();
  private int taken;
  private Optional<Transition> sampled = Optional.empty();

  @Override
  public OptionalLong choose(Transition transition, Domain domain) {
    if (!domain.complete()) {
      sampled = Optional.of(transition);
    }
    if (taken == picks.size()) {
      picks.add(0);
      counts.add(domain.values().size());
    }
    return OptionalLong.of(domain.values().get(picks.get(taken++)));
  }

  /** Prepares to take the same step again with the next sequence; false if there is none. */
  public boolean advance() {
    taken = 0;
    for (int last = picks.size() - 1; last >= 0; last--) {
      if (picks.get(last) + 1 < counts.get(last)) {
        picks.set(last, picks.get(last) + 1);
        return true;
      }
      picks.remove(last);
      counts.remove(last);
    }
    return false;
  }

  /** A transition of whose values only some were on offer, if there was one. */
  public Optional<Transition> sampled() {
    return sampled;
  }
}
