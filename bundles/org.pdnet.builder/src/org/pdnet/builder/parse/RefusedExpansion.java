package org.pdnet.builder.parse;

/** Unwinds CDT's expander, so that {@link Preprocessor} can refuse the macro where it is used. */
final class RefusedExpansion extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  RefusedExpansion(String reason) {
    super(reason);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}
