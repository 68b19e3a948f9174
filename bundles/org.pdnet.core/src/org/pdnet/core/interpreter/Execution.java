package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Limits;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Routine;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Move;

/** One step in progress: the flow of control, and what its actions have in common. */
final class Execution {
  final Marking marking;
  final Token thread;
  final Observer observer;

  private final Net net;
  private final Chooser chooser;
  private final List<Long> choices = new ArrayList<>();
  private final MemoryActions memoryActions;
  private final ThreadActions threadActions;
  private Transition current;
  private int atomicDepth;

  Execution(Marking marking, Token thread, Chooser chooser, Observer observer, boolean spurious) {
    this.marking = marking;
    this.thread = thread;
    this.chooser = chooser;
    this.observer = observer;
    net = marking.net();
    current = net.transition(thread.position);
    memoryActions = new MemoryActions(this);
    threadActions = new ThreadActions(this, memoryActions, spurious);
  }

  Firing run() {
    int mark = marking.journal.begin();
    Ending ending = fireAll();
    if (ending instanceof Ending.Blocked && isAtomic()) {
      ending = Interruption.undefined("a thread blocks inside an atomic section").ending;
    }
    if (ending instanceof Ending.Blocked || ending instanceof Ending.BadChoice) {
      marking.journal.undo(mark);
    } else {
      if (!(ending instanceof Ending.Stepped)) {
        marking.end();
      }
      marking.journal.keep();
    }
    Move move = new Move(thread.number(), List.copyOf(choices));
    return new Firing(ending, current, move, threadActions.wokeSpuriously());
  }

  boolean isAtomic() {
    return atomicDepth > 0;
  }

  private Ending fireAll() {
    thread.save();
    try {
      for (int fired = 0; fired < Limits.STEP_TRANSITIONS; fired++) {
        current = net.transition(thread.position);
        if (observer.stopsBefore(current)) {
          return new Ending.Stopped();
        }
        observer.firing(thread, current);
        fire(current.action());
        if (marking.hasEnded()
            || thread.exited
            || atomicDepth == 0 && net.transition(thread.position).startsStep()) {
          return new Ending.Stepped();
        }
      }
      throw Interruption.limit(Limits.ENDLESS_STEP);
    } catch (Interruption interruption) {
      return interruption.ending;
    }
  }

  private void fire(Action action) {
    if (action instanceof Action.Branch branch) {
      thread.position = current.next().get(value(branch.condition()) != 0 ? 0 : 1);
    } else if (action instanceof Action.Call call) {
      call(call);
    } else if (action instanceof Action.Return leave) {
      leave(value(leave.value()));
    } else if (action instanceof Action.Exit exit) {
      threadActions.exit(value(exit.value()));
    } else if (action instanceof Action.Halt) {
      marking.end();
    } else if (action instanceof Action.Discard) {
      throw new Interruption(new Ending.Discarded());
    } else if (action instanceof Action.Fail fail) {
      throw new Interruption(new Ending.Failed(fail.error(), 0, fail.message()));
    } else if (action instanceof Action.Unsupported unsupported) {
      throw Interruption.undefined(unsupported.reason());
    } else {
      perform(action);
      thread.position = current.next().get(0);
    }
  }

  private void perform(Action action) {
    if (action instanceof Action.Assign assign) {
      set(assign.target(), value(assign.value()));
    } else if (action instanceof Action.Choose input) {
      set(input.target(), choose(input.domain()));
    } else if (action instanceof Action.BeginAtomic) {
      atomicDepth++;
    } else if (action instanceof Action.EndAtomic) {
      atomicDepth = Math.max(0, atomicDepth - 1);
    } else if (!(action instanceof Action.Skip || action instanceof Action.Alarm)
        && !memoryActions.perform(action)
        && !threadActions.perform(action)) {
      throw new IllegalArgumentException("no meaning is defined for " + action);
    }
  }

  private void call(Action.Call call) {
    if (thread.frame.depth() + 1 >= Limits.CALL_DEPTH) {
      throw Interruption.limit(Limits.TOO_DEEP);
    }
    Routine callee = net.routines().get(call.routine());
    thread.frame =
        new Frame(callee, Optional.of(thread.frame), current.id(), values(call.arguments()));
    thread.position = callee.entry();
  }

  private void leave(long result) {
    Transition call = net.transition(thread.frame.call());
    thread.frame = thread.frame.caller().orElseThrow();
    set(((Action.Call) call.action()).target(), result);
    thread.position = call.next().get(0);
  }

  long value(Expr expr) {
    return Expressions.value(expr, marking, thread.frame);
  }

  long[] values(List<Expr> exprs) {
    return exprs.stream().mapToLong(this::value).toArray();
  }

  void set(Expr.Register register, long value) {
    thread.frame.set(register.index(), value, marking.journal);
  }

  long choose(Domain domain) {
    OptionalLong choice = chooser.choose(current, domain);
    if (choice.isEmpty()
        || choice.getAsLong() < domain.min()
        || choice.getAsLong() > domain.max()) {
      throw new Interruption(new Ending.BadChoice());
    }
    choices.add(choice.getAsLong());
    return choice.getAsLong();
  }

  long chooseAmong(List<Long> values) {
    long choice =
        choose(new Domain(Collections.min(values), Collections.max(values), values, true));
    if (!values.contains(choice)) {
      throw new Interruption(new Ending.BadChoice());
    }
    return choice;
  }

  Event event() {
    return new Event(thread.number(), current);
  }

  void touched(Block block, int offset, int bytes, boolean write, boolean atomic) {
    observer.accessed(new Touch(event(), block, offset, bytes, write, atomic || atomicDepth > 0));
  }
}
