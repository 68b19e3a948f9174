package org.pdnet.checker.step;

import java.util.ArrayList;
import java.util.List;
import org.pdnet.checker.state.Strand;
import org.pdnet.checker.state.Vector;
import org.pdnet.core.net.Limits;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Run;

/** Turns effects back into the moves of a run, which numbers threads as it spawns them. */
public final class Recorder {
  private final Stepper stepper;
  private final Vector state = new Vector();
  private final List<Move> moves = new ArrayList<>();
  private final List<Long> choices = new ArrayList<>();
  private final int[] numbers = new int[Limits.THREADS];
  private int threads = 1;

  /** Starts at the first state. */
  public Recorder(Model model) {
    stepper = new StrideCache(model, () -> {}).newStepper();
    state.reset(model.universe);
  }

  /** Adds the steps of an effect of the present state. */
  public void add(Effect effect) {
    stepper.repeat(state, effect, this);
    effect.applyTo(state);
  }

  /** How many moves there are so far. */
  public int size() {
    return moves.size();
  }

  /** The run so far. */
  public Run run(int loopStart) {
    return new Run(List.copyOf(moves), loopStart);
  }

  void choice(long value) {
    choices.add(value);
  }

  void woken(int strand) {
    choice(numbers[strand]);
  }

  void spawned(Strand child) {
    numbers[child.index()] = threads++;
  }

  void stepped(Strand strand) {
    moves.add(new Move(numbers[strand.index()], List.copyOf(choices)));
    choices.clear();
  }
}
