package org.pdnet.checker.search;

import org.pdnet.checker.ltl.Buchi;

/** The automaton of a goal's violations, as arrays. A built-in check has one idle state. */
public final class Automaton {
  private final Buchi.Edge[][] edges;
  private final boolean[] doomed;
  private final boolean[] mayAccept;
  private final long allMarks;

  private Automaton(int size, long allMarks) {
    edges = new Buchi.Edge[size][];
    doomed = new boolean[size];
    mayAccept = new boolean[size];
    this.allMarks = allMarks;
  }

  /** The automaton that reads anything and accepts nothing. */
  public static Automaton idle() {
    Automaton idle = new Automaton(1, 0);
    idle.edges[0] = new Buchi.Edge[] {new Buchi.Edge(0, 0, 0, 0)};
    return idle;
  }

  /**
   * The automaton for a search.
   *
   * @param prefixes whether a bad prefix is a violation by itself, as every run goes on fairly
   */
  public static Automaton of(Buchi buchi, boolean prefixes) {
    Automaton automaton = new Automaton(buchi.size(), buchi.allMarks());
    for (int state = 0; state < buchi.size(); state++) {
      automaton.edges[state] = buchi.edges(state).toArray(new Buchi.Edge[0]);
      automaton.doomed[state] = prefixes && buchi.acceptsAll(state);
      automaton.mayAccept[state] = buchi.mayAccept(state) && !automaton.doomed[state];
    }
    return automaton;
  }

  /** Whether a violation may be a cycle, and not just a prefix. */
  public boolean needsCycles() {
    for (boolean accepting : mayAccept) {
      if (accepting) {
        return true;
      }
    }
    return false;
  }

  Buchi.Edge[] edges(int state) {
    return edges[state];
  }

  boolean mayAccept(int state) {
    return mayAccept[state];
  }

  long allMarks() {
    return allMarks;
  }

  /** Whether reading a letter in a state completes a bad prefix. */
  boolean dooms(int state, long letter) {
    for (Buchi.Edge edge : edges[state]) {
      if (doomed[edge.target()] && edge.reads(letter)) {
        return true;
      }
    }
    return false;
  }
}
