package org.pdnet.core.interpreter;

import java.util.Optional;

/** The answer to whether a run breaks a goal. */
public sealed interface Confirmation {
  /** It does. */
  record Confirmed(Violation violation) implements Confirmation {}

  /**
   * It does not, or that could not be shown.
   *
   * @param reason a phrase
   * @param firing the step that went wrong, if one did
   */
  record Rejected(String reason, Optional<Firing> firing) implements Confirmation {}
}
