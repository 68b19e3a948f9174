package org.pdnet.ui.replay.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pdnet.core.property.Check;
import org.pdnet.core.source.Location;
import org.pdnet.ui.Labels;
import org.pdnet.verifier.trace.LockState;
import org.pdnet.verifier.trace.Step;
import org.pdnet.verifier.trace.Trace;

/** The short phrases of the view. */
public final class Words {
  private static final int MOST_CHANGES = 12;

  private Words() {}

  /** Such as {@code bank.c:12}. */
  public static String place(Location location) {
    return location.fileName() + ":" + location.line();
  }

  /** What a step did, such as {@code x = 1, y = 2} or {@code reads x = 0}. */
  public static String effects(Step step) {
    List<String> parts = new ArrayList<>();
    if (!step.note().isEmpty()) {
      parts.add(step.note());
    }
    step.changes().entrySet().stream()
        .limit(MOST_CHANGES)
        .forEach(change -> parts.add(change.getKey() + " = " + change.getValue()));
    return String.join(", ", parts) + (step.changes().size() > MOST_CHANGES ? ", …" : "");
  }

  /** What a stop's row says, in full. */
  public static String row(Replay replay, int stop) {
    Optional<Step> found = replay.step(stop);
    if (found.isEmpty()) {
      return stop == 0 ? "The program starts" : ending(replay);
    }
    Step step = found.get();
    String changes = effects(step).isEmpty() ? "" : " → " + effects(step);
    String role = replay.roles().taken().getOrDefault(stop, "");
    return "%s, %s: %s%s".formatted(step.thread(), place(step.location()), step.text(), changes)
        + (role.isEmpty() ? "" : "\nPart of the violation: " + role);
  }

  /** The sentence on top. That of a built-in check says by itself what kind of fault it is. */
  public static String finding(Trace trace) {
    String message = trace.finding().message();
    return Check.named(trace.property()).isPresent()
        ? message
        : trace.property() + " is violated. " + message;
  }

  static String of(LockState lock) {
    List<String> parts = new ArrayList<>();
    if (!lock.holders().isEmpty()) {
      parts.add("held by " + String.join(", ", lock.holders()));
    }
    if (!lock.waiters().isEmpty()) {
      String verb = lock.waiters().size() == 1 ? " waits" : " wait";
      parts.add(String.join(", ", lock.waiters()) + verb);
    }
    return parts.isEmpty() ? "free" : String.join("; ", parts);
  }

  private static String ending(Replay replay) {
    OptionalInt loop = replay.trace().loopStart();
    int last = replay.end() - 1;
    if (loop.isEmpty()) {
      return "Violation";
    }
    return loop.getAsInt() + 1 == last
        ? "Violation: step %s repeats for ever".formatted(Labels.number(last))
        : "Violation: steps %s to %s repeat for ever"
            .formatted(Labels.number(loop.getAsInt() + 1), Labels.number(last));
  }
}
