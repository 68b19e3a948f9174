package org.pdnet.cli.output;

import java.util.BitSet;
import org.pdnet.verifier.trace.Trace;

/** Picks the steps of a long counterexample that matter most. */
final class Abridgement {
  private Abridgement() {}

  /** At most {@code limit} steps: the first, the first of the loop, and mostly the last. */
  static BitSet of(Trace trace, int limit) {
    int size = trace.steps().size();
    BitSet shown = new BitSet();
    if (size <= limit) {
      shown.set(0, size);
      return shown;
    }
    int head = limit / 5;
    shown.set(0, head);
    shown.set(size - 3 * head, size);
    trace.loopStart().ifPresent(start -> shown.set(start, Math.min(size, start + head)));
    return shown;
  }
}
