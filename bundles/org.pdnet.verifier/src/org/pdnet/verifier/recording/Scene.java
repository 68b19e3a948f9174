package org.pdnet.verifier.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.pdnet.core.interpreter.Block;
import org.pdnet.core.interpreter.Event;
import org.pdnet.core.interpreter.Interpreter;
import org.pdnet.core.interpreter.Marking;
import org.pdnet.core.interpreter.Observer;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.interpreter.Touch;
import org.pdnet.core.interpreter.Truth;
import org.pdnet.core.interpreter.Wait;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Activation;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Atom;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.LockState;
import org.pdnet.verifier.trace.Slot;
import org.pdnet.verifier.trace.ThreadState;

/** A marking as the user sees it. It follows the steps, and gives out what changes as deltas. */
final class Scene implements Observer {
  final Interpreter interpreter;
  final Marking marking;
  final Naming naming;
  final Watches watches;
  final Consumer<Delta> out;

  private final Map<Token, CallStack> stacks = new LinkedHashMap<>();
  private final Map<Token, Delta.Status> statuses = new HashMap<>();
  private final Map<Integer, Wait> waits = new LinkedHashMap<>();

  /** Where each mutex that is held was taken, by address. */
  private final Map<Long, Event> acquisitions = new LinkedHashMap<>();

  private final Map<String, Atom> atoms;
  private final Map<String, Boolean> truths = new LinkedHashMap<>();
  private Map<String, LockState> locks = Map.of();

  Scene(Interpreter interpreter, Map<String, Atom> atoms, Consumer<Delta> out) {
    this.interpreter = interpreter;
    this.atoms = atoms;
    this.out = out;
    marking = interpreter.start();
    naming = new Naming(marking, interpreter.net().dataModel());
    watches = new Watches(naming, out);
    for (Block block : marking.blocks()) {
      if (block.place() instanceof Place.Global global && global.role() == Place.Role.VARIABLE) {
        watches.watch(block, Slot.shared(global.name()));
      }
    }
  }

  @Override
  public void firing(Token thread, Transition transition) {
    if (marking.spawned() > naming.threadCount()) {
      nameThreads();
    }
  }

  @Override
  public void accessed(Touch touch) {
    watches.touched(touch);
    Action action = touch.event().transition().action();
    if (action instanceof Action.Lock) {
      long address = interpreter.net().dataModel().address(touch.block().number()) + touch.offset();
      if (holder(address) == 0) {
        acquisitions.put(address, touch.event());
      }
    }
  }

  @Override
  public void allocated(Block block) {
    if (block.place() instanceof Place.Heap) {
      watches.watch(block, naming.nextHeapSlot());
    } else if (isThreadLocal(block)) {
      String owner = naming.thread(block.birth().orElseThrow().thread());
      watches.watch(block, new Slot(owner, -1, block.place().name()));
    }
  }

  @Override
  public void killed(Block block) {
    watches
        .drop(block)
        .filter(slot -> slot.depth() < 0)
        .ifPresent(slot -> out.accept(new Delta.Remove(slot)));
  }

  int depthOf(Token thread) {
    CallStack stack = stacks.get(thread);
    return stack == null ? 0 : stack.depth();
  }

  /** The blocked threads, by number. */
  Map<Integer, Wait> waits() {
    return waits;
  }

  Optional<Event> acquisition(long mutex) {
    return Optional.ofNullable(acquisitions.get(mutex));
  }

  Map<String, Atom> atoms() {
    return atoms;
  }

  Map<String, Boolean> truths() {
    return truths;
  }

  /** Catches up with a thread's step. One that was cut short leaves all threads where they are. */
  void update(Token mover, boolean completed) {
    nameThreads();
    for (Token thread : marking.liveThreads()) {
      if (!stacks.containsKey(thread)) {
        stacks.computeIfAbsent(thread, added -> new CallStack(this, added)).update();
      }
    }
    CallStack stack = stacks.get(mover);
    if (stack != null && !mover.hasExited()) {
      stack.update();
    }
    watches.refresh();
    if (completed) {
      updateThreads();
      updateLocks();
      updateAtoms();
    }
  }

  private void nameThreads() {
    for (int number = naming.threadCount(); number < marking.spawned(); number++) {
      naming.addThread(marking.thread(number).orElseThrow().start().name());
    }
  }

  private void updateThreads() {
    waits.clear();
    for (Token thread : List.copyOf(stacks.keySet())) {
      String name = naming.thread(thread.number());
      if (thread.hasExited() || marking.hasEnded()) {
        Optional.ofNullable(stacks.remove(thread)).ifPresent(CallStack::clear);
        out.accept(new Delta.Status(name, ThreadState.Status.ENDED, ""));
        continue;
      }
      Optional<Wait> wait = interpreter.waitOf(marking, thread);
      wait.ifPresent(blocked -> waits.put(thread.number(), blocked));
      Delta.Status runnable = new Delta.Status(name, ThreadState.Status.RUNNABLE, "");
      Delta.Status status =
          wait.map(w -> new Delta.Status(name, ThreadState.Status.BLOCKED, naming.awaited(w)))
              .orElse(runnable);
      if (!status.equals(statuses.getOrDefault(thread, runnable))) {
        statuses.put(thread, status);
        out.accept(status);
      }
    }
  }

  private void updateLocks() {
    acquisitions.keySet().removeIf(mutex -> holder(mutex) == 0);
    Map<Long, List<String>> waiters = new LinkedHashMap<>();
    acquisitions.keySet().forEach(mutex -> waiters.put(mutex, new ArrayList<>()));
    for (Wait wait : waits.values()) {
      if (marking.block(wait.subject()).isPresent()) {
        String thread = naming.thread(wait.event().thread());
        waiters.computeIfAbsent(wait.subject(), key -> new ArrayList<>()).add(thread);
      }
    }
    Map<String, LockState> now = new LinkedHashMap<>();
    waiters.forEach(
        (address, threads) -> {
          List<String> holders =
              acquisition(address).map(event -> naming.thread(event.thread())).stream().toList();
          String name = naming.primitive(address);
          now.put(name, new LockState(name, holders, threads));
        });
    for (String name : locks.keySet()) {
      if (!now.containsKey(name)) {
        out.accept(new Delta.Lock(new LockState(name, List.of(), List.of())));
      }
    }
    for (LockState lock : now.values()) {
      if (!lock.equals(locks.get(lock.name()))) {
        out.accept(new Delta.Lock(lock));
      }
    }
    locks = now;
  }

  private void updateAtoms() {
    atoms.forEach(
        (text, atom) -> {
          boolean holds = interpreter.holds(marking, atom) == Truth.YES;
          if (!Objects.equals(truths.put(text, holds), holds)) {
            out.accept(new Delta.Truth(text, holds));
          }
        });
  }

  private long holder(long mutex) {
    int offset = (int) interpreter.net().dataModel().offset(mutex);
    return marking
        .block(mutex)
        .filter(block -> block.isLive() && offset + Integer.BYTES <= block.size())
        .map(block -> block.bits(offset, Integer.BYTES))
        .orElse(0L);
  }

  /** Thread-locals are made before a thread enters any function of the user's. */
  private static boolean isThreadLocal(Block block) {
    Activation maker = block.birth().orElseThrow().transition().activation();
    return maker.library() && maker.caller() == null && !block.place().name().startsWith("__");
  }
}
