package org.pdnet.checker.ltl;

import java.util.List;
import org.pdnet.core.ltl.Formula;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.source.Location;

/**
 * A generalised Büchi automaton with its marks on edges. State 0 is initial, and the first edge
 * reads the first state of a run. A run is accepted if it sees every mark infinitely often.
 */
public final class Buchi {

  /**
   * An edge, which may be taken on a letter that has every bit of {@code positive} and none of
   * {@code negative}.
   */
  public record Edge(long positive, long negative, long marks, int target) {

    /** Whether the edge may be taken on a letter. */
    public boolean reads(long letter) {
      return (letter & positive) == positive && (letter & negative) == 0;
    }

    /** Whether this edge reads every letter that another one reads. */
    boolean covers(Edge other) {
      return (positive & ~other.positive) == 0 && (negative & ~other.negative) == 0;
    }

    Edge with(long otherMarks, int otherTarget) {
      return new Edge(positive, negative, otherMarks, otherTarget);
    }
  }

  private final List<List<Edge>> edges;
  private final long allMarks;
  private final boolean[] mayAccept;
  private final boolean[] acceptsAll;

  private Buchi(Graph graph) {
    this.edges = graph.edges().stream().map(List::copyOf).toList();
    this.allMarks = graph.allMarks();
    this.mayAccept = new boolean[size()];
    this.acceptsAll = new boolean[size()];
    Components components = new Components(graph);
    for (int state = 0; state < size(); state++) {
      mayAccept[state] = components.accepts(components.of(state));
      acceptsAll[state] = graph.loopsOnEverything(state);
    }
  }

  /**
   * The automaton of the runs that break a formula. Bit {@code i} of a letter is the truth of
   * proposition {@code i} of {@code order}.
   *
   * @throws org.pdnet.core.source.Refusal if the automaton would be too large
   */
  public static Buchi ofNegation(Formula formula, List<Proposition> order) {
    Budget budget = new Budget(order.isEmpty() ? Location.of("formula") : order.get(0).location());
    Terms terms = new Terms();
    Term negation = new NormalForm(terms, order).of(formula, false);
    Graph graph = new Tableau(budget).build(negation).trimmed();
    while (true) {
      Graph smaller = Simulation.reduce(graph).trimmed();
      if (smaller.weight() >= graph.weight()) {
        budget.checkMarks(Long.bitCount(smaller.allMarks()));
        return new Buchi(smaller);
      }
      graph = smaller;
    }
  }

  /** The number of states, at least 1. If nothing is accepted, state 0 has no edge. */
  public int size() {
    return edges.size();
  }

  /** The edges that leave a state. */
  public List<Edge> edges(int state) {
    return edges.get(state);
  }

  /** Every mark: the lowest bits, at least 1 and at most 32 of them. */
  public long allMarks() {
    return allMarks;
  }

  /** Whether a state accepts every word, so that what led to it is a bad prefix. */
  public boolean acceptsAll(int state) {
    return acceptsAll[state];
  }

  /** Whether a state lies on an accepting cycle of the automaton. */
  public boolean mayAccept(int state) {
    return mayAccept[state];
  }

  @Override
  public String toString() {
    return edges.toString();
  }
}
