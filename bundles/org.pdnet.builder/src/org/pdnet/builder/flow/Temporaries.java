package org.pdnet.builder.flow;

import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;

/** Removes the registers that only carry a value from one transition to another, or nowhere. */
final class Temporaries implements Exprs.Substitution {
  private final Draft draft;
  private final Exprs exprs;
  private final int[] writes;
  private final int[] reads;
  private final @Nullable Expr[] replacements;

  private Temporaries(Draft draft, Exprs exprs) {
    this.draft = draft;
    this.exprs = exprs;
    writes = new int[draft.registers];
    reads = new int[draft.registers];
    replacements = new @Nullable Expr[draft.registers];
  }

  static void remove(Draft draft, Exprs exprs) {
    Temporaries pass = new Temporaries(draft, exprs);
    pass.removeCopies();
    pass.removeUnread();
    Skips.bypass(draft);
    for (Node node : draft.nodes) {
      pass.fuse(node);
    }
  }

  @Override
  public Expr of(Register register) {
    Expr replacement = replacements[register.index()];
    return replacement == null
        ? register
        : replacement instanceof Register next ? of(next) : replacement;
  }

  private boolean isTemporary(Register register) {
    return writes[register.index()] == 1 && !draft.visible.get(register.index());
  }

  /** A register that is written once is written before it is read, so its copy never differs. */
  private void removeCopies() {
    for (Register parameter : draft.parameters) {
      writes[parameter.index()]++;
    }
    for (Node node : draft.nodes) {
      if (node.action instanceof Action.Defining defining) {
        writes[defining.target().index()]++;
      }
    }
    for (Node node : draft.nodes) {
      if (node.action instanceof Action.Assign assign
          && assign.value() instanceof Register source
          && isTemporary(assign.target())
          && writes[source.index()] == 1
          && ((Register) of(source)).index() != assign.target().index()) {
        replacements[assign.target().index()] = source;
        node.action = Node.SKIP;
      }
    }
    for (Node node : draft.nodes) {
      node.action = Actions.substitute(node.action, exprs, this);
      count(node.action, 1);
    }
  }

  private void count(Action action, int change) {
    for (Register register : Actions.reads(action)) {
      reads[register.index()] += change;
    }
  }

  private void removeUnread() {
    for (int i = draft.nodes.size() - 1; i >= 0; i--) {
      Node node = draft.nodes.get(i);
      if (node.action instanceof Action.Assign || node.action instanceof Action.Choose) {
        int target = ((Action.Defining) node.action).target().index();
        if (reads[target] == 0 && !draft.visible.get(target)) {
          count(node.action, -1);
          node.action = Node.SKIP;
        }
      }
    }
  }

  /** Hands a value straight to the next transition, if that is its only reader. */
  private void fuse(Node node) {
    if (!(node.action instanceof Action.Defining first)
        || !isTemporary(first.target())
        || reads[first.target().index()] != 1) {
      return;
    }
    Node next = node.next.get(0);
    int carried = first.target().index();
    if (next.entries > 1) {
      return;
    }
    if (first instanceof Action.Assign assign) {
      replacements[carried] = assign.value();
      Action fused = Actions.substitute(next.action, exprs, this);
      replacements[carried] = null;
      if (reads(next.action, carried) && isShort(fused)) {
        next.action = fused;
        node.action = Node.SKIP;
      }
    } else if (next.action instanceof Action.Assign copy
        && copy.value() instanceof Register source
        && source.index() == carried) {
      node.action = Actions.with(first, copy.target(), first.operands());
      next.action = Node.SKIP;
    }
  }

  private static boolean reads(Action action, int register) {
    for (Register read : Actions.reads(action)) {
      if (read.index() == register) {
        return true;
      }
    }
    return false;
  }

  private static boolean isShort(Action action) {
    for (Expr operand : action.operands()) {
      if (Exprs.size(operand) > Exprs.LONGEST) {
        return false;
      }
    }
    return true;
  }
}
