package org.pdnet.ui.replay.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pdnet.ui.Labels;
import org.pdnet.verifier.trace.Step;
import org.pdnet.verifier.trace.Trace;

/**
 * A trace, and where in it the user is. Immutable.
 *
 * <p>A <em>stop</em> is somewhere to be: 0 is the first state, {@code i} is just after the i-th
 * step, and the {@link #end} is the violation, which has the last step's state. A <em>row</em>
 * counts only the stops that are shown.
 */
public final class Replay {
  private final Trace trace;
  private final Map<String, Integer> lanes;
  private final Roles roles;
  private final boolean sliceOnly;
  private final int stop;
  private final int[] rows;

  private Replay(
      Trace trace, Map<String, Integer> lanes, Roles roles, boolean sliceOnly, int stop) {
    this.trace = trace;
    this.lanes = lanes;
    this.roles = roles;
    this.sliceOnly = sliceOnly;
    this.stop = stop;
    rows = IntStream.rangeClosed(0, end()).filter(this::shows).toArray();
  }

  /** Starts at the violation, as a debugger stops at a crash. */
  public static Replay of(Trace trace) {
    Map<String, Integer> lanes = new HashMap<>();
    trace.threads().forEach(thread -> lanes.put(thread, lanes.size()));
    return new Replay(trace, lanes, Roles.of(trace), false, trace.steps().size() + 1);
  }

  /** The same replay at another stop. */
  public Replay at(int other) {
    return new Replay(trace, lanes, roles, sliceOnly, Math.max(0, Math.min(other, end())));
  }

  /** The same replay, with or without the steps outside the slice. */
  public Replay sliceOnly(boolean only) {
    return new Replay(trace, lanes, roles, only, stop);
  }

  /** The counterexample. */
  public Trace trace() {
    return trace;
  }

  /** The parts that steps and threads have in the finding. */
  public Roles roles() {
    return roles;
  }

  /** Where the user is. */
  public int stop() {
    return stop;
  }

  /** The last stop. */
  public int end() {
    return trace.steps().size() + 1;
  }

  /** The trace's position whose state is shown. */
  public int position() {
    return Math.min(stop, end() - 1);
  }

  /** The step that leads to a stop; the first and the last stop have none. */
  public Optional<Step> step(int at) {
    return at < 1 || at >= end() ? Optional.empty() : Optional.of(trace.steps().get(at - 1));
  }

  /** Whether a stop has a row. The user's own always has. */
  public boolean shows(int at) {
    return !sliceOnly || at == stop || step(at).map(Step::inSlice).orElse(true);
  }

  /** Whether a stop is part of what a lasso repeats. */
  public boolean inLoop(int at) {
    return at > trace.loopStart().orElse(Integer.MAX_VALUE);
  }

  /** How many rows there are. */
  public int rows() {
    return rows.length;
  }

  /** The user's row. */
  public int row() {
    return Arrays.binarySearch(rows, stop);
  }

  /** The stop in a row, or in the nearest row that there is. */
  public int stopIn(int row) {
    return rows[Math.max(0, Math.min(row, rows.length - 1))];
  }

  /** The lane of a thread, from 0; the first lane for a name that is no thread's. */
  public int lane(String thread) {
    return lanes.getOrDefault(thread, 0);
  }

  /** Where the user is, in words. */
  public String progress() {
    int steps = end() - 1;
    String total = Labels.number(steps);
    String place =
        stop == 0
            ? "Before step 1 of " + total
            : stop == end()
                ? "Violation after %s %s".formatted(total, steps == 1 ? "step" : "steps")
                : "Step %s of %s".formatted(Labels.number(stop), total);
    int hidden = end() + 1 - rows.length;
    return hidden == 0 ? place : "%s, %s hidden".formatted(place, Labels.number(hidden));
  }
}
