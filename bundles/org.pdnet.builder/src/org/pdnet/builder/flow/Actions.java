package org.pdnet.builder.flow;

import java.util.ArrayList;
import java.util.List;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Transition.Kind;

/** What all the passes ask of any action. */
final class Actions {
  private Actions() {}

  static Kind kindOf(Action action) {
    if (action instanceof Action.Branch) {
      return Kind.BRANCH;
    } else if (action instanceof Action.Lock) {
      return Kind.LOCK;
    } else if (action instanceof Action.Unlock) {
      return Kind.UNLOCK;
    } else if (action instanceof Action.Signal) {
      return Kind.SIGNAL;
    } else if (action instanceof Action.Enqueue
        || action instanceof Action.Wake
        || action instanceof Action.Await) {
      return Kind.WAIT;
    } else if (synchronises(action) || action instanceof Action.Exit) {
      return Kind.THREAD;
    } else if (action instanceof Action.Call) {
      return Kind.CALL;
    } else if (action instanceof Action.Return) {
      return Kind.RETURN;
    }
    return action instanceof Action.Defining || !action.operands().isEmpty()
        ? Kind.ASSIGN
        : Kind.JUMP;
  }

  static boolean synchronises(Action action) {
    return action instanceof Action.Lock
        || action instanceof Action.Unlock
        || action instanceof Action.Signal
        || action instanceof Action.Enqueue
        || action instanceof Action.Wake
        || action instanceof Action.Await
        || action instanceof Action.Spawn
        || action instanceof Action.Join
        || action instanceof Action.Detach
        || action instanceof Action.BeginAtomic;
  }

  /** The pointers to the memory that it touches, but for locks and condition variables. */
  static List<Expr> addresses(Action action) {
    if (action instanceof Action.Copy copy) {
      return List.of(copy.to(), copy.from());
    }
    boolean touches =
        action instanceof Action.Load
            || action instanceof Action.Store
            || action instanceof Action.Fill
            || action instanceof Action.Forget
            || action instanceof Action.Release
            || action instanceof Action.Free
            || action instanceof Action.BlockSize;
    return touches ? List.of(action.operands().get(0)) : List.of();
  }

  /** The registers that it reads, once for each time. */
  static List<Register> reads(Action action) {
    List<Register> registers = new ArrayList<>();
    for (Expr operand : action.operands()) {
      Exprs.addRegisters(operand, registers);
    }
    if (action instanceof Action.Await await) {
      Exprs.addRegisters(await.subject(), registers);
    }
    return registers;
  }

  /** The same action, reading other things in place of its registers. */
  static Action substitute(Action action, Exprs exprs, Exprs.Substitution registers) {
    if (action.operands().isEmpty()) {
      return action;
    } else if (action instanceof Action.Await await) {
      return new Action.Await(
          exprs.substitute(await.condition(), registers),
          exprs.substitute(await.subject(), registers));
    }
    List<Expr> operands = new ArrayList<>(action.operands().size());
    for (Expr operand : action.operands()) {
      operands.add(exprs.substitute(operand, registers));
    }
    return action instanceof Action.Defining defining
        ? with(defining, defining.target(), operands)
        : with(action, operands);
  }

  private static Action with(Action action, List<Expr> operands) {
    Expr first = operands.get(0);
    if (action instanceof Action.Branch) {
      return new Action.Branch(first);
    } else if (action instanceof Action.Store store) {
      return new Action.Store(first, operands.get(1), store.access());
    } else if (action instanceof Action.Copy) {
      return new Action.Copy(first, operands.get(1), operands.get(2));
    } else if (action instanceof Action.Fill) {
      return new Action.Fill(first, operands.get(1), operands.get(2));
    } else if (action instanceof Action.Release) {
      return new Action.Release(first);
    } else if (action instanceof Action.Forget) {
      return new Action.Forget(first);
    } else if (action instanceof Action.Free) {
      return new Action.Free(first);
    } else if (action instanceof Action.Return) {
      return new Action.Return(first);
    } else if (action instanceof Action.Exit) {
      return new Action.Exit(first);
    } else if (action instanceof Action.Detach) {
      return new Action.Detach(first);
    } else if (action instanceof Action.Enqueue) {
      return new Action.Enqueue(first);
    }
    return new Action.Signal(first, ((Action.Signal) action).all());
  }

  /** The same action, with another target and other operands. */
  static Action with(Action.Defining action, Register target, List<Expr> operands) {
    if (action instanceof Action.Assign) {
      return new Action.Assign(target, operands.get(0));
    } else if (action instanceof Action.Load load) {
      return new Action.Load(target, operands.get(0), load.access());
    } else if (action instanceof Action.Choose choose) {
      return new Action.Choose(target, choose.type(), choose.domain());
    } else if (action instanceof Action.Allocate allocate) {
      return new Action.Allocate(target, allocate.place(), operands.get(0), allocate.zeroed());
    } else if (action instanceof Action.Call call) {
      return new Action.Call(target, call.routine(), List.copyOf(operands));
    } else if (action instanceof Action.Spawn spawn) {
      return new Action.Spawn(target, spawn.routine(), List.copyOf(operands));
    } else if (action instanceof Action.Lock lock) {
      return new Action.Lock(target, operands.get(0), lock.waits());
    } else if (action instanceof Action.Unlock) {
      return new Action.Unlock(target, operands.get(0));
    } else if (action instanceof Action.Wake wake) {
      return new Action.Wake(target, operands.get(0), wake.timed());
    } else if (action instanceof Action.Join) {
      return new Action.Join(target, operands.get(0));
    } else if (action instanceof Action.BlockSize) {
      return new Action.BlockSize(target, operands.get(0));
    } else if (action instanceof Action.SameAddress) {
      return new Action.SameAddress(target, operands.get(0), operands.get(1));
    }
    return new Action.Self(target);
  }

  /** The draft that it calls or spawns, or -1. */
  static int routine(Action action) {
    if (action instanceof Action.Call call) {
      return call.routine();
    }
    return action instanceof Action.Spawn spawn ? spawn.routine() : -1;
  }
}
