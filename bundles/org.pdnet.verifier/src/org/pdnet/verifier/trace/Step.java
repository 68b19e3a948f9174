package org.pdnet.verifier.trace;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pdnet.core.source.Location;

/**
 * One step of one thread of the user's program.
 *
 * @param thread a name such as {@code main} or {@code worker#1}
 * @param text the source text of the statement
 * @param changes the new values of the variables that the step changed, by name
 * @param depth the number of calls below the thread's first function, in which it is 0
 * @param inSlice whether the statement can affect the property
 * @param note what neither the text nor the changes tell, such as {@code reads x = 1} or {@code
 *     wakes spuriously}; often empty
 */
public record Step(
    String thread,
    Location location,
    String text,
    Map<String, String> changes,
    int depth,
    boolean inSlice,
    String note) {

  /** A step with no note. */
  public Step(
      String thread,
      Location location,
      String text,
      Map<String, String> changes,
      int depth,
      boolean inSlice) {
    this(thread, location, text, changes, depth, inSlice, "");
  }

  /** Copies the changes, in their order. */
  public Step {
    changes =
        changes.size() < 2
            ? Map.copyOf(changes)
            : Collections.unmodifiableMap(new LinkedHashMap<>(changes));
  }
}
