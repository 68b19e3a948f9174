package org.pdnet.cli;

import org.pdnet.verifier.Verdict;

/** What the process returns. */
final class ExitCode {
  static final int SUCCESS = 0;
  static final int VIOLATED = 1;
  static final int REFUSED = 2;
  static final int UNKNOWN = 3;

  /** What a shell reports for a program whose reader, such as {@code head}, has gone. */
  static final int BROKEN_PIPE = 141;

  private ExitCode() {}

  static int of(Verdict verdict) {
    return switch (verdict) {
      case HOLDS -> SUCCESS;
      case VIOLATED -> VIOLATED;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
