package org.pdnet.core.interpreter;

import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.run.Outcome;

/** Unwinds a step that cannot go on. It never leaves this package. */
final class Interruption extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Ending ending;

  Interruption(Ending ending) {
    super(null, null, false, false);
    this.ending = ending;
  }

  static Interruption error(RuntimeError error, long address) {
    return new Interruption(new Ending.Failed(error, address, ""));
  }

  static Interruption limit(String reason) {
    return new Interruption(new Ending.Undecided(Outcome.Cause.LIMIT, reason));
  }

  static Interruption undefined(String reason) {
    return new Interruption(new Ending.Undecided(Outcome.Cause.UNSUPPORTED, reason));
  }

  static Interruption blocked(long subject, long holder) {
    return new Interruption(new Ending.Blocked(subject, holder));
  }
}
