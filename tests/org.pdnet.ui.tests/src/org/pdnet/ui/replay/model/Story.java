package org.pdnet.ui.replay.model;

import java.util.Map;
import java.util.Optional;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.Slot;
import org.pdnet.verifier.trace.Step;
import org.pdnet.verifier.trace.Trace;

/** Makes up a trace, for shapes and sizes that no small program has. */
public final class Story {
  private final Trace.Builder trace = Trace.builder("story");
  private final String file;

  /** A story whose steps are all in one file. */
  public Story(String file) {
    this.file = file;
  }

  /** Adds a step; it is in the slice if it is at an odd line. */
  public Story step(String thread, int line, int depth) {
    trace.step(new Step(thread, at(line), "work();", Map.of(), depth, line % 2 == 1));
    trace.delta(new Delta.Move(thread, depth, "f" + depth, at(line + 1)));
    return this;
  }

  /** Adds a step that sets a global. */
  public Story set(String thread, int line, String name, int value) {
    String text = name + " = " + value + ";";
    trace.step(new Step(thread, at(line), text, Map.of(name, "" + value), 0, line % 2 == 1));
    trace.delta(new Delta.Move(thread, 0, "f0", at(line + 1)));
    trace.delta(new Delta.Assign(Slot.shared(name), "" + value, Optional.empty()));
    return this;
  }

  /** The trace so far, to add to or to build. */
  public Trace.Builder trace() {
    return trace;
  }

  private Location at(int line) {
    return Location.of(file, line, 1);
  }
}
