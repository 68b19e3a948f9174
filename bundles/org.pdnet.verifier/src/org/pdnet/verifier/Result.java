package org.pdnet.verifier;

import java.util.Optional;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.trace.Finding;
import org.pdnet.verifier.trace.Trace;

/** The verdict on one property, with its reason, its figures and any counterexample. Immutable. */
public final class Result {
  private final String name;
  private final String property;
  private final Verdict verdict;
  private final String reason;
  private final Optional<Location> declaration;
  private final Optional<Location> location;
  private final long states;
  private final long transitions;
  private final long memory;
  private final Millis millis;
  private final SliceSize slice;
  private final Optional<Trace> trace;

  /** The milliseconds spent building the net (shared by all properties), slicing and checking. */
  public record Millis(double build, double slice, double check) {
    /** Returns the sum. */
    public double total() {
      return build + slice + check;
    }
  }

  /** How many transitions the checked slice has, of how many in the whole net. */
  public record SliceSize(int transitions, int of) {}

  private Result(Builder builder) {
    name = builder.name;
    property = builder.property;
    verdict = builder.verdict;
    reason = builder.reason;
    declaration = builder.declaration;
    location = builder.location;
    states = builder.states;
    transitions = builder.transitions;
    memory = builder.memory;
    millis = builder.millis;
    slice = builder.slice;
    trace = builder.trace;
  }

  /** Starts a result for a formula's text or a check's name. */
  public static Builder builder(String property, Verdict verdict) {
    return new Builder(property, verdict);
  }

  /** Returns the property's name; for one without a name, the same as {@link #property}. */
  public String name() {
    return name;
  }

  /** Returns the formula's text or the check's name. */
  public String property() {
    return property;
  }

  /** Returns the verdict. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns one sentence: what went wrong, or what stopped the search and what to do about it. */
  public String reason() {
    return reason;
  }

  /** Returns where the property is written, if it comes from a file. */
  public Optional<Location> declaration() {
    return declaration;
  }

  /** Returns the place in the program that the reason speaks of. */
  public Optional<Location> location() {
    return location;
  }

  /** Returns the number of states stored. */
  public long states() {
    return states;
  }

  /** Returns the number of transitions fired. */
  public long transitions() {
    return transitions;
  }

  /** Returns the bytes that the search held at most, or 0 if that was not measured. */
  public long memory() {
    return memory;
  }

  /** Returns the time taken. */
  public Millis millis() {
    return millis;
  }

  /** Returns the size of what was checked. */
  public SliceSize slice() {
    return slice;
  }

  /** Returns the counterexample, which the verifier gives with every violation. */
  public Optional<Trace> trace() {
    return trace;
  }

  /** Returns what went wrong in the counterexample, and who took part. */
  public Optional<Finding> finding() {
    return trace().map(Trace::finding);
  }

  @Override
  public String toString() {
    return name + ": " + verdict.word() + (reason.isEmpty() ? "" : " (" + reason + ")");
  }

  /** Collects a result; each method sets what the accessor of its name returns. */
  public static final class Builder {
    private final String property;
    private final Verdict verdict;
    private String name;
    private String reason = "";
    private Optional<Location> declaration = Optional.empty();
    private Optional<Location> location = Optional.empty();
    private long states;
    private long transitions;
    private long memory;
    private Millis millis = new Millis(0, 0, 0);
    private SliceSize slice = new SliceSize(0, 0);
    private Optional<Trace> trace = Optional.empty();

    private Builder(String property, Verdict verdict) {
      this.property = property;
      this.verdict = verdict;
      this.name = property;
    }

    /** Sets {@link Result#name}. */
    public Builder name(String value) {
      name = value;
      return this;
    }

    /** Sets {@link Result#reason}. */
    public Builder reason(String value) {
      reason = value;
      return this;
    }

    /** Sets {@link Result#declaration}. */
    public Builder declaration(Location value) {
      declaration = Optional.of(value);
      return this;
    }

    /** Sets {@link Result#location}. */
    public Builder location(Location value) {
      location = Optional.of(value);
      return this;
    }

    /** Sets {@link Result#states}. */
    public Builder states(long value) {
      states = value;
      return this;
    }

    /** Sets {@link Result#transitions}. */
    public Builder transitions(long value) {
      transitions = value;
      return this;
    }

    /** Sets {@link Result#memory}. */
    public Builder memory(long value) {
      memory = value;
      return this;
    }

    /** Sets {@link Result#millis}. */
    public Builder millis(Millis value) {
      millis = value;
      return this;
    }

    /** Sets {@link Result#slice}. */
    public Builder slice(SliceSize value) {
      slice = value;
      return this;
    }

    /** Sets {@link Result#trace}. */
    public Builder trace(Trace value) {
      trace = Optional.of(value);
      return this;
    }

    /** Returns the result. */
    public Result build() {
      return new Result(this);
    }
  }
}
