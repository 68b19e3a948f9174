package org.pdnet.checker.step;

import org.pdnet.checker.state.Strand;
import org.pdnet.checker.state.Vector;

/**
 * One way in which a stride can go.
 *
 * @param slots the slots that it sets, to {@code codes}
 * @param steps how many steps it merges
 * @param picks which option its first step takes at each choice; the others have only one
 * @param spurious whether it begins with a spurious wake-up
 */
public record Effect(
    Strand strand, int[] slots, int[] codes, int steps, int[] picks, boolean spurious) {

  /** Changes a state to its successor. */
  public void applyTo(Vector state) {
    for (int i = 0; i < slots.length; i++) {
      state.set(slots[i], codes[i]);
    }
  }
}
