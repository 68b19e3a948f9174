package org.pdnet.checker.ltl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pdnet.checker.ltl.Term.Kind;

/** Makes terms, and rewrites each to a simpler one with the same meaning where it can. */
final class Terms {
  private final Map<List<Object>, Term> known = new HashMap<>();

  Term constant(boolean value) {
    return make(value ? Kind.AND : Kind.OR, List.of(), 0);
  }

  Term literal(long bit, boolean positive) {
    return make(positive ? Kind.POSITIVE : Kind.NEGATIVE, List.of(), bit);
  }

  Term and(Term left, Term right) {
    return junction(Kind.AND, List.of(left, right));
  }

  Term or(Term left, Term right) {
    return junction(Kind.OR, List.of(left, right));
  }

  Term eventually(Term goal) {
    return until(constant(true), goal);
  }

  Term always(Term body) {
    return release(constant(false), body);
  }

  Term until(Term hold, Term goal) {
    if (goal.eventual || hold.isFalse() || hold == goal) {
      return goal;
    }
    if (goal.kind == Kind.UNTIL && (hold.isTrue() || hold == goal.left())) {
      return until(hold, goal.right());
    }
    return make(Kind.UNTIL, List.of(hold, goal), 0);
  }

  Term release(Term end, Term body) {
    if (body.universal || end.isTrue() || end == body) {
      return body;
    }
    if (body.kind == Kind.RELEASE && (end.isFalse() || end == body.left())) {
      return release(end, body.right());
    }
    return make(Kind.RELEASE, List.of(end, body), 0);
  }

  Term weakUntil(Term hold, Term goal) {
    if (hold.isTrue() || goal.isTrue()) {
      return constant(true);
    }
    if (hold.isFalse() || hold == goal) {
      return goal;
    }
    return goal.isFalse() ? always(hold) : make(Kind.WEAK_UNTIL, List.of(hold, goal), 0);
  }

  private Term junction(Kind kind, List<Term> parts) {
    Map<Integer, Term> operands = new TreeMap<>();
    long positive = 0;
    long negative = 0;
    for (Term part : gathered(kind, flat(kind, parts))) {
      positive |= part.kind == Kind.POSITIVE ? part.bit : 0;
      negative |= part.kind == Kind.NEGATIVE ? part.bit : 0;
      if ((positive & negative) != 0 || (kind == Kind.AND ? part.isFalse() : part.isTrue())) {
        return constant(kind == Kind.OR);
      }
      operands.put(part.id, part);
    }
    List<Term> sorted = List.copyOf(operands.values());
    return sorted.size() == 1 ? sorted.get(0) : make(kind, sorted, 0);
  }

  private static List<Term> flat(Kind kind, List<Term> parts) {
    List<Term> flat = new ArrayList<>();
    for (Term part : parts) {
      flat.addAll(part.kind == kind ? part.operands : List.of(part));
    }
    return flat;
  }

  /** Shares one operator: FG a and FG b is FG (a and b), and the like for GF and F under or. */
  private List<Term> gathered(Kind kind, List<Term> parts) {
    List<Term> rest = new ArrayList<>();
    List<Term> limits = new ArrayList<>();
    List<Term> goals = new ArrayList<>();
    for (Term part : parts) {
      if (kind == Kind.AND
          ? part.isFinally() && part.right().isGlobally()
          : part.isGlobally() && part.right().isFinally()) {
        limits.add(part.right().right());
      } else if (kind == Kind.OR && part.isFinally()) {
        goals.add(part.right());
      } else {
        rest.add(part);
      }
    }
    if (!limits.isEmpty()) {
      Term body = limits.size() == 1 ? limits.get(0) : junction(kind, limits);
      rest.add(kind == Kind.AND ? eventually(always(body)) : always(eventually(body)));
    }
    if (!goals.isEmpty()) {
      rest.add(eventually(goals.size() == 1 ? goals.get(0) : junction(kind, goals)));
    }
    return flat(kind, rest);
  }

  private Term make(Kind kind, List<Term> operands, long bit) {
    return known.computeIfAbsent(
        List.of(kind, operands, bit), key -> new Term(known.size(), kind, operands, bit));
  }
}
