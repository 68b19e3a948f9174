package org.pdnet.builder.read;

import org.pdnet.builder.tree.Origin;
import org.pdnet.core.source.Refusal;

/** Something that is not C. The reader of the innermost node around it adds the location. */
final class Invalid extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  Invalid(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  Refusal at(Origin origin) {
    return new Refusal(origin.location(), reason);
  }
}
