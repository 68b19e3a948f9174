package org.pdnet.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;

/** Tells listeners, on the UI thread, that something has changed. A burst is told once. */
public final class Signal {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final AtomicBoolean pending = new AtomicBoolean();

  /** Adds a listener. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** Removes a listener. */
  public void forget(Runnable listener) {
    listeners.remove(listener);
  }

  /** May be called from any thread. */
  public void raise() {
    if (pending.compareAndSet(false, true)) {
      Plugin.onUiThread(
          () -> {
            pending.set(false);
            listeners.forEach(Runnable::run);
          });
    }
  }
}
