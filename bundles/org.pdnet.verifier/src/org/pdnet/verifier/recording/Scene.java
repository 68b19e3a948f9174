package org.pdnet.verifier.recording;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.pdnet.core.interpreter.Block;
import org.pdnet.core.interpreter.Interpreter;
import org.pdnet.core.interpreter.Marking;
import org.pdnet.core.interpreter.Observer;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.interpreter.Touch;
import org.pdnet.core.interpreter.Truth;
import org.pdnet.core.net.Activation;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Atom;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.Slot;

/** A marking as the user sees it. It follows the steps, and gives out what changes as deltas. */
final class Scene implements Observer {
  final Interpreter interpreter;
  final Marking marking;
  final Naming naming;
  final Watches watches;
  final Consumer<Delta> out;

  final Waits waits;
  final Locks locks;

  private final Map<Token, CallStack> stacks = new LinkedHashMap<>();
  private final Map<String, Atom> atoms;
  private final Map<String, Boolean> truths = new LinkedHashMap<>();
  private int started;

  Scene(Interpreter interpreter, Map<String, Atom> atoms, Consumer<Delta> out) {
    this.interpreter = interpreter;
    this.atoms = atoms;
    this.out = out;
    marking = interpreter.start();
    naming = new Naming(marking, interpreter.net().dataModel());
    watches = new Watches(naming, out);
    waits = new Waits(this);
    locks = new Locks(this);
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
    waits.touched(touch);
    locks.touched(touch);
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
    waits.somethingDied();
    watches
        .drop(block)
        .filter(slot -> slot.depth() < 0)
        .ifPresent(slot -> out.accept(new Delta.Remove(slot)));
  }

  int depthOf(Token thread) {
    CallStack stack = stacks.get(thread);
    return stack == null ? 0 : stack.depth();
  }

  /** Where a thread's present function was called, and that one's caller, and so on. */
  List<Location> callSites(int thread) {
    return marking.thread(thread).map(stacks::get).map(CallStack::callSites).orElse(List.of());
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
    for (; started < marking.spawned(); started++) {
      marking
          .thread(started)
          .ifPresent(
              thread ->
                  stacks.computeIfAbsent(thread, added -> new CallStack(this, added)).update());
    }
    CallStack stack = stacks.get(mover);
    if (stack != null && !mover.hasExited()) {
      stack.update();
    }
    watches.refresh();
    if (completed) {
      updateThreads(mover);
      locks.update(waits.byThread().values());
      updateAtoms();
    }
  }

  private void nameThreads() {
    for (int number = naming.threadCount(); number < marking.spawned(); number++) {
      naming.addThread(marking.thread(number).orElseThrow().start().name());
    }
  }

  private void updateThreads(Token mover) {
    if (marking.hasEnded() || mover.hasExited()) {
      for (Token thread : marking.hasEnded() ? List.copyOf(stacks.keySet()) : List.of(mover)) {
        Optional.ofNullable(stacks.remove(thread)).ifPresent(CallStack::clear);
        waits.ended(thread);
      }
    }
    waits.update(stacks.keySet(), mover);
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

  /** The variables that an atom reads, each with its value. */
  List<Delta.Assign> valuesIn(Atom atom) {
    List<Delta.Assign> values = new ArrayList<>();
    if (atom instanceof Atom.Value value) {
      value
          .condition()
          .walk(
              part -> {
                if (part instanceof Expr.Read read
                    && interpreter.value(marking, read).isPresent()) {
                  long address = interpreter.value(marking, read.address()).orElseThrow();
                  int offset = (int) interpreter.net().dataModel().offset(address);
                  watches
                      .scalar(marking.block(address).orElseThrow(), offset, read.access().bytes())
                      .ifPresent(values::add);
                }
              });
    }
    return values;
  }

  /** Thread-locals are made before a thread enters any function of the user's. */
  private static boolean isThreadLocal(Block block) {
    Activation maker = block.birth().orElseThrow().transition().activation();
    return maker.library() && maker.caller() == null && !block.place().name().startsWith("__");
  }
}
