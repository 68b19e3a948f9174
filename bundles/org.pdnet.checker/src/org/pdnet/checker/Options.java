package org.pdnet.checker;

import org.pdnet.core.run.Rules;

/**
 * How to search. Only the rules can change a verdict.
 *
 * @param reduce whether to use partial-order reduction; steps on registers alone are always merged
 * @param threads how many processors to use
 * @param fineGrained whether even the smallest search uses them all, which only tests want
 */
public record Options(
    Rules rules, boolean reduce, int threads, Compilation compilation, boolean fineGrained) {
  /** Options that share work at the grain that is fastest. */
  public Options(Rules rules, boolean reduce, int threads, Compilation compilation) {
    this(rules, reduce, threads, compilation, false);
  }

  /** When transitions become JVM bytecode. */
  public enum Compilation {
    NEVER,
    WHEN_HOT,
    ALWAYS
  }
}
