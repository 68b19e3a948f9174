package org.pdnet.core.ltl;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.source.Location;

/**
 * Something that is true or false in each state of the net. Its names are not resolved yet. Two
 * propositions are equal if they say the same, wherever they were written.
 */
public sealed interface Proposition {

  /** What to underline if the proposition cannot be resolved. */
  Location location();

  /** The proposition as a formula would spell it. */
  String text();

  /**
   * A C expression that is not zero: the paper's {@code token-value(p) r c}.
   *
   * @param text as the user wrote it
   * @param expression plain C on one line, with each local replaced by its {@link Local#alias()}
   * @param locals the locals that the expression mentions, each once
   * @param names where each identifier of the expression first stands
   */
  record Value(
      String text,
      String expression,
      List<Local> locals,
      Map<String, Location> names,
      Location location)
      implements Proposition {

    /** An expression that mentions no local. */
    public static Value of(String expression, Location location) {
      return new Value(expression, expression, List.of(), Map.of(), location);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Value value
          && expression.equals(value.expression)
          && locals.equals(value.locals);
    }

    @Override
    public int hashCode() {
      return Objects.hash(expression, locals);
    }
  }

  /** Some thread's next step is the first of a statement. The location is that of the site. */
  record At(Site site, Location location) implements Proposition {
    @Override
    public String text() {
      return "at(" + site + ")";
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof At at && site.equals(at.site);
    }

    @Override
    public int hashCode() {
      return site.hashCode();
    }
  }

  /** As {@link At}, and the step is enabled: the paper's {@code is-fireable(t)}. */
  record Fireable(Site site, Location location) implements Proposition {
    @Override
    public String text() {
      return "fireable(" + site + ")";
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Fireable fireable && site.equals(fireable.site);
    }

    @Override
    public int hashCode() {
      return ~site.hashCode();
    }
  }

  /** Some thread's next step calls a function. The location is that of its name. */
  record Call(String function, Location location) implements Proposition {
    @Override
    public String text() {
      return function + "()";
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Call call && function.equals(call.function);
    }

    @Override
    public int hashCode() {
      return function.hashCode();
    }
  }
}
