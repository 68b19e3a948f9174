package org.pdnet.core.run;

import java.util.List;

/**
 * A counterexample: moves from the first state.
 *
 * <p>For an unreachable transition or a runtime error, the last move gets there. For a deadlock or
 * a race, the moves lead to the state that has it. For a formula they are a prefix that is bad
 * whatever follows, or a lasso, whose moves from {@code loopStart} on repeat for ever. If {@code
 * loopStart} is the number of moves, the run has ended or is stuck, and its last state repeats.
 */
public record Run(List<Move> moves, int loopStart) {
  /** The {@code loopStart} of a run that is no lasso. */
  public static final int NO_LOOP = -1;

  /** Whether the run is infinite. */
  public boolean isLasso() {
    return loopStart != NO_LOOP;
  }
}
