package org.pdnet.checker.ltl;

import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;

/** Stops a translation that blows up, as one may for a formula of modest length. */
final class Budget {
  private static final int MAX_STATES = 4096;
  private static final int MAX_EDGES = 100_000;
  private static final int MAX_MARKS = 32;
  private static final long MAX_WORK = 200_000_000;

  private final Location location;
  private long work;

  Budget(Location location) {
    this.location = location;
  }

  void spend(long steps) {
    work += steps;
    check(work, MAX_WORK, "steps to build");
  }

  void checkSize(int states, int edges) {
    check(states, MAX_STATES, "states");
    check(edges, MAX_EDGES, "edges");
  }

  void checkPromises(int promises) {
    check(promises, Long.SIZE, "eventualities");
  }

  void checkMarks(int marks) {
    check(marks, MAX_MARKS, "acceptance conditions");
  }

  private void check(long amount, long limit, String what) {
    if (amount > limit) {
      throw new Refusal(
          location,
          "the formula is too complex: its automaton passes the limit of "
              + limit
              + " "
              + what
              + "; split it into several properties");
    }
  }
}
