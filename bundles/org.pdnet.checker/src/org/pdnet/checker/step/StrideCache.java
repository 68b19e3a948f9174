package org.pdnet.checker.step;

import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.code.Segments;
import org.pdnet.checker.state.Vector;

/** What one worker has worked out so far: strides, the atoms' truth, and compiled code. */
public final class StrideCache {
  /** Words of remembered strides, beyond which all are forgotten. */
  private static final int MEMORY = 1 << 20;

  final Model model;
  final Strides strides = new Strides();
  final Memo memo;
  final Presumptions presumptions;
  final @Nullable Letters letters;
  private final Segments segments;
  private final Runnable poll;
  private int version = -1;
  private boolean full;

  /**
   * Makes an empty cache.
   *
   * @param poll called now and then during long steps; it may throw to end the search
   */
  public StrideCache(Model model, Runnable poll) {
    this.model = model;
    this.poll = poll;
    memo = new Memo(model.universe);
    presumptions = new Presumptions(model.universe, strides);
    letters = model.readsValues() ? new Letters(model) : null;
    segments = new Segments(model.program, model.compileThreshold);
  }

  Stepper newStepper() {
    return new Stepper(model, segments, poll);
  }

  /** Forgets everything if it is too much, or rests on what the search no longer assumes. */
  void refresh() {
    int latest = model.universe.knowledge().version();
    Letters known = letters;
    if (version != latest || full || known != null && known.size() > MEMORY) {
      version = latest;
      full = false;
      memo.clear();
      strides.clear();
      presumptions.clear();
      if (known != null) {
        known.clear();
      }
    }
  }

  /** Works out a stride that the memo does not know, and gives its offset. */
  int learn(Stepper stepper, int strand, int local, Vector state) {
    Stride stride = stepper.stride(state, model.universe.strands().get(strand));
    int offset = strides.add(stride);
    memo.put(strand, local, state, stepper.questions(), offset);
    if (strides.size() + memo.size() > MEMORY) {
      full = true;
    }
    return offset;
  }
}
