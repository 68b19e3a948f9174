package org.pdnet.builder.lower;

import java.util.HashMap;
import java.util.Map;
import org.pdnet.builder.parse.InputLimits;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Origin;
import org.pdnet.core.source.Refusal;

/** Keeps copies of the user's functions from making a net more than linear in the program. */
final class Allowance {
  /** Nodes that all the copies after each function's first may add. */
  private static final int IN_ALL = 40_000;

  /** Nodes that one function's may add. */
  private static final int EACH = 10_000;

  private final Map<Function, Integer> spentOn = new HashMap<>();
  private int spent;
  private int made;

  /** How many copies that are not a function's first are being made, one inside another. */
  private int repeats;

  /** Counts a new node. */
  void spend(Origin origin) {
    if (++made > InputLimits.NODES) {
      throw new Refusal(
          origin.location(),
          "the net grows over the limit of " + InputLimits.NODES + " transitions here");
    }
    spent += repeats > 0 ? 1 : 0;
  }

  boolean permitsCopyOf(Function function) {
    return !spentOn.containsKey(function) || spentOn.get(function) < EACH && spent < IN_ALL;
  }

  /** Starts a copy of a function; the result goes to {@link #end}. */
  int begin(Function function) {
    if (!spentOn.containsKey(function)) {
      spentOn.put(function, 0);
      return -1;
    }
    repeats++;
    return made;
  }

  void end(Function function, int begun) {
    if (begun >= 0) {
      repeats--;
      spentOn.put(function, spentOn.get(function) + made - begun);
    }
  }
}
