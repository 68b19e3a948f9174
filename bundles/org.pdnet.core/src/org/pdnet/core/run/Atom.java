package org.pdnet.core.run;

import java.util.Set;
import org.pdnet.core.net.Expr;

/** A proposition of a formula, with its names resolved against a net. */
public sealed interface Atom {
  /** True where the expression is not 0: the paper's {@code token-value}. It has no registers. */
  record Value(Expr condition) implements Atom {}

  /**
   * True where some thread's next step, under some choices, gets to one of these transitions, even
   * if it blocks there or later. It is false once the run has ended.
   *
   * @param fireable whether that step must also be enabled: the paper's {@code is-fireable}
   */
  record Next(Set<Integer> transitions, boolean fireable) implements Atom {}
}
