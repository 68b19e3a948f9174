package org.pdnet.checker.step;

import java.util.List;
import org.pdnet.checker.code.Instruction;
import org.pdnet.checker.code.Segment;
import org.pdnet.checker.code.Segments;
import org.pdnet.checker.code.Term;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Limits;
import org.pdnet.core.net.Routine;

/** Fires one thread's transitions, a step at a time. */
final class Machine {
  /** How many transitions go by between looks at the clock. */
  private static final int POLL = 1 << 10;

  private final Instruction[] code;
  private final List<Routine> routines;
  private final Context context;
  private final Attempt attempt;
  private final Memory memory;
  private final Lifetimes lifetimes;
  private final Threads threads;
  private final Synchronisation synchronisation;
  private final Segments segments;
  private final Runnable poll;
  private final int[] noFuel = {0};
  private int fired;

  Machine(
      Model model,
      Context context,
      Attempt attempt,
      Overlay overlay,
      Segments segments,
      Runnable poll) {
    this.context = context;
    this.attempt = attempt;
    this.segments = segments;
    this.poll = poll;
    code = model.program.code();
    routines = model.program.net().routines();
    Words words = new Words(model.universe, overlay, attempt);
    memory = new Memory(model, context, attempt, words);
    lifetimes = new Lifetimes(model.universe, context, attempt, overlay, words, memory);
    threads = new Threads(model, context, attempt, words, lifetimes);
    synchronisation = new Synchronisation(model, context, attempt, words, memory);
  }

  /**
   * Takes a step, or stops in it, which the attempt then says.
   *
   * @param fuel how many quiet steps compiled code may take after it; counts down
   */
  void step(int[] fuel) {
    int length = 0;
    do {
      Instruction instruction = code[context.at];
      Segment segment = instruction.isPure() ? segments.at(context.at) : null;
      if (segment == null) {
        fire(instruction);
      } else {
        int[] allowed = attempt.atomicDepth == 0 ? fuel : noFuel;
        context.at = segment.run(context.registers, context.base, context.at, allowed);
      }
      if (++fired % POLL == 0) {
        poll.run();
      }
      if (++length > Limits.STEP_TRANSITIONS) {
        throw Trouble.limit(Limits.ENDLESS_STEP);
      }
    } while (attempt.stop == Attempt.Stop.NONE
        && (attempt.atomicDepth > 0 || !code[context.at].startsStep));
  }

  private void fire(Instruction instruction) {
    attempt.fired |= instruction.fires();
    if (instruction.isForbidden()) {
      attempt.end(Attempt.Stop.VIOLATED);
      return;
    }
    Term[] operands = instruction.operands;
    long first = operands.length > 0 ? context.value(operands[0]) : 0;
    switch (instruction.op) {
      case BRANCH -> context.at = first != 0 ? instruction.next : instruction.otherwise;
      case CALL ->
          context.call(instruction, routines.get(((Action.Call) instruction.action).routine()));
      case RETURN -> context.leave(first);
      case SKIP, ALARM -> context.at = instruction.next;
      case ASSIGN -> define(instruction, first);
      default -> {
        if (instruction.target >= 0) {
          define(instruction, compute(instruction, first));
        } else {
          perform(instruction, first);
          context.at = attempt.stop == Attempt.Stop.NONE ? instruction.next : context.at;
        }
      }
    }
  }

  private void define(Instruction instruction, long value) {
    context.set(instruction.target, value);
    context.at = instruction.next;
  }

  private long compute(Instruction instruction, long first) {
    Action action = instruction.action;
    return switch (instruction.op) {
      case LOAD -> memory.load(first, ((Action.Load) action).access());
      case CHOOSE -> choose(((Action.Choose) action).domain(), instruction.needed);
      case ALLOCATE -> lifetimes.allocate((Action.Allocate) action, first);
      case BLOCK_SIZE -> lifetimes.blockSize(first);
      case SAME_ADDRESS -> lifetimes.sameAddress(first, operand(instruction, 1));
      case SPAWN -> threads.spawn(instruction, routines.get(((Action.Spawn) action).routine()));
      case SELF -> context.self();
      case JOIN -> threads.join(first);
      case LOCK -> synchronisation.lock(first, ((Action.Lock) action).waits());
      case UNLOCK -> synchronisation.unlock(first);
      case WAKE -> synchronisation.wake(first, ((Action.Wake) action).timed());
      default -> throw new IllegalStateException(instruction.op + " gives no value");
    };
  }

  private void perform(Instruction instruction, long first) {
    Action action = instruction.action;
    switch (instruction.op) {
      case STORE ->
          memory.store(first, context.takeStoredValue(), ((Action.Store) action).access());
      case COPY -> memory.copy(first, operand(instruction, 1), operand(instruction, 2));
      case FILL -> memory.fill(first, operand(instruction, 1), operand(instruction, 2));
      case FORGET -> memory.forget(first);
      case RELEASE -> lifetimes.release(first);
      case FREE -> lifetimes.free(first);
      case EXIT -> threads.exit(first);
      case DETACH -> threads.detach(first);
      case ENQUEUE -> synchronisation.enqueue(first);
      case SIGNAL -> synchronisation.signal(first, ((Action.Signal) action).all());
      case AWAIT -> await(first);
      case BEGIN_ATOMIC -> attempt.atomicDepth++;
      case END_ATOMIC -> attempt.atomicDepth = Math.max(0, attempt.atomicDepth - 1);
      case HALT -> attempt.end(Attempt.Stop.HALTED);
      case DISCARD -> attempt.end(Attempt.Stop.DISCARDED);
      case FAIL -> throw new Trouble(((Action.Fail) action).error());
      case UNSUPPORTED -> throw Trouble.unsupported(((Action.Unsupported) action).reason());
      default -> throw new IllegalStateException(instruction.op + " gives a value");
    }
  }

  private void await(long condition) {
    if (condition == 0) {
      attempt.block();
    }
  }

  private long choose(Domain domain, boolean needed) {
    if (needed && !domain.complete()) {
      attempt.sample();
    }
    return attempt.chosen(domain.values().get(attempt.choose(needed ? domain.values().size() : 1)));
  }

  private long operand(Instruction instruction, int index) {
    return context.value(instruction.operands[index]);
  }
}
