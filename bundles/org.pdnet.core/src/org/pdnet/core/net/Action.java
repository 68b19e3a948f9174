package org.pdnet.core.net;

import java.util.List;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.type.Scalar;

/**
 * What a transition does. Unless it says otherwise, control then goes to the only next transition.
 *
 * <p>An access through a null or dangling pointer, or out of its object's bounds, is a {@link
 * RuntimeError}. Each bit of memory is 0, 1 or indeterminate. Some actions <em>block</em> or
 * <em>take a choice</em>: see {@link Transition} and {@code Move}.
 */
public sealed interface Action {
  /** The expressions that it evaluates. */
  default List<Expr> operands() {
    return List.of();
  }

  /** An action that sets a register. */
  sealed interface Defining extends Action {
    /** The register that it sets. */
    Register target();
  }

  /** Nothing. */
  record Skip() implements Action {}

  /** Sets a register. */
  record Assign(Register target, Expr value) implements Defining {
    @Override
    public List<Expr> operands() {
      return List.of(value);
    }
  }

  /** Goes to the first next transition unless the condition is 0, and else to the second. */
  record Branch(Expr condition) implements Action {
    @Override
    public List<Expr> operands() {
      return List.of(condition);
    }
  }

  /** An input. Takes a choice: the value. */
  record Choose(Register target, Scalar type, Domain domain) implements Defining {}

  /**
   * Reads memory. If a bit of the value is indeterminate it takes a choice: a value, whose bits
   * fill in the indeterminate ones for good. That filling is no write for races.
   */
  record Load(Register target, Expr address, Access access) implements Defining {
    @Override
    public List<Expr> operands() {
      return List.of(address);
    }
  }

  /** Writes memory. */
  record Store(Expr address, Expr value, Access access) implements Action {
    @Override
    public List<Expr> operands() {
      return List.of(address, value);
    }
  }

  /** As {@code memmove}; indeterminate bits stay so. With no bytes it touches nothing. */
  record Copy(Expr to, Expr from, Expr bytes) implements Action {
    @Override
    public List<Expr> operands() {
      return List.of(to, from, bytes);
    }
  }

  /** As {@code memset}. With no bytes it touches nothing. */
  record Fill(Expr to, Expr value, Expr bytes) implements Action {
    @Override
    public List<Expr> operands() {
      return List.of(to, value, bytes);
    }
  }

  /**
   * A write that makes an object indeterminate from the address to its end. It does nothing where
   * the address is not inside a live, writable object.
   */
  record Forget(Expr address) implements Action {
    @Override
    public List<Expr> operands() {
      return List.of(address);
    }
  }

  /**
   * Makes an object of a stack or heap place, all zero or all indeterminate. A dead object's number
   * is used again only once nothing points to it, so a dangling pointer stays dangling.
   */
  record Allocate(Register target, Place place, Expr bytes, boolean zeroed) implements Defining {
    @Override
    public List<Expr> operands() {
      return List.of(bytes);
    }
  }

  /** Ends the life of a stack object of this thread; does nothing for any other address. */
  record Release(Expr address) implements Action {
    @Override
    public List<Expr> operands() {
      return List.of(address);
    }
  }

  /** As {@code free}: anything but null or the start of a live heap block is a bad free. */
  record Free(Expr address) implements Action {
    @Override
    public List<Expr> operands() {
      return List.of(address);
    }
  }

  /** The size of a heap block, for {@code realloc}; a bad free unless it starts a live one. */
  record BlockSize(Register target, Expr address) implements Defining {
    @Override
    public List<Expr> operands() {
      return List.of(address);
    }
  }

  /**
   * Whether two pointers are equal, in a program that frees. Where one names a dead heap block and
   * the other a live one, a real allocator may have reused the address, so the run is undecided.
   */
  record SameAddress(Register target, Expr left, Expr right) implements Defining {
    @Override
    public List<Expr> operands() {
      return List.of(left, right);
    }
  }

  /** Activates a routine, with the arguments in its first registers, and takes its result. */
  record Call(Register target, int routine, List<Expr> arguments) implements Defining {
    @Override
    public List<Expr> operands() {
      return arguments;
    }
  }

  /** Goes back to the caller; has no next. A thread's first routine never returns: it exits. */
  record Return(Expr value) implements Action {
    @Override
    public List<Expr> operands() {
      return List.of(value);
    }
  }

  /** Starts a thread at a routine's entry. Its handle is a small number above 0, and opaque. */
  record Spawn(Register target, int routine, List<Expr> arguments) implements Defining {
    @Override
    public List<Expr> operands() {
      return arguments;
    }
  }

  /** This thread's handle. */
  record Self(Register target) implements Defining {}

  /**
   * Ends this thread and releases its stack objects; has no next. The last thread's exit ends the
   * run. A handle may be used again once its thread has exited and is joined or detached, unless it
   * still holds a mutex.
   */
  record Exit(Expr value) implements Action {
    @Override
    public List<Expr> operands() {
      return List.of(value);
    }
  }

  /**
   * Blocks until a thread has exited, and takes its value. The run is undecided if the handle names
   * no thread, or one that is joined or detached.
   */
  record Join(Register target, Expr handle) implements Defining {
    @Override
    public List<Expr> operands() {
      return List.of(handle);
    }
  }

  /** Detaches a thread. The run is undecided for the same handles as with {@link Join}. */
  record Detach(Expr handle) implements Action {
    @Override
    public List<Expr> operands() {
      return List.of(handle);
    }
  }

  /** Takes a {@link Mutex}, giving 0 or an error number. It blocks only if it {@code waits}. */
  record Lock(Register target, Expr mutex, boolean waits) implements Defining {
    @Override
    public List<Expr> operands() {
      return List.of(mutex);
    }
  }

  /** Gives up a {@link Mutex}, giving 0 or an error number. */
  record Unlock(Register target, Expr mutex) implements Defining {
    @Override
    public List<Expr> operands() {
      return List.of(mutex);
    }
  }

  /**
   * Joins the waiters of a condition variable: with an unlock in the same step, the paper's first
   * wait transition. Waiters are kept apart from memory, by address; the variable's first byte must
   * be a valid one, but is never read.
   */
  record Enqueue(Expr condition) implements Action {
    @Override
    public List<Expr> operands() {
      return List.of(condition);
    }
  }

  /**
   * The second wait transition. Gives 0 once a signal has taken this thread off the waiters, and
   * never looks at the variable, which may be gone by then. Until then it takes a choice, leaves
   * the waiters, and gives the choice: {@link #SPURIOUS} if such wake-ups are on, or {@link
   * #TIMED_OUT} if it is {@code timed}. With neither it blocks.
   */
  record Wake(Register target, Expr condition, boolean timed) implements Defining {
    /** The choice of waking for no reason. It never counts as enabled. */
    public static final long SPURIOUS = 0;

    /** The choice of timing out. */
    public static final long TIMED_OUT = 1;

    @Override
    public List<Expr> operands() {
      return List.of(condition);
    }
  }

  /**
   * Takes {@code all} waiters off a condition variable, or one. For one, and only if there is any,
   * it takes a choice: that thread's number.
   */
  record Signal(Expr condition, boolean all) implements Action {
    @Override
    public List<Expr> operands() {
      return List.of(condition);
    }
  }

  /** Blocks while the condition is 0. The {@code subject} only tells users what is waited for. */
  record Await(Expr condition, Expr subject) implements Action {
    @Override
    public List<Expr> operands() {
      return List.of(condition);
    }
  }

  /** Opens an atomic section of the user's. Sections nest, and close when the thread exits. */
  record BeginAtomic() implements Action {}

  /** Closes the innermost atomic section, if there is one. */
  record EndAtomic() implements Action {}

  /**
   * Violates the {@code assertions} check, and is otherwise nothing. A failed assert then halts.
   */
  record Alarm(String message) implements Action {}

  /** Ends every thread; has no next. Memory keeps its values. */
  record Halt() implements Action {}

  /** A failed assumption: this is no run. Has no next. */
  record Discard() implements Action {}

  /** A runtime error that the builder tests for itself. Has no next. */
  record Fail(RuntimeError error, String message) implements Action {}

  /** Something that has no model: a run that gets here is undecided. Has no next. */
  record Unsupported(String reason) implements Action {}
}
