package org.pdnet.verifier.recording;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pdnet.core.interpreter.Event;
import org.pdnet.core.interpreter.Wait;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.Slot;

/** What a run's past, and above all its loop, adds to its last state. */
final class History {

  /** For each variable, the step that last wrote it. */
  final Map<Slot, Event> lastWrites = new HashMap<>();

  /** The atoms that keep their truth all through the loop. */
  final Set<String> steadyAtoms = new LinkedHashSet<>();

  /** Each thread's first step in the loop. */
  final Map<Integer, Event> loopers = new LinkedHashMap<>();

  /** What each thread last waited for in the loop. */
  final Map<Integer, Wait> waits = new HashMap<>();

  /** The threads that are blocked all through the loop. */
  final Set<Integer> stuck = new HashSet<>();

  /** The shared variables that each thread reads in the loop. */
  private final Map<Integer, Set<String>> reads = new HashMap<>();

  /** The shared variables that change in the loop, and the threads that change them. */
  private final Set<String> changing = new HashSet<>();

  private final Set<Integer> changers = new HashSet<>();
  private final Scene scene;
  private boolean inLoop;
  private final Map<String, Boolean> truths = new HashMap<>();
  private Optional<Event> last = Optional.empty();

  History(Scene scene) {
    this.scene = scene;
  }

  void start() {
    truths.putAll(scene.truths());
  }

  void startLoop() {
    inLoop = true;
    steadyAtoms.addAll(truths.keySet());
    stuck.addAll(scene.waits.byThread().keySet());
  }

  void moved(Event event) {
    last = Optional.of(event);
    if (inLoop) {
      loopers.putIfAbsent(event.thread(), event);
      waits.putAll(scene.waits.byThread());
      stuck.retainAll(scene.waits.byThread().keySet());
    }
    scene
        .truths()
        .forEach(
            (atom, holds) -> {
              if (!holds.equals(truths.put(atom, holds))) {

                steadyAtoms.remove(atom);
              }
            });
  }

  void shown(StepWatcher step) {
    step.writes().forEach(write -> lastWrites.put(write.slot(), step.event()));
    if (!inLoop) {
      return;
    }
    for (Delta.Assign read : step.reads()) {
      if (!read.slot().thread().equals(scene.naming.thread(step.thread()))) {
        reads.computeIfAbsent(step.thread(), key -> new LinkedHashSet<>()).add(read.slot().path());
      }
    }
    for (Delta delta : step.deltas) {
      if (delta instanceof Delta.Assign assign && assign.slot().thread().isEmpty()) {
        changing.add(assign.slot().path());
        changers.add(step.thread());
      }
    }
  }

  boolean isChanging(Slot slot) {
    return changing.contains(slot.path());
  }

  /** What a thread spins on: the variables that it reads, if it changes nothing and nor do they. */
  List<String> spinsOn(int thread) {
    Set<String> read = reads.getOrDefault(thread, Set.of());
    return changers.contains(thread) || !Collections.disjoint(read, changing)
        ? List.of()
        : List.copyOf(read);
  }

  Optional<Event> last() {
    return last;
  }
}
