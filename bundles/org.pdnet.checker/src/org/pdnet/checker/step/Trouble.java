package org.pdnet.checker.step;

import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.run.Outcome;
import org.pdnet.core.run.Run;

/** A step that cannot go on: a runtime error, or something that leaves the run undecided. */
public final class Trouble extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Outcome.Cause why;
  private final @Nullable RuntimeError error;
  private final String reason;
  private int transition = -1;

  Trouble(Outcome.Cause why, String reason) {
    this(why, null, reason);
  }

  Trouble(RuntimeError error) {
    this(Outcome.Cause.RUNTIME_ERROR, error, error.description());
  }

  private Trouble(Outcome.Cause why, @Nullable RuntimeError error, String reason) {
    super(reason, null, false, false);
    this.why = why;
    this.error = error;
    this.reason = reason;
  }

  static Trouble limit(String what) {
    return new Trouble(Outcome.Cause.LIMIT, what);
  }

  static Trouble unsupported(String what) {
    return new Trouble(Outcome.Cause.UNSUPPORTED, what);
  }

  Trouble at(int where) {
    transition = where;
    return this;
  }

  @Nullable
  RuntimeError error() {
    return error;
  }

  /** Whether a limit was met, which is a sign that there is no end to the states. */
  public boolean isLimit() {
    return why == Outcome.Cause.LIMIT;
  }

  /** The outcome of a search that met this, and no violation. */
  public Outcome.Unknown outcome(@Nullable Run run) {
    return new Outcome.Unknown(why, reason, transition, run);
  }
}
