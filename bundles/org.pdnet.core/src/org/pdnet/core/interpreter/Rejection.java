package org.pdnet.core.interpreter;

import java.util.Optional;

/** Unwinds a replay that has failed. It never leaves this package. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Confirmation.Rejected answer;

  Rejection(String reason) {
    super(reason, null, false, false);
    answer = new Confirmation.Rejected(reason, Optional.empty());
  }

  Rejection(String reason, Firing firing) {
    super(reason, null, false, false);
    answer = new Confirmation.Rejected(reason, Optional.of(firing));
  }
}
