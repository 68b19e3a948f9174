package org.pdnet.builder.flow;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;

/**
 * Replaces each register that only ever gets one fixed value, and folds the branches that this
 * decides. Code behind such a branch counts for nothing, so one pass is enough.
 */
final class Constants implements Exprs.Substitution {
  private final Exprs exprs;
  private final List<List<Node>> readers;

  /** Null until a register is written; then its fixed value or, if it has none, itself. */
  private final @Nullable Expr[] values;

  private final BitSet reached = new BitSet();
  private final Deque<Node> open = new ArrayDeque<>();

  private Constants(Draft draft, Exprs exprs) {
    this.exprs = exprs;
    readers = draft.readers();
    values = new @Nullable Expr[draft.registers];
  }

  static void propagate(Draft draft, Exprs exprs) {
    Constants pass = new Constants(draft, exprs);
    pass.reach(draft.entry());
    while (!pass.open.isEmpty()) {
      pass.visit(pass.open.remove());
    }
    for (Node node : draft.nodes) {
      if (pass.reached.get(node.index)) {
        node.action = Actions.substitute(node.action, exprs, pass);
        if (node.action instanceof Action.Branch branch && Exprs.isFixed(branch.condition())) {
          node.next.remove(exprs.evaluate(branch.condition()) != 0 ? 1 : 0);
          node.action = Node.SKIP;
        }
      }
    }
    draft.prune();
  }

  /** A register that is read before it is written is a parameter, or counts on starting at 0. */
  @Override
  public Expr of(Register register) {
    Expr value = values[register.index()];
    if (value == null) {
      values[register.index()] = register;
      return register;
    }
    return value;
  }

  private void reach(Node node) {
    if (!reached.get(node.index)) {
      reached.set(node.index);
      open.add(node);
    }
  }

  private void visit(Node node) {
    Action action = Actions.substitute(node.action, exprs, this);
    if (action instanceof Action.Branch branch && Exprs.isFixed(branch.condition())) {
      reach(node.next.get(exprs.evaluate(branch.condition()) != 0 ? 0 : 1));
      return;
    }
    if (action instanceof Action.Defining defining) {
      Expr value =
          action instanceof Action.Assign assign && node.role != Node.Role.SHARING_QUERY
              ? assign.value()
              : defining.target();
      boolean fixed = Exprs.isFixed(value) && Exprs.size(value) <= Exprs.LONGEST / 4;
      write(defining.target(), fixed ? value : defining.target());
    }
    for (Node next : node.next) {
      reach(next);
    }
  }

  private void write(Register register, Expr value) {
    Expr old = values[register.index()];
    if (old == null) {
      values[register.index()] = value;
    } else if (!(old instanceof Register) && !same(old, value)) {
      values[register.index()] = register;
      for (Node reader : readers.get(register.index())) {
        if (reached.get(reader.index)) {
          open.add(reader);
        }
      }
    }
  }

  private boolean same(Expr fixed, Expr other) {
    return fixed.getClass() == other.getClass() && exprs.evaluate(fixed) == exprs.evaluate(other);
  }
}
