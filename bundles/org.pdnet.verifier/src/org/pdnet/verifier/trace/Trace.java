package org.pdnet.verifier.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A counterexample with all that a debugger shows. Immutable.
 *
 * <p>A <em>position</em> counts the steps taken: 0 is the first state, and step {@code i} leads
 * from position {@code i} to {@code i + 1}. The last position is the violation or, in a lasso,
 * leads back to {@link #loopStart}. A run that ends or is stuck has no loop.
 */
public final class Trace {
  /** The fewest deltas between two stored states. */
  private static final int CHECKPOINT_DISTANCE = 1024;

  private final String property;
  private final Finding finding;
  private final List<Step> steps;
  private final List<List<Delta>> deltas;
  private final List<String> threads;
  private final List<Source> sources;
  private final int loopStart;
  private final TreeMap<Integer, Playback> checkpoints = new TreeMap<>();

  private Trace(Builder builder) {
    property = builder.property;
    finding = builder.finding;
    steps = List.copyOf(builder.steps);
    List<List<Delta>> copies = new ArrayList<>();
    builder.deltas.forEach(list -> copies.add(List.copyOf(list)));
    deltas = copies;
    threads = List.copyOf(builder.threads);
    sources = List.copyOf(builder.sources);
    loopStart = builder.loopStart;
  }

  /** Starts a trace that breaks the property of this name or text. */
  public static Builder builder(String property) {
    return new Builder(property);
  }

  /** Returns the name or text of the broken property. */
  public String property() {
    return property;
  }

  /** Returns what went wrong, and who took part. */
  public Finding finding() {
    return finding;
  }

  /** Returns the steps, in order. */
  public List<Step> steps() {
    return steps;
  }

  /** Returns the index of the first step of the part that repeats for ever. */
  public OptionalInt loopStart() {
    return loopStart < 0 ? OptionalInt.empty() : OptionalInt.of(loopStart);
  }

  /** Returns the names of all threads, oldest first. */
  public List<String> threads() {
    return threads;
  }

  /** Returns the files that the trace was made from. */
  public List<Source> sources() {
    return sources;
  }

  /** Returns how a position differs from the one before it; for 0, the whole first state. */
  public List<Delta> deltas(int position) {
    return deltas.get(position);
  }

  /** Returns the state at a position, from 0 to the number of steps. */
  public Snapshot snapshot(int position) {
    Set<Slot> changed = new HashSet<>();
    for (Delta delta : deltas.get(position)) {
      if (position > 0 && delta instanceof Delta.Assign assign) {
        changed.add(assign.slot());
      }
    }
    return playTo(position).snapshot(changed);
  }

  /** Returns the first position after this one at which the variable or a part of it changes. */
  public OptionalInt nextChange(Slot slot, int position) {
    return IntStream.rangeClosed(position + 1, steps.size())
        .filter(later -> changes(later, slot))
        .findFirst();
  }

  /** Returns the last position before this one at which the variable or a part of it changes. */
  public OptionalInt previousChange(Slot slot, int position) {
    return IntStream.iterate(position - 1, earlier -> earlier > 0, earlier -> earlier - 1)
        .filter(earlier -> changes(earlier, slot))
        .findFirst();
  }

  private boolean changes(int position, Slot slot) {
    for (Delta delta : deltas.get(position)) {
      if (delta instanceof Delta.Assign assign && slot.contains(assign.slot())) {
        return true;
      }
    }
    return false;
  }

  /** Stores a state once it is cheaper to copy than to reach, so they take linear space in all. */
  private synchronized Playback playTo(int position) {
    Integer start = checkpoints.floorKey(position);
    Playback stored = start == null ? null : checkpoints.get(start);
    Playback state = stored == null ? new Playback() : new Playback(stored);
    int credit = CHECKPOINT_DISTANCE + state.size();
    for (int next = start == null ? 0 : start + 1; next <= position; next++) {
      deltas.get(next).forEach(state::apply);
      credit -= 1 + deltas.get(next).size();
      if (credit < 0) {
        checkpoints.put(next, new Playback(state));
        credit = CHECKPOINT_DISTANCE + state.size();
      }
    }
    return state;
  }

  /** Collects a trace: the deltas of the first state, then each step followed by its deltas. */
  public static final class Builder {
    private final String property;
    private final List<Step> steps = new ArrayList<>();
    private final List<List<Delta>> deltas = new ArrayList<>();
    private final Set<String> threads = new LinkedHashSet<>();
    private final List<Source> sources = new ArrayList<>();
    private Finding finding = new Finding("", List.of());
    private int loopStart = -1;

    private Builder(String property) {
      this.property = property;
      deltas.add(new ArrayList<>());
    }

    /** Adds a step. */
    public Builder step(Step step) {
      steps.add(step);
      threads.add(step.thread());
      deltas.add(new ArrayList<>());
      return this;
    }

    /** Adds an effect of the latest step or, before any step, a part of the first state. */
    public Builder delta(Delta delta) {
      if (delta instanceof Delta.Move move) {
        threads.add(move.thread());
      }
      deltas.get(steps.size()).add(delta);
      return this;
    }

    /** Makes the trace a lasso whose loop begins with the step of this index. */
    public Builder loopStart(int index) {
      loopStart = index;
      return this;
    }

    /** Says what went wrong. */
    public Builder finding(Finding value) {
      finding = value;
      return this;
    }

    /** Adds a file that the trace was made from. */
    public Builder source(Source source) {
      sources.add(source);
      return this;
    }

    /** Returns the trace. */
    public Trace build() {
      if (loopStart >= steps.size()) {
        throw new IllegalArgumentException("the loop starts after the last step");
      }
      return new Trace(this);
    }
  }
}
