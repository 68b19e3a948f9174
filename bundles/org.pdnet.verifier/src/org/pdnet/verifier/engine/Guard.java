package org.pdnet.verifier.engine;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;

/** Runs work on a stack that is deep enough for deeply nested C, and keeps its failures in. */
public final class Guard {
  private static final long STACK_BYTES = 512L << 20;

  private static final long POLL_MILLIS = 50;
  private static final int LATE_POLLS = 15;

  private Guard() {}

  /** Returns the work's result. Any failure becomes a refusal of the file of this name. */
  public static <T> T run(String file, Supplier<T> work) {
    return run(file, work, () -> false, () -> {}).orElseThrow();
  }

  /**
   * The same, but work that goes on for a moment after it should have stopped is left behind. Some
   * of it, such as CDT's parser, looks up seldom.
   */
  static <T> Optional<T> run(String file, Supplier<T> work, Clock clock) {
    return run(file, work, clock::isOver, clock::interrupt);
  }

  private static <T> Optional<T> run(
      String file, Supplier<T> work, BooleanSupplier over, Runnable onInterrupt) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread worker = new Thread(null, task, "PDNet verifier", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    boolean interrupted = false;
    try {
      for (int late = 0; late < LATE_POLLS; ) {
        try {
          return Optional.of(task.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
          late = over.getAsBoolean() ? late + 1 : 0;
        } catch (InterruptedException e) {
          interrupted = true;
          onInterrupt.run();
          worker.interrupt();
        }
      }
      return Optional.empty();
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw cause instanceof Refusal refusal
          ? refusal
          : new Refusal(Location.of(file), explain(cause));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Says what an unexpected failure means to the user. */
  static String explain(Throwable failure) {
    if (System.getenv("PDNET_DEBUG") != null) {
      failure.printStackTrace();
    }
    if (failure instanceof CancellationException) {
      return "cancelled";
    }
    if (failure instanceof OutOfMemoryError) {
      return "the JVM ran out of memory; give it more with -Xmx, or verify a smaller program";
    }
    if (failure instanceof StackOverflowError) {
      return "the program or the formula nests too deeply; split its longest expression";
    }
    StackTraceElement[] frames = failure.getStackTrace();
    String place =
        frames.length == 0
            ? ""
            : " in " + frames[0].getFileName() + ":" + frames[0].getLineNumber();
    return "internal error (" + failure + place + "); please report it with this program";
  }
}
