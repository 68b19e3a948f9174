package org.pdnet.checker.ltl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pdnet.checker.ltl.Buchi.Edge;
import org.pdnet.checker.ltl.Term.Kind;

/**
 * Unfolds a term into an automaton. A state is a set of terms that must hold from now on. An edge
 * that puts off the goal of an until makes a promise, and lacks that until's mark; so an accepted
 * run puts no goal off for ever.
 */
final class Tableau {

  /** One way to satisfy a term: literals now, promises, and the ids of the terms left for later. */
  private record Move(long positive, long negative, long promises, BitSet later) {

    /** Whether this move asks for nothing that the other does not. */
    boolean subsumes(Move other) {
      if (((positive & ~other.positive) | (negative & ~other.negative)) != 0
          || (promises & ~other.promises) != 0) {
        return false;
      }
      for (int id = later.nextSetBit(0); id >= 0; id = later.nextSetBit(id + 1)) {
        if (!other.later.get(id)) {
          return false;
        }
      }
      return true;
    }
  }

  private static final Move FREE = new Move(0, 0, 0, new BitSet());

  private final Budget budget;
  private final Map<Term, List<Move>> moves = new HashMap<>();
  private final List<Term> pending = new ArrayList<>();
  private final List<List<Term>> states = new ArrayList<>();
  private final Map<List<Term>, Integer> stateIds = new HashMap<>();
  private int promises;

  Tableau(Budget budget) {
    this.budget = budget;
  }

  Graph build(Term start) {
    state(start.kind == Kind.AND ? start.operands : List.of(start));
    List<List<Edge>> edges = new ArrayList<>();
    int count = 0;
    while (edges.size() < states.size()) {
      List<Edge> out = new ArrayList<>();
      for (Move move : all(states.get(edges.size()))) {
        int target = state(move.later().stream().mapToObj(pending::get).toList());
        out.add(new Edge(move.positive(), move.negative(), ~move.promises(), target));
      }
      edges.add(out);
      count += out.size();
      budget.checkSize(states.size(), count);
    }
    return new Graph(edges, -1L);
  }

  private int state(List<Term> terms) {
    // G F p unfolds F p on every step anyway, so a state need not list both.
    List<Term> needed = new ArrayList<>(terms);
    for (Term term : terms) {
      if (term.kind == Kind.RELEASE) {
        Term body = term.right();
        needed.removeAll(body.kind == Kind.AND ? body.operands : List.of(body));
      }
    }
    budget.spend((long) terms.size() * terms.size());
    needed.sort((one, other) -> one.id - other.id);
    if (!stateIds.containsKey(needed)) {
      stateIds.put(needed, states.size());
      states.add(needed);
    }
    return stateIds.get(needed);
  }

  private List<Move> moves(Term term) {
    if (!moves.containsKey(term)) {
      moves.put(term, unfold(term));
    }
    return moves.get(term);
  }

  private List<Move> unfold(Term term) {
    return switch (term.kind) {
      case POSITIVE -> List.of(new Move(term.bit, 0, 0, FREE.later()));
      case NEGATIVE -> List.of(new Move(0, term.bit, 0, FREE.later()));
      case AND -> all(term.operands);
      case OR -> any(term.operands);
      case UNTIL, WEAK_UNTIL -> either(moves(term.right()), both(moves(term.left()), again(term)));
      case RELEASE -> both(moves(term.right()), either(moves(term.left()), again(term)));
    };
  }

  /**
   * The move that leaves a term for the next state. Each term is unfolded, and so gets it, once.
   */
  private List<Move> again(Term term) {
    BitSet later = new BitSet();
    later.set(pending.size());
    pending.add(term);
    long promise = 0;
    if (term.kind == Kind.UNTIL) {
      promise = 1L << promises++;
      budget.checkPromises(promises);
    }
    return List.of(new Move(0, 0, promise, later));
  }

  private List<Move> all(List<Term> terms) {
    List<Move> result = List.of(FREE);
    for (Term term : terms) {
      result = both(result, moves(term));
    }
    return result;
  }

  private List<Move> any(List<Term> terms) {
    List<Move> result = List.of();
    for (Term term : terms) {
      result = either(result, moves(term));
    }
    return result;
  }

  private List<Move> either(List<Move> left, List<Move> right) {
    List<Move> result = new ArrayList<>(left);
    for (Move move : right) {
      add(result, move);
    }
    return result;
  }

  private List<Move> both(List<Move> left, List<Move> right) {
    budget.spend((long) left.size() * right.size());
    List<Move> result = new ArrayList<>();
    for (Move one : left) {
      for (Move other : right) {
        long positive = one.positive() | other.positive();
        long negative = one.negative() | other.negative();
        if ((positive & negative) == 0) {
          BitSet later = new BitSet();
          later.or(one.later());
          later.or(other.later());
          add(result, new Move(positive, negative, one.promises() | other.promises(), later));
        }
      }
    }
    return result;
  }

  private void add(List<Move> list, Move move) {
    budget.spend(16 + 2L * list.size());
    for (Move other : list) {
      if (other.subsumes(move)) {
        return;
      }
    }
    list.removeIf(move::subsumes);
    list.add(move);
  }
}
