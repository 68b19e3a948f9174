package org.pdnet.checker.code;

import java.util.List;
import org.pdnet.core.net.Action;

/** The kinds of {@link Action}, so that running one is a switch and not a chain of type tests. */
public enum Op {
  SKIP(Action.Skip.class),
  ASSIGN(Action.Assign.class),
  BRANCH(Action.Branch.class),
  ALARM(Action.Alarm.class),
  CHOOSE(Action.Choose.class),
  LOAD(Action.Load.class),
  STORE(Action.Store.class),
  COPY(Action.Copy.class),
  FILL(Action.Fill.class),
  FORGET(Action.Forget.class),
  ALLOCATE(Action.Allocate.class),
  RELEASE(Action.Release.class),
  FREE(Action.Free.class),
  BLOCK_SIZE(Action.BlockSize.class),
  SAME_ADDRESS(Action.SameAddress.class),
  CALL(Action.Call.class),
  RETURN(Action.Return.class),
  SPAWN(Action.Spawn.class),
  SELF(Action.Self.class),
  EXIT(Action.Exit.class),
  JOIN(Action.Join.class),
  DETACH(Action.Detach.class),
  LOCK(Action.Lock.class),
  UNLOCK(Action.Unlock.class),
  ENQUEUE(Action.Enqueue.class),
  WAKE(Action.Wake.class),
  SIGNAL(Action.Signal.class),
  AWAIT(Action.Await.class),
  BEGIN_ATOMIC(Action.BeginAtomic.class),
  END_ATOMIC(Action.EndAtomic.class),
  HALT(Action.Halt.class),
  DISCARD(Action.Discard.class),
  FAIL(Action.Fail.class),
  UNSUPPORTED(Action.Unsupported.class);

  private static final List<Op> ALL = List.of(values());

  private final Class<? extends Action> action;

  Op(Class<? extends Action> action) {
    this.action = action;
  }

  static Op of(Action action) {
    for (Op op : ALL) {
      if (op.action == action.getClass()) {
        return op;
      }
    }
    throw new IllegalArgumentException("the checker cannot run " + action);
  }

  /** Whether it touches nothing but registers. */
  boolean isLocal() {
    return this == SKIP || this == ASSIGN || this == BRANCH || this == ALARM;
  }

  /** Whether other threads can change where it leads, or whether it blocks. */
  boolean listens() {
    return switch (this) {
      case LOAD, BLOCK_SIZE, SAME_ADDRESS, JOIN, LOCK, UNLOCK, WAKE, AWAIT -> true;
      default -> false;
    };
  }
}
