package org.pdnet.verifier.recording;

import java.util.ArrayList;
import java.util.Collection;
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
import org.pdnet.core.interpreter.Event;
import org.pdnet.core.interpreter.Observer;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.interpreter.Touch;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Move;
import org.pdnet.core.source.Location;
import org.pdnet.core.type.DataModel;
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
  private final Set<Delta.Assign> reads = new LinkedHashSet<>();
  private final Set<Delta.Assign> writes = new LinkedHashSet<>();
  private boolean kept;
  private boolean callsLibrary;

  /** The highest transition fired so far; going back to it means a loop. */
  private int latest;

  StepWatcher(Scene scene, Token thread, IntPredicate inSlice, Observer stopper) {
    this.scene = scene;
    this.thread = thread;
    this.inSlice = inSlice;
    this.stopper = stopper;
    first = scene.interpreter.net().transition(thread.position());
    depth = scene.depthOf(thread);
    if (isStart()) {
      notes.add("starts");
    }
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
    callsLibrary |= transition.activation().library();
    if (transition.action() instanceof Action.Enqueue) {
      notes.add("starts to wait");
    } else if (transition.action() instanceof Action.Wake && token.waitingOn() == 0) {
      notes.add("has been woken");
    }
  }

  @Override
  public void accessed(Touch touch) {
    scene.accessed(touch);
    noteMutex(touch);
    boolean library = touch.event().transition().activation().library();
    Set<Delta.Assign> accesses = touch.write() ? writes : reads;
    // Of what the library does, only an atomic read is the user's own.
    if (accesses.size() < MAX_NOTES && (!library || touch.atomic() && !touch.write())) {
      scene.watches.scalar(touch.block(), touch.offset(), touch.bytes()).ifPresent(accesses::add);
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

  /** The reads that tell a reader something. A pointer that is merely followed does not. */
  List<Delta.Assign> reads() {
    boolean more = callsLibrary || reads.size() > 1 || !writes.isEmpty();
    return reads.stream()
        .filter(
            read -> !(more && read.target().isPresent()) && !scene.naming.isThread(read.value()))
        .toList();
  }

  Step step() {
    String name = scene.naming.thread(thread.number());
    Map<String, String> changes = changes(name);
    List<Delta.Assign> read =
        reads().stream().filter(each -> !changes.containsKey(each.slot().path())).toList();
    if (writes.isEmpty() && !read.isEmpty()) {
      notes.add("reads " + equations(read));
    } else if (changes.isEmpty() && !writes.isEmpty()) {
      notes.add("writes " + equations(writes) + " again");
    }
    String text = first.text() + (isStart() ? "()" : "");

    return new Step(name, first.location(), text, changes, depth, kept, String.join("; ", notes));
  }

  Set<Delta.Assign> writes() {
    return writes;
  }

  Event event() {
    return new Event(thread.number(), first);
  }

  int thread() {
    return thread.number();
  }

  /** A thread's first step may be no statement, and then has just its function's name. */
  private boolean isStart() {
    return first.id() == thread.start().entry() && first.text().equals(thread.start().name());
  }

  private static String equations(Collection<Delta.Assign> scalars) {
    return String.join(", ", scalars.stream().map(Watches::equation).toList());
  }

  private void note(Transition transition, long choice) {
    Action action = transition.action();
    if (action instanceof Action.Wake) {
      notes.add(choice == Action.Wake.SPURIOUS ? "wakes spuriously" : "times out");
    } else if (action instanceof Action.Signal) {
      notes.add("wakes " + scene.naming.thread((int) choice));
    } else if (action instanceof Action.Load) {
      notes.add("reads uninitialised memory");
    } else if (action instanceof Action.Choose input
        && notes.size() < MAX_NOTES
        && !transition.activation().library()) {
      DataType type = new DataType.Arithmetic("", input.type(), Map.of());
      notes.add(
          "takes " + scene.naming.assign(Slot.shared(""), type, choice).value() + " as input");
    }
  }

  /** Names the mutex behind a pointer or an index. */
  private void noteMutex(Touch touch) {
    Action action = touch.event().transition().action();
    boolean takes = action instanceof Action.Lock lock && lock.waits();
    if ((takes || action instanceof Action.Unlock) && notes.size() < MAX_NOTES) {
      DataModel model = scene.interpreter.net().dataModel();
      String mutex = scene.naming.primitive(model.address(touch.block().number()) + touch.offset());
      if (!first.text().contains(mutex)) {
        notes.add((takes ? "takes " : "releases ") + mutex);
      }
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
