package org.pdnet.verifier.trace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pdnet.core.source.Location;

/** Traces for tests. */
public final class Traces {
  public static final Slot COUNT = Slot.shared("count");

  private Traces() {}

  /** The whole of a line of {@code a.c}. */
  public static Location line(int number) {
    return new Location("a.c", number, 3, number, 20);
  }

  /** A lasso with every kind of delta, and with text that JSON must escape. */
  public static Trace sample() {
    Slot item = Slot.shared("queue.items[10]");
    return Trace.builder("G \"x\" < 1")
        .source(Source.of("a.c", Path.of("a.c"), new byte[0]))
        .finding(
            new Finding("</b>\u001b[0m é", List.of(new Finding.Party("main", "waits", line(4)))))
        .delta(new Delta.Move("main", 0, "main", line(1)))
        .delta(new Delta.Assign(item, "0"))
        .delta(new Delta.Assign(Slot.shared("queue.items[9]"), "0"))
        .delta(new Delta.Assign(Slot.shared("queue.size"), "0"))
        .delta(new Delta.Truth("x", false))
        .step(new Step("main", line(1), "put(\"\\n\");", Map.of("p", "&queue"), 0, true, "a note"))
        .delta(new Delta.Move("main", 1, "put", line(8)))
        .delta(new Delta.Assign(new Slot("main", 1, "p"), "&queue.items[10]", Optional.of(item)))
        .step(new Step("main", line(8), "*p = 7;", Map.of(), 1, false))
        .delta(new Delta.Assign(item, "7"))
        .delta(new Delta.Truth("x", true))
        .step(new Step("main", line(9), "return;", Map.of(), 1, true))
        .delta(new Delta.Move("main", 0, "main", line(2)))
        .delta(new Delta.Remove(Slot.shared("queue.items")))
        .delta(new Delta.Status("main", ThreadState.Status.BLOCKED, "mutex m"))
        .delta(new Delta.Lock(new LockState("m", List.of("t#1"), List.of("main"))))
        .loopStart(1)
        .build();
  }

  /** A trace in which the count equals the position. */
  public static Trace counting(int steps) {
    Trace.Builder trace = Trace.builder("G count < " + steps);
    trace.delta(new Delta.Move("main", 0, "main", line(1))).delta(new Delta.Assign(COUNT, "0"));
    for (int i = 1; i <= steps; i++) {
      trace.step(new Step("main", line(1), "count++;", Map.of("count", "" + i), 0, true));
      trace.delta(new Delta.Assign(COUNT, "" + i));
    }
    return trace.build();
  }
}
