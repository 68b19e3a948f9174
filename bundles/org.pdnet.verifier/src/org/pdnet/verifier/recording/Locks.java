package org.pdnet.verifier.recording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pdnet.core.interpreter.Event;
import org.pdnet.core.interpreter.Touch;
import org.pdnet.core.interpreter.Wait;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Transition;
import org.pdnet.core.type.DataModel;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.LockState;

/** Who holds each lock, and since which step. */
final class Locks {
  private final Scene scene;
  private final DataModel model;

  /** Where each mutex that is held was taken, by address. */
  private final Map<Long, Event> mutexes = new LinkedHashMap<>();

  /** The same for the locks that the library keeps in plain memory, which readers may share. */
  private final Map<Long, List<Event>> others = new LinkedHashMap<>();

  private Map<Long, LockState> shown = Map.of();

  Locks(Scene scene) {
    this.scene = scene;
    model = scene.interpreter.net().dataModel();
  }

  /** The steps that took the lock at an address, one for each holder. */
  List<Event> acquisitions(long address) {
    Event taken = mutexes.get(address);
    return taken == null ? others.getOrDefault(address, List.of()) : List.of(taken);
  }

  void touched(Touch touch) {
    Transition transition = touch.event().transition();
    long object = model.address(touch.block().number());
    if (transition.action() instanceof Action.Lock) {
      if (!isHeld(object + touch.offset())) {
        mutexes.put(object + touch.offset(), touch.event());
      }
    } else if (transition.action() instanceof Action.Store
        && transition.activation().library()
        && transition.activation().function().endsWith("lock")) {
      Layout.primitiveAround(touch.block(), touch.offset())
          .ifPresent(part -> stored(object + part.offset(), part, touch.event()));
    }
  }

  /** Gives out the locks whose holders or waiters have changed. */
  void update(Collection<Wait> waits) {
    mutexes.keySet().removeIf(mutex -> !isHeld(mutex));
    others.values().removeIf(List::isEmpty);
    Map<Long, List<String>> waiters = new LinkedHashMap<>();
    mutexes.keySet().forEach(address -> waiters.put(address, new ArrayList<>()));
    others.keySet().forEach(address -> waiters.put(address, new ArrayList<>()));
    for (Wait wait : waits) {
      if (scene.marking.block(wait.subject()).isPresent()) {
        waiters.computeIfAbsent(wait.subject(), key -> new ArrayList<>()).add(name(wait.event()));
      }
    }
    shown.forEach(
        (address, lock) -> {
          if (!waiters.containsKey(address)) {
            scene.out.accept(new Delta.Lock(new LockState(lock.name(), List.of(), List.of())));
          }
        });
    Map<Long, LockState> now = new LinkedHashMap<>();
    waiters.forEach((address, threads) -> now.put(address, show(address, threads)));
    shown = now;
  }

  private LockState show(long address, List<String> waiters) {
    LockState before = shown.get(address);
    String name = before == null ? scene.naming.primitive(address) : before.name();
    List<String> holders = acquisitions(address).stream().map(this::name).distinct().toList();
    LockState lock = new LockState(name, holders, waiters);
    if (!lock.equals(before)) {
      scene.out.accept(new Delta.Lock(lock));
    }
    return lock;
  }

  /** A model writes to its lock to take it or give it up; a spin lock's also where it fails. */
  private void stored(long address, Layout.Part lock, Event event) {
    List<Event> holders = others.computeIfAbsent(address, key -> new ArrayList<>());
    if (event.transition().activation().function().endsWith("unlock")) {
      holders.stream()
          .filter(taken -> taken.thread() == event.thread())
          .reduce((earlier, later) -> later)
          .ifPresent(holders::remove);
    } else if (holders.isEmpty() || lock.type().name().equals("pthread_rwlock_t")) {
      holders.add(event);
    }
  }

  private boolean isHeld(long mutex) {
    int offset = (int) model.offset(mutex);
    return scene
        .marking
        .block(mutex)
        .filter(block -> block.isLive() && offset + Integer.BYTES <= block.size())
        .filter(block -> block.bits(offset, Integer.BYTES) != 0)
        .isPresent();
  }

  private String name(Event event) {
    return scene.naming.thread(event.thread());
  }
}
