package org.pdnet.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pdnet.verifier.Monitor;

/** Lets Ctrl-C end the wait for work that takes no monitor, such as slicing or drawing a net. */
final class Cancellable {
  private static final long POLL_MILLIS = 50;

  private Cancellable() {}

  /**
   * Returns the result of work that prints nothing, since it may be left behind.
   *
   * @throws CancellationException soon after the monitor is cancelled
   */
  static <T> T await(Callable<T> work, Monitor monitor) throws IOException {
    FutureTask<T> task = new FutureTask<>(work);
    Thread worker = new Thread(task, "PDNet command");
    worker.setDaemon(true);
    worker.start();
    try {
      while (!monitor.isCancelled()) {
        try {
          return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException expected) {
          // Time to ask the monitor again.
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException exception) {
        throw exception;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IOException(e.getCause());
    }
    task.cancel(true);
    throw new CancellationException();
  }
}
