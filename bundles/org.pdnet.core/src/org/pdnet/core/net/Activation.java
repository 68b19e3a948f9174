package org.pdnet.core.net;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.source.Location;
import org.pdnet.core.type.DataType;

/**
 * The C function that a transition is part of. The builder expands most calls in place, so that
 * analyses tell call sites apart; this chain gives the debugger its call stack back. Equal only to
 * itself.
 *
 * @param caller the function that this one was expanded into, or null for a routine's own
 * @param callSite where the caller calls it; for a routine's own function, its definition
 * @param library whether it is a model of the library, whose frames users never see
 */
public record Activation(
    String function,
    @Nullable Activation caller,
    Location callSite,
    boolean library,
    List<Local> locals) {

  /**
   * A parameter or local. The register holds its value or, if it is {@code inMemory}, its address,
   * which is 0 or dangling while it is not alive.
   *
   * @param scope the text from its declaration to the end of its block
   */
  public record Local(
      String name, DataType type, Expr.Register register, boolean inMemory, Location scope) {}

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  @Override
  public String toString() {
    return function;
  }
}
