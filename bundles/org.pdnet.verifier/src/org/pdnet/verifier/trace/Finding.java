package org.pdnet.verifier.trace;

import java.util.List;
import org.pdnet.core.source.Location;

/**
 * What went wrong in a counterexample.
 *
 * @param message one sentence
 * @param parties every statement that takes part, the chief one first
 */
public record Finding(String message, List<Party> parties) {
  /** Copies the list. */
  public Finding {
    parties = List.copyOf(parties);
  }

  /**
   * A statement's part in a finding, such as one access of a race.
   *
   * @param thread the thread that runs the statement, or empty if none in particular does
   * @param message a phrase that stands alone, such as {@code worker#1 writes count}
   */
  public record Party(String thread, String message, Location location) {}
}
