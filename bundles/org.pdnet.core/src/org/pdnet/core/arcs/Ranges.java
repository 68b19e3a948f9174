package org.pdnet.core.arcs;

import java.util.HashMap;
import java.util.Map;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Operator;

/**
 * Bounds on what an expression can be, from its arithmetic, the branches that lead to it, and
 * induction on loops. Each question is answered by itself, with a fixed amount of work.
 */
public final class Ranges {
  private static final int NONE = -1;
  private static final int WORK = 400;
  private static final int NEAREST_GUARDS = 12;

  private final Flow flow;
  private final Definitions definitions;
  private final Terms terms;

  /** For each transition, the nearest dominator that only one side of a branch leads to. */
  private final int[] guarded;

  /** The term of each guard's condition. */
  private final Map<Integer, Expr> conditions = new HashMap<>();

  /** What is assumed of the merges that the present question has come to. */
  private final Map<Integer, Range> assumed = new HashMap<>();

  private int work;

  Ranges(Flow flow, Definitions definitions, Terms terms) {
    this.flow = flow;
    this.definitions = definitions;
    this.terms = terms;
    int[] order = flow.dominators().order();
    guarded = new int[flow.rooted().size()];
    guarded[order[0]] = NONE;
    for (int i = 1; i < order.length; i++) {
      int id = order[i];
      int[] from = flow.predecessors(id);
      boolean isSide =
          from.length == 1 && !flow.isEntry(id) && flow.action(from[0]) instanceof Action.Branch;
      guarded[id] = isSide ? id : guarded[flow.dominators().parent(id)];
    }
  }

  /** The range of a term when a transition fires. */
  public Range of(int transition, Expr term) {
    work = WORK;
    return range(transition, term);
  }

  private Range range(int at, Expr term) {
    if (term instanceof Expr.Constant constant) {
      return Range.of(constant.value());
    }
    if (work-- <= 0) {
      return Range.ANY;
    }
    Range range = byStructure(at, term);
    int side = guarded[at];
    for (int i = 0; i < NEAREST_GUARDS && side != NONE; i++) {
      int branch = flow.predecessors(side)[0];
      Expr condition =
          conditions.computeIfAbsent(branch, id -> terms.of(id, flow.action(id).operands().get(0)));
      range = narrowed(range, term, branch, condition, flow.successors(branch)[0] == side);
      side = guarded[branch];
    }
    return range;
  }

  private Range byStructure(int at, Expr term) {
    if (term instanceof Expr.Binary binary) {
      return range(at, binary.left())
          .apply(binary.operator(), binary.type(), range(at, binary.right()));
    }
    if (term instanceof Expr.Convert convert && !convert.to().isFloating()) {
      return (convert.from().isFloating() ? Range.ANY : range(at, convert.value()))
          .wrapped(convert.to());
    }
    if (term instanceof Expr.Select select) {
      return range(at, select.then()).join(range(at, select.otherwise()));
    }
    if (term instanceof Expr.Register register) {
      return ofValue(register.index());
    }
    return term instanceof Expr.Address ? Range.POSITIVE : Range.ANY;
  }

  /** What is left of a term's range once a branch has found its condition true or false. */
  private Range narrowed(Range range, Expr term, int branch, Expr condition, boolean holds) {
    if (!(condition instanceof Expr.Binary test)
        || !test.operator().compares()
        || test.type().isFloating()) {
      return range;
    }
    Operator operator = test.operator();
    if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
      boolean differs = holds == (operator == Operator.NOT_EQUAL);
      return test.right() instanceof Expr.Constant zero && zero.value() == 0
          ? narrowed(range, term, branch, test.left(), differs)
          : range;
    }
    boolean orEqual = holds == (operator == Operator.LESS_OR_EQUAL);
    Expr lesser = holds ? test.left() : test.right();
    Expr greater = holds ? test.right() : test.left();
    if (term.equals(lesser)) {
      return range.below(range(branch, greater), orEqual, test.type());
    }
    return term.equals(greater) ? range.above(range(branch, lesser), orEqual, test.type()) : range;
  }

  private Range ofValue(int value) {
    if (definitions.isMerge(value)) {
      Range known = assumed.get(value);
      return known != null ? known : ofMerge(value);
    }
    if (!definitions.isDefinition(value)) {
      return Range.ANY;
    }
    Action action = flow.action(value);
    if (action instanceof Action.Load load) {
      return Range.ofBits(load.access().bits(), load.access().signed());
    }
    return action instanceof Action.Allocate ? Range.POSITIVE : Range.ANY;
  }

  /** A counter mostly stays on one side of its first value; that holds if each round keeps it. */
  private Range ofMerge(int merge) {
    Range sure = merged(merge, Range.ANY, true);
    Range first = merged(merge, Range.ANY, false);
    for (Range guess :
        new Range[] {
          sure.within(first.low(), sure.high()), sure.within(sure.low(), first.high())
        }) {
      if (!guess.contains(sure)) {
        Range next = merged(merge, guess, true);
        if (guess.contains(next)) {
          return next;
        }
      }
    }
    return sure;
  }

  /** All that a merge takes in, with or without what comes back round a loop. */
  private Range merged(int merge, Range assumption, boolean laterRounds) {
    int site = definitions.site(merge);
    if (flow.isEntry(site) || work <= 0) {
      return Range.ANY;
    }
    assumed.put(merge, assumption);
    int[] from = flow.predecessors(site);
    int[] values = definitions.merged(merge);
    Range all = null;
    for (int i = 0; i < from.length; i++) {
      if (laterRounds || !flow.dominators().dominates(site, from[i])) {
        Range one = range(from[i], terms.ofValue(values[i]));
        all = all == null ? one : all.join(one);
      }
    }
    assumed.remove(merge);
    return all == null ? Range.ANY : all;
  }
}
