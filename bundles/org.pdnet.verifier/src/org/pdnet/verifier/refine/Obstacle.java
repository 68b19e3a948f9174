package org.pdnet.verifier.refine;

import java.util.Collection;
import java.util.Set;

/** Unwinds a lifting that dropped code has stopped. It never leaves this package. */
final class Obstacle extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The transitions of the whole net to blame; none if that is not known. */
  final transient Set<Integer> culprits;

  Obstacle() {
    this(Set.of());
  }

  Obstacle(Collection<Integer> culprits) {
    super(null, null, false, false);
    this.culprits = Set.copyOf(culprits);
  }
}
