package org.pdnet.builder.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Operator;
import org.pdnet.core.net.Transition.Kind;
import org.pdnet.core.type.Scalar;

/**
 * Narrows an input that the next assumption bounds by other locals, as in {@code assume(i < n)}.
 * Whenever those are small, the values beyond them take one same way to the end of the run, and one
 * stands for all. Constant bounds are left to the slicer.
 */
final class Bounds implements Exprs.Substitution {
  private static final long SMALL = 255;
  private static final int FARTHEST = 64;

  private final Exprs exprs;
  private final Action.Choose input;

  /** What registers have been given since the input, in terms of what they held then. */
  private final Map<Integer, Expr> values = new HashMap<>();

  /** That everything is small which the input has been compared with. */
  private Expr small = Expr.ONE;

  private boolean boundedAbove;
  private boolean boundedBelow;

  private Bounds(Exprs exprs, Action.Choose input) {
    this.exprs = exprs;
    this.input = input;
    boundedBelow = !input.type().isSigned();
  }

  static void narrow(Draft draft, Exprs exprs) {
    List<Node> old = List.copyOf(draft.nodes);
    draft.nodes.clear();
    for (Node node : old) {
      draft.nodes.add(node);
      if (node.action instanceof Action.Choose input
          && !input.type().isFloating()
          && !input.domain().complete()
          && input.domain().min() <= 0
          && input.domain().max() > SMALL) {
        Bounds bounds = new Bounds(exprs, input);
        if (bounds.follow(node.next.get(0)) && !Exprs.isFixed(bounds.small)) {
          bounds.split(node, draft);
        }
      }
    }
    if (draft.nodes.size() > old.size()) {
      draft.prune();
    }
  }

  @Override
  public Expr of(Register register) {
    return values.getOrDefault(register.index(), register);
  }

  /** Whether the input is bounded on both sides before anything else is done with it. */
  private boolean follow(Node first) {
    Node node = first;
    for (int i = 0; i < FARTHEST && !(boundedAbove && boundedBelow); i++) {
      Action action = Actions.substitute(node.action, exprs, this);
      int way = 0;
      if (action instanceof Action.Branch branch) {
        way = ends(node.next.get(0)) ? 1 : 0;
        if (!ends(node.next.get(1 - way)) || !onlyCompares(branch.condition())) {
          return false;
        }
        assume(branch.condition(), way == 0);
      } else if (action instanceof Action.Assign assign
          && Exprs.size(assign.value()) < Exprs.LONGEST) {
        values.put(assign.target().index(), assign.value());
      } else if (!node.isSkip()) {
        return false;
      }
      node = node.next.get(way);
    }
    return boundedAbove && boundedBelow;
  }

  private static boolean ends(Node first) {
    Node node = first;
    for (int i = 0; i < FARTHEST && (node.isSkip() || node.action instanceof Action.Assign); i++) {
      node = node.next.get(0);
    }
    return node.action instanceof Action.Discard || node.action instanceof Action.Halt;
  }

  /** Whether an expression does nothing with the input but compare it. Notes with what. */
  private boolean onlyCompares(Expr expr) {
    if (expr instanceof Expr.Binary test
        && test.operator().compares()
        && (isInput(test.left()) || isInput(test.right()))) {
      Scalar type = test.type();
      Expr other = isInput(test.left()) ? test.right() : test.left();
      Expr least = new Expr.Constant(type.isSigned() ? -SMALL : 0);
      for (Expr within :
          List.of(
              exprs.binary(Operator.LESS_OR_EQUAL, type, least, other),
              exprs.binary(Operator.LESS_OR_EQUAL, type, other, new Expr.Constant(SMALL)))) {
        small =
            Exprs.isFixed(within)
                ? exprs.select(within, small, Expr.ZERO)
                : exprs.select(small, within, Expr.ZERO);
      }
      List<Register> registers = new ArrayList<>();
      Exprs.addRegisters(other, registers);
      return !registers.contains(input.target());
    }
    return !expr.equals(input.target()) && expr.operands().stream().allMatch(this::onlyCompares);
  }

  /** As an unsigned number, a negative input is just one more that is too large. */
  private boolean isInput(Expr expr) {
    return expr.equals(input.target())
        || expr instanceof Expr.Convert convert
            && convert.value().equals(input.target())
            && !convert.to().isFloating()
            && !convert.to().isSigned()
            && convert.to().bytes() >= input.type().bytes();
  }

  private void assume(Expr condition, boolean truth) {
    if (condition instanceof Expr.Select select) {
      if (isNever(select.otherwise(), truth)) {
        assume(select.condition(), true);
        assume(select.then(), truth);
      } else if (isNever(select.then(), truth)) {
        assume(select.condition(), false);
        assume(select.otherwise(), truth);
      }
    } else if (condition instanceof Expr.Binary test && !test.type().isFloating()) {
      Operator operator = test.operator();
      if (operator == Operator.LESS || operator == Operator.LESS_OR_EQUAL) {
        Expr low = truth ? test.left() : test.right();
        Expr high = truth ? test.right() : test.left();
        boundedAbove |= isInput(low);
        boundedBelow |=
            isInput(low) && low instanceof Expr.Convert
                || high.equals(input.target()) && test.type().isSigned();
      } else if (operator.compares() && test.right().equals(Expr.ZERO)) {
        assume(test.left(), truth == (operator == Operator.NOT_EQUAL));
      }
    }
  }

  private static boolean isNever(Expr value, boolean truth) {
    return value instanceof Expr.Constant constant && (constant.value() != 0) != truth;
  }

  /** Turns the input into a test of its bounds, which leads to a narrow choice or the wide one. */
  private void split(Node node, Draft draft) {
    long least = input.type().isSigned() ? Math.max(input.domain().min(), -SMALL - 1) : 0;
    Domain narrow = Domain.between(least, SMALL + 1);
    List<Node> choices =
        List.of(
            node.beside(new Action.Choose(input.target(), input.type(), narrow)),
            node.beside(input));
    choices.forEach(choice -> choice.next.addAll(node.next));
    draft.nodes.addAll(choices);
    node.action = new Action.Branch(small);
    node.kind = Kind.BRANCH;
    node.next.clear();
    node.next.addAll(choices);
  }
}
