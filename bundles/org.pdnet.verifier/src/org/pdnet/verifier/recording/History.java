package org.pdnet.verifier.recording;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pdnet.core.interpreter.Event;
import org.pdnet.core.interpreter.Wait;

/** What a run's past, and above all its loop, adds to its last state. */
final class History {
  /** For each atom, the step that gave it its present truth. */
  final Map<String, Event> lastChanges = new LinkedHashMap<>();

  /** The atoms that keep their truth all through the loop. */
  final Set<String> steadyAtoms = new LinkedHashSet<>();

  /** Each thread's first step in the loop. */
  final Map<Integer, Event> loopers = new LinkedHashMap<>();

  /** What each thread last waited for in the loop. */
  final Map<Integer, Wait> waits = new HashMap<>();

  /** The threads that are blocked all through the loop. */
  final Set<Integer> stuck = new HashSet<>();

  private final Scene scene;
  private final Map<String, Boolean> truths = new HashMap<>();
  private Optional<Event> last = Optional.empty();

  History(Scene scene) {
    this.scene = scene;
  }

  void start() {
    truths.putAll(scene.truths());
  }

  void startLoop() {
    loopers.clear();
    waits.clear();
    steadyAtoms.addAll(truths.keySet());
    stuck.addAll(scene.waits().keySet());
  }

  void moved(Event event) {
    last = Optional.of(event);
    loopers.putIfAbsent(event.thread(), event);
    waits.putAll(scene.waits());
    stuck.retainAll(scene.waits().keySet());
    scene
        .truths()
        .forEach(
            (atom, holds) -> {
              if (!holds.equals(truths.put(atom, holds))) {
                lastChanges.put(atom, event);
                steadyAtoms.remove(atom);
              }
            });
  }

  Optional<Event> last() {
    return last;
  }
}
