package org.pdnet.core.arcs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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
    for (int exit : loops.exits(header)) {
      if (flow.action(exit) instanceof Action.Branch branch && isInEveryRound(exit, header)) {
        Expr condition = terms.of(exit, branch.condition());
        Exit test = new Exit(condition, !loops.contains(header, flow.successors(exit)[0]));
        if (test.leaves(condition)) {
          return 1;
        }
        for (int value : Terms.unknowns(condition)) {
          if (definitions.isMerge(value) && definitions.site(value) == header) {
            least = Math.min(least, rounds(header, value, test));
          }
        }
      }
    }
    return least;
  }

  private int rounds(int header, int counter, Exit exit) {
    int[] from = flow.predecessors(header);
    int[] values = definitions.merged(counter);
    Set<Expr> firsts = new HashSet<>();
    Set<Expr> nexts = new HashSet<>();
    for (int i = 0; i < values.length; i++) {
      boolean back = i < from.length && loops.contains(header, from[i]);
      (back ? nexts : firsts).add(terms.ofValue(values[i]));
    }
    if (nexts.size() != 1) {
      return Loops.ENDLESS;
    }
    Expr next = nexts.iterator().next();
    Expr.Constant first =
        firsts.size() == 1 && firsts.iterator().next() instanceof Expr.Constant only ? only : null;
    Expr now = first;
    for (int round = 1; round <= COUNTED_ROUNDS && now instanceof Expr.Constant value; round++) {
      if (exit.leaves(at(exit.condition(), counter, value.value()))) {
        return round;
      }
      now = at(next, counter, value.value());
    }
    return leavesInTheEnd(counter, first, next, exit) ? Loops.MANY : Loops.ENDLESS;
  }

  private static boolean leavesInTheEnd(
      int counter, Expr.@Nullable Constant first, Expr next, Exit exit) {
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

  private boolean isInEveryRound(int branch, int header) {
    for (int from : flow.predecessors(header)) {
      if (loops.contains(header, from) && !flow.dominators().dominates(branch, from)) {
        return false;
      }
    }
    return true;
  }

  /** A branch's condition, and which of its outcomes leaves the loop. */
  private record Exit(Expr condition, boolean whenTrue) {
    boolean leaves(Expr outcome) {
      return outcome instanceof Expr.Constant constant && (constant.value() != 0) == whenTrue;
    }
  }
}
