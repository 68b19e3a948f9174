package org.pdnet.checker.step;

import org.pdnet.checker.state.Strand;
import org.pdnet.checker.state.Vector;

/**
 * One way in which a stride goes, as a run keeps it.
 *
 * @param changes what it does to a state, each a {@link Vector#change}
 * @param steps how many steps it merges
 * @param picks which option its first step takes at each choice; the others have only one
 */
public record Effect(Strand strand, long[] changes, int steps, long[] picks) {
  /** Changes a state to its successor. */
  public void applyTo(Vector state) {
    for (long change : changes) {
      state.set(Vector.slotOf(change), Vector.codeOf(change));
    }
  }
}
