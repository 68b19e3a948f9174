package org.pdnet.core.source;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Bad input: where it is, and what is wrong with it. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Location location;
  private final String reason;
  private final @Nullable String suggestion;

  /** A refusal with nothing to suggest. */
  public Refusal(Location location, String reason) {
    this(location, reason, Optional.empty());
  }

  /** A refusal that may offer a near miss, which is added to the reason as a question. */
  public Refusal(Location location, String reason, Optional<String> suggestion) {
    this.location = location;
    this.reason = reason + suggestion.map(text -> "; did you mean '" + text + "'?").orElse("");
    this.suggestion = suggestion.isPresent() ? suggestion.get() : null;
  }

  /** The text to underline. */
  public Location location() {
    return location;
  }

  /** The cause, without the location. */
  public String reason() {
    return reason;
  }

  /** What was probably meant, to be put in place of the text at the location. */
  public Optional<String> suggestion() {
    String text = suggestion;
    return text == null ? Optional.empty() : Optional.of(text);
  }

  @Override
  public String getMessage() {
    return location + ": " + reason;
  }
}
