package org.pdnet.ui.replay.model;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A line in one of the trees that show a state.
 *
 * @param key names the same line in every state, so that it stays expanded and selected
 * @param children made on demand, as pointers may lead round in circles
 * @param subject the variable's {@code Slot}, or the {@link Focus} that selecting the line gives
 */
public record Node(
    String key,
    Kind kind,
    String name,
    String value,
    boolean changed,
    Supplier<List<Node>> children,
    @Nullable Object subject) {

  /** What a line stands for; each has an icon of its name. */
  public enum Kind {
    THREAD,
    BLOCKED,
    ENDED,
    FRAME,
    LOCK,
    VARIABLE,
    CHANGED,
    TRUE,
    FALSE
  }

  static Node leaf(String key, Kind kind, String name, String value, boolean changed) {
    return new Node(key, kind, name, value, changed, List::of, null);
  }
}
