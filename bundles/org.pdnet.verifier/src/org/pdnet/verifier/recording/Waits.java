package org.pdnet.verifier.recording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pdnet.core.interpreter.Observer;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.interpreter.Touch;
import org.pdnet.core.interpreter.Wait;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.ThreadState;

/**
 * Which threads are blocked, and by what. A thread is asked again only if that may have changed.
 */
final class Waits {
  private final Scene scene;
  private final Map<Token, Probe> probes = new HashMap<>();
  private final Map<Integer, Wait> waits = new TreeMap<>();
  private final List<Touch> writes = new ArrayList<>();
  private boolean anyDeath;

  /** A thread's last known status, and the memory that it rests on. */
  private static final class Probe implements Observer {
    final List<Touch> touches = new ArrayList<>();
    long waitingOn;
    String awaited = "";

    @Override
    public void accessed(Touch touch) {
      touches.add(touch);
    }
  }

  Waits(Scene scene) {
    this.scene = scene;
  }

  /** The blocked threads, by number. */
  Map<Integer, Wait> byThread() {
    return waits;
  }

  void touched(Touch touch) {
    if (touch.write()) {
      writes.add(touch);
    }
  }

  /** The end of an object or of a thread can change what any thread's next step does. */
  void somethingDied() {
    anyDeath = true;
  }

  void ended(Token thread) {
    probes.remove(thread);
    waits.remove(thread.number());
    anyDeath = true;
    String name = scene.naming.thread(thread.number());
    scene.out.accept(new Delta.Status(name, ThreadState.Status.ENDED, ""));
  }

  void update(Collection<Token> threads, Token mover) {
    for (Token thread : threads) {
      Probe probe = probes.get(thread);
      if (probe == null || thread == mover || isStale(thread, probe)) {
        ask(thread, probes.computeIfAbsent(thread, added -> new Probe()));
      }
    }
    writes.clear();
    anyDeath = false;
  }

  private boolean isStale(Token thread, Probe probe) {
    if (anyDeath || thread.waitingOn() != probe.waitingOn) {
      return true;
    }
    for (Touch touch : probe.touches) {
      for (Touch write : writes) {
        if (touch.overlaps(write)) {
          return true;
        }
      }
    }
    return false;
  }

  private void ask(Token thread, Probe probe) {
    probe.touches.clear();
    probe.waitingOn = thread.waitingOn();
    Optional<Wait> wait = scene.interpreter.waitOf(scene.marking, thread, probe);
    waits.remove(thread.number());
    wait.ifPresent(blocked -> waits.put(thread.number(), blocked));
    String awaited = wait.map(scene.naming::awaited).orElse("");
    if (!awaited.equals(probe.awaited)) {
      probe.awaited = awaited;
      ThreadState.Status status =
          wait.isPresent() ? ThreadState.Status.BLOCKED : ThreadState.Status.RUNNABLE;
      scene.out.accept(new Delta.Status(scene.naming.thread(thread.number()), status, awaited));
    }
  }
}
