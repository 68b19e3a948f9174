package org.pdnet.checker;

import org.pdnet.core.run.Rules;

/**
 * How to search. Only the rules can change a verdict.
 *
 * @param reduce whether to use partial-order reduction; steps on registers alone are always merged
 * @param threads how many processors to use
 */
public record Options(Rules rules, boolean reduce, int threads, Compilation compilation) {
  /** When transitions become JVM bytecode. */
  public enum Compilation {
    NEVER,
    WHEN_HOT,
    ALWAYS
  }
}
