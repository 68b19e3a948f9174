package org.pdnet.checker.code;

import java.util.Arrays;
import java.util.List;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Transition;
import org.pdnet.core.type.DataModel;

/** A transition, with all that the checker knows of it in advance. */
public final class Instruction {
  public final Transition transition;
  public final Action action;
  public final Op op;
  public final Term[] operands;
  public final boolean startsStep;

  /** The register that it sets, or -1. */
  public final int target;

  /** Where control goes, or -1. */
  public final int next;

  /** Where a branch goes when its condition is 0. */
  public final int otherwise;

  /** The registers whose values can still matter here, in order. */
  public final int[] live;

  /** The registers whose values can matter afterwards, but for its own target. */
  public final int[] surviving;

  /** Whether the value that it gives its target can matter. */
  public final boolean needed;

  /**
   * The registers that a thread keeps while it waits here. Before a store it may keep the value to
   * be stored instead of the registers that it is computed from, as many of those give one value.
   */
  public final int[] resting;

  long fires;
  boolean forbidden;
  boolean watched;
  boolean quiet;
  boolean cyclic;

  Instruction(Transition transition, Liveness liveness, DataModel model) {
    this.transition = transition;
    action = transition.action();
    startsStep = transition.startsStep();
    target = action instanceof Action.Defining defining ? defining.target().index() : -1;
    next = transition.next().isEmpty() ? -1 : transition.next().get(0);
    otherwise = transition.next().size() < 2 ? -1 : transition.next().get(1);
    live = liveness.before(transition.id());
    int[] after = liveness.after(transition);
    surviving = Liveness.without(after, target);
    needed = surviving.length < after.length;
    op = action instanceof Action.Assign && !needed ? Op.SKIP : Op.of(action);
    operands = Term.of(op == Op.SKIP ? List.of() : action.operands(), model);
    resting = action instanceof Action.Store store ? restingBefore(store) : live;
  }

  /** Whether a thread that waits here keeps the value to be stored; see {@link #resting}. */
  public boolean keepsValue() {
    return resting.length < live.length;
  }

  /** The atoms, as bits of a letter, that ask whether a next step gets here. */
  public long fires() {
    return fires;
  }

  /** Whether getting here violates the goal. */
  public boolean isForbidden() {
    return forbidden;
  }

  /** Whether a thread that stands here may make an atom true by that. */
  public boolean isWatched() {
    return watched;
  }

  /** Whether the rest of the step from here is sure to be local and invisible. */
  public boolean isQuiet() {
    return quiet;
  }

  /** Whether a thread may come here twice. */
  public boolean isCyclic() {
    return cyclic;
  }

  /** Whether it touches only registers, and means nothing to the goal. */
  public boolean isPure() {
    return op.isLocal() && fires == 0 && !forbidden;
  }

  private int[] restingBefore(Action.Store store) {
    int[] kept = live;
    for (int register : live) {
      if (Arrays.binarySearch(surviving, register) < 0 && !reads(store.address(), register)) {
        kept = Liveness.without(kept, register);
      }
    }
    return kept;
  }

  private static boolean reads(Expr expr, int register) {
    for (Expr operand : expr.operands()) {
      if (reads(operand, register)) {
        return true;
      }
    }
    return expr instanceof Expr.Register it && it.index() == register;
  }
}
