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
import org.pdnet.core.source.Location;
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
  private final Set<String> writes = new LinkedHashSet<>();
  private boolean kept;

  /** The highest transition fired so far; going back to it means a loop. */
  private int latest;

  StepWatcher(Scene scene, Token thread, IntPredicate inSlice, Observer stopper) {
    this.scene = scene;
    this.thread = thread;
    this.inSlice = inSlice;
    this.stopper = stopper;
    first = scene.interpreter.net().transition(thread.position());
    depth = scene.depthOf(thread);
  }

  /**
   * Whether a move that comes straight after goes on with the same call of the library, or with the
   * same statement before that has written anything. Such moves are shown as one step.
   */
  boolean continuesWith(Token mover) {
    Transition next = scene.interpreter.net().transition(mover.position());
    boolean goesOn =
        next.activation().library()
            || writes.isEmpty() && next.id() > latest && next.activation() == first.activation();
    return mover == thread
        && goesOn
        && isWithin(next.location(), first.location())
        && mover.waitingOn() == 0;
  }

  private static boolean isWithin(Location inner, Location outer) {
    return inner.file().equals(outer.file())
        && (inner.line() > outer.line()
            || inner.line() == outer.line() && inner.column() >= outer.column())
        && (inner.endLine() < outer.endLine()
            || inner.endLine() == outer.endLine() && inner.endColumn() <= outer.endColumn());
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
    latest = Math.max(latest, transition.id());
  }

  @Override
  public void accessed(Touch touch) {
    scene.accessed(touch);
    Set<String> accesses = touch.write() ? writes : reads;
    if (accesses.size() < MAX_NOTES && !touch.event().transition().activation().library()) {
      scene
          .watches
          .accessed(touch)
          .ifPresent(a -> accesses.add(a.slot().path() + " = " + a.value()));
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
    String name = scene.naming.thread(thread.number());
    Map<String, String> changes = changes(name);
    if (writes.isEmpty() && !reads.isEmpty()) {
      notes.add("reads " + String.join(", ", reads));
    } else if (changes.isEmpty() && !writes.isEmpty()) {
      notes.add("writes " + String.join(", ", writes) + " again");
    }
    String note = String.join("; ", notes);
    return new Step(name, first.location(), first.text(), changes, depth, kept, note);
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
