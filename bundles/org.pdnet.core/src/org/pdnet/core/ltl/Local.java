package org.pdnet.core.ltl;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.source.Location;

/**
 * A local variable in a proposition. It stands for the value last stored in it, and for 0 before
 * the first store. A formula names it by its function, and DAMER's XML by its line.
 *
 * @param alias the C identifier that stands for it in {@link Proposition.Value#expression()}
 * @param name the variable's name in the program
 * @param function the function that declares it, if it is named that way
 * @param line the line that declares it, or 0 if it is named by its function
 * @param thread the variable that holds the handle of the only thread whose stores count
 */
public record Local(
    String alias,
    String name,
    Optional<String> function,
    int line,
    Optional<String> thread,
    Location location) {

  /** The alias of a proposition's local with this index. */
  public static String alias(int index) {
    return "__pdnet_local_" + index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Local local
        && name.equals(local.name)
        && function.equals(local.function)
        && line == local.line
        && thread.equals(local.thread);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, function, line, thread);
  }
}
