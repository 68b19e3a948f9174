package org.pdnet.ui.replay;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.pdnet.ui.Plugin;

/** Runs work in the background and shows its result, unless newer work has been asked for since. */
final class Latest {
  private final AtomicReference<Runnable> wanted = new AtomicReference<>(() -> {});
  private final Control owner;
  private final Job job;

  Latest(String name, Control owner) {
    this.owner = owner;
    job = Plugin.job(name, monitor -> wanted.get().run());
    job.setSystem(true);
    job.setPriority(Job.INTERACTIVE);
  }

  <T> void run(Supplier<T> work, Consumer<T> show) {
    wanted.set(
        new Runnable() {
          @Override
          public void run() {
            T result = work.get();
            Plugin.onUiThread(() -> deliver(this, () -> show.accept(result)));
          }
        });
    job.schedule();
  }

  void cancel() {
    wanted.set(() -> {});
  }

  private void deliver(Runnable work, Runnable show) {
    if (!owner.isDisposed() && wanted.compareAndSet(work, () -> {})) {
      show.run();
    }
  }
}
