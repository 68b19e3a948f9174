package org.pdnet.core.arcs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Operator;
import org.pdnet.core.type.Scalar;

/**
 * Proves that counting loops end. Such a loop moves a register by the same constant in every round,
 * and tests it in every round. As integers wrap, the register comes by every value that its stride
 * allows, so it is enough that one of them surely leaves the loop.
 */
final class Termination {
  private static final int COUNTED_ROUNDS = 128;

  private final Flow flow;
  private final Definitions definitions;
  private final Terms terms;
  private final Loops loops;

  Termination(Flow flow, Definitions definitions, Terms terms, Loops loops) {
    this.flow = flow;
    this.definitions = definitions;
    this.terms = terms;
    this.loops = loops;
  }

  /** A bound on a loop's rounds, {@link Loops#MANY} or {@link Loops#ENDLESS}. */
  int rounds(int header) {
    int least = Loops.ENDLESS;
    for (Exit exit : regularExits(header)) {
      if (exit.leaves(exit.condition())) {
        return 1;
      }
      for (Counter counter : counters(header, exit)) {
        int round = firstToLeave(counter, exit, false);
        least =
            Math.min(
                least,
                round > 0 ? round : leavesInTheEnd(counter, exit) ? Loops.MANY : Loops.ENDLESS);
      }
    }
    return least;
  }

  /** A loop's exact count, if it is small and rests on constants alone. */
  Optional<Trips> trips(int header) {
    for (Exit exit : regularExits(header)) {
      for (Counter counter : counters(header, exit)) {
        int round = firstToLeave(counter, exit, true);
        if (round > 0) {
          int sequel = flow.successors(exit.branch())[exit.whenTrue() ? 0 : 1];
          return Optional.of(new Trips(exit.branch(), sequel, round - 1));
        }
      }
    }
    return Optional.empty();
  }

  /** The ways out of a loop that are tested in every round. */
  private List<Exit> regularExits(int header) {
    List<Exit> exits = new ArrayList<>();
    for (int id : loops.exits(header)) {
      if (flow.action(id) instanceof Action.Branch branch && loops.isInEveryRound(id, header)) {
        boolean whenTrue = !loops.contains(header, flow.successors(id)[0]);
        exits.add(new Exit(id, terms.of(id, branch.condition()), whenTrue));
      }
    }
    return exits;
  }

  /** The registers in an exit's condition that every round changes in the same way. */
  private List<Counter> counters(int header, Exit exit) {
    List<Counter> counters = new ArrayList<>();
    int[] from = flow.predecessors(header);
    for (int value : Terms.unknowns(exit.condition())) {
      if (!definitions.isMerge(value) || definitions.site(value) != header) {
        continue;
      }
      int[] values = definitions.merged(value);
      Set<Expr> firsts = new HashSet<>();
      Set<Expr> nexts = new HashSet<>();
      for (int i = 0; i < values.length; i++) {
        boolean back = i < from.length && loops.contains(header, from[i]);
        (back ? nexts : firsts).add(terms.ofValue(values[i]));
      }
      Expr.Constant first =
          firsts.size() == 1 && firsts.iterator().next() instanceof Expr.Constant only
              ? only
              : null;
      if (nexts.size() == 1) {
        counters.add(new Counter(value, first, nexts.iterator().next()));
      }
    }
    return counters;
  }

  /** The first round that surely leaves, or 0; if {@code exact}, all before it surely stay. */
  private static int firstToLeave(Counter counter, Exit exit, boolean exact) {
    Expr now = counter.first();
    for (int round = 1; round <= COUNTED_ROUNDS && now instanceof Expr.Constant value; round++) {
      Expr outcome = at(exit.condition(), counter.value(), value.value());
      if (exit.leaves(outcome)) {
        return round;
      }
      if (exact && !(outcome instanceof Expr.Constant)) {
        return 0;
      }
      now = at(counter.next(), counter.value(), value.value());
    }
    return 0;
  }

  private static boolean leavesInTheEnd(Counter moving, Exit exit) {
    int counter = moving.value();
    Expr.Constant first = moving.first();
    Expr next = moving.next();
    Scalar type =
        next instanceof Expr.Convert convert
            ? convert.to()
            : next instanceof Expr.Binary binary ? binary.type() : null;
    if (type == null
        || !isSum(next, counter, type)
        || !(at(next, counter, 0) instanceof Expr.Constant stride)
        || stride.value() == 0) {
      return false;
    }
    long fixedBits = Long.lowestOneBit(stride.value()) - 1;
    if (first == null && fixedBits != 0) {
      return false;
    }
    long residue = first == null ? 0 : first.value() & fixedBits;
    List<Long> landmarks = new ArrayList<>(List.of(0L, 1L << (Byte.SIZE * type.bytes() - 1)));
    exit.condition()
        .walk(
            part -> {
              if (part instanceof Expr.Constant constant) {
                landmarks.add(constant.value());
              }
            });
    for (long landmark : landmarks) {
      for (int side = -1; side <= 1; side++) {
        long value = type.wrap((landmark & ~fixedBits | residue) + side * (fixedBits + 1));
        if (exit.leaves(at(exit.condition(), counter, value))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a term is the counter plus a constant, in integers no narrower than the type. */
  private static boolean isSum(Expr term, int counter, Scalar type) {
    if (term instanceof Expr.Convert convert) {
      return covers(convert.to(), type)
          && covers(convert.from(), type)
          && isSum(convert.value(), counter, type);
    }
    if (term instanceof Expr.Binary binary) {
      return (binary.operator() == Operator.ADD || binary.operator() == Operator.SUBTRACT)
          && covers(binary.type(), type)
          && binary.right() instanceof Expr.Constant
          && isSum(binary.left(), counter, type);
    }
    return term instanceof Expr.Register register && register.index() == counter;
  }

  private static boolean covers(Scalar wide, Scalar narrow) {
    return !wide.isFloating() && wide.bytes() >= narrow.bytes();
  }

  private static Expr at(Expr term, int counter, long value) {
    return Terms.substitute(
        term, register -> register.index() == counter ? new Expr.Constant(value) : register);
  }

  /** A merge at a loop's header, its first value if that is known, and the term of its next. */
  private record Counter(int value, Expr.@Nullable Constant first, Expr next) {}

  /** A branch's condition, and which of its outcomes leaves the loop. */
  private record Exit(int branch, Expr condition, boolean whenTrue) {
    boolean leaves(Expr outcome) {
      return outcome instanceof Expr.Constant constant && (constant.value() != 0) == whenTrue;
    }
  }
}
