package org.pdnet.slicer;

import org.pdnet.core.arcs.Dependency;

/**
 * Why a transition is kept.
 *
 * @param dependent the kept transition that depends on it, or -1 in the criterion
 * @param detail the place that carries the dependency, or what put it in the criterion
 */
record Reason(int dependent, Dependency dependency, String detail) {
  /** The goal itself names it. */
  static final Reason NAMED = root("");

  static Reason root(String detail) {
    return new Reason(-1, Dependency.CRITERION, detail);
  }

  static Reason of(int dependent, Dependency dependency) {
    return new Reason(dependent, dependency, "");
  }
}
