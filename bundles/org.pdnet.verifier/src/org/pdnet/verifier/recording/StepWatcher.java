package org.pdnet.verifier.recording;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntPredicate;
import org.pdnet.core.interpreter.Block;
import org.pdnet.core.interpreter.Chooser;
import org.pdnet.core.interpreter.Observer;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.interpreter.Touch;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Move;
import org.pdnet.core.type.DataType;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.Slot;
import org.pdnet.verifier.trace.Step;

/** Watches the moves that make up one step of a trace, for what the source text does not tell. */
final class StepWatcher implements Observer {
  private static final int MAX_CHANGES = 32;
  private static final int MAX_NOTES = 4;

  final List<Delta> deltas = new ArrayList<>();
  private final Scene scene;
  private final IntPredicate inSlice;
  private final Observer stopper;
  private final Transition first;
  private final Token thread;
  private final int depth;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> reads = new LinkedHashSet<>();
  private boolean kept;
  private boolean wrote;

  StepWatcher(Scene scene, Token thread, IntPredicate inSlice, Observer stopper) {
    this.scene = scene;
    this.thread = thread;
    this.inSlice = inSlice;
    this.stopper = stopper;
    first = scene.interpreter.net().transition(thread.position());
    depth = scene.depthOf(thread);
  }

  /** Whether the thread's next move only goes on with the same call of the library. */
  boolean continuesWith(Token mover) {
    Transition next = scene.interpreter.net().transition(mover.position());
    return mover == thread
        && next.activation().library()
        && next.location().equals(first.location())
        && mover.waitingOn() == 0;
  }

  /** Takes a move's choices, and notes those that a reader would wonder about. */
  Chooser chooser(Move move) {
    Chooser recorded = Chooser.of(move.choices());
    return (transition, domain) -> {
      OptionalLong choice = recorded.choose(transition, domain);
      choice.ifPresent(value -> note(transition, value));
      return choice;
    };
  }

  @Override
  public boolean stopsBefore(Transition transition) {
    kept |= inSlice.test(transition.id());
    return stopper.stopsBefore(transition);
  }

  @Override
  public void firing(Token token, Transition transition) {
    scene.firing(token, transition);
  }

  @Override
  public void accessed(Touch touch) {
    scene.accessed(touch);
    if (touch.write()) {
      wrote |= scene.watches.slotOf(touch.block()).isPresent();
    } else if (reads.size() < MAX_NOTES && !touch.event().transition().activation().library()) {
      scene.watches.read(touch).ifPresent(a -> reads.add(a.slot().path() + " = " + a.value()));
    }
  }

  @Override
  public void allocated(Block block) {
    scene.allocated(block);
  }

  @Override
  public void killed(Block block) {
    scene.killed(block);
  }

  Step step() {
    if (!wrote && !reads.isEmpty()) {
      notes.add("reads " + String.join(", ", reads));
    }
    String name = scene.naming.thread(thread.number());
    String note = String.join("; ", notes);
    return new Step(name, first.location(), first.text(), changes(name), depth, kept, note);
  }

  private void note(Transition transition, long choice) {
    Action action = transition.action();
    if (action instanceof Action.Wake) {
      notes.add(choice == Action.Wake.SPURIOUS ? "wakes spuriously" : "times out");
    } else if (action instanceof Action.Signal) {
      notes.add("wakes " + scene.naming.thread((int) choice));
    } else if (action instanceof Action.Choose input
        && notes.size() < MAX_NOTES
        && !transition.activation().library()) {
      DataType type = new DataType.Arithmetic("", input.type(), Map.of());
      notes.add(
          "takes " + scene.naming.assign(Slot.shared(""), type, choice).value() + " as input");
    }
  }

  private Map<String, String> changes(String name) {
    Set<String> started = new HashSet<>();
    Map<String, String> changes = new LinkedHashMap<>();
    for (Delta delta : deltas) {
      if (delta instanceof Delta.Move move && !move.thread().equals(name)) {
        started.add(move.thread());
      } else if (delta instanceof Delta.Assign assign
          && changes.size() < MAX_CHANGES
          && !started.contains(assign.slot().thread())
          && !assign.value().equals(Watches.INDETERMINATE)) {
        changes.put(assign.slot().path(), assign.value());
      }
    }
    return changes;
  }
}
