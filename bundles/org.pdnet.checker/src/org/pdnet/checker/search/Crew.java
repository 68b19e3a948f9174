package org.pdnet.checker.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;

/** Threads that work side by side, started when they are first needed. */
final class Crew implements AutoCloseable {
  private final ExecutorService pool =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "PDNet search");
            thread.setDaemon(true);
            return thread;
          });

  /** Starts a task. */
  Future<?> start(Runnable task) {
    return pool.submit(task);
  }

  /** Runs a job once for each of so many workers, the first on this thread, and waits for all. */
  void run(int workers, IntConsumer job) {
    if (workers == 1) {
      job.accept(0);
      return;
    }
    List<Future<?>> others = new ArrayList<>();
    for (int i = 1; i < workers; i++) {
      int worker = i;
      others.add(start(() -> job.accept(worker)));
    }
    try {
      job.accept(0);
    } finally {
      finish(others);
    }
  }

  /** Waits for all of some tasks, and then throws what the first that failed threw. */
  static void finish(List<Future<?>> tasks) {
    Throwable failure = null;
    boolean interrupted = false;
    for (int i = 0; i < tasks.size(); ) {
      try {
        tasks.get(i).get();
        i++;
      } catch (ExecutionException e) {
        failure = failure == null ? e.getCause() : failure;
        i++;
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
