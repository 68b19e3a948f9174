package org.pdnet.cli.output;

import org.pdnet.core.property.Check;
import org.pdnet.verifier.Result;

/** What a property demands, since "deadlock holds" alone can be read the wrong way round. */
final class Claims {
  private Claims() {}

  /** A formula's text, or a built-in check in words. */
  static String of(Result result) {
    return Check.named(result.property())
        .filter(check -> check.label().equals(result.name()))
        .map(Claims::of)
        .orElse(result.property());
  }

  private static String of(Check check) {
    return switch (check) {
      case ASSERTIONS -> "no assertion may fail";
      case DEADLOCK -> "no run may deadlock";
      case RACES -> "no run may have a data race";
      case RUNTIME -> "no access, free, unlock or division may be invalid";
      case VALID_DEREF -> "no access may be null, dangling or out of bounds";
      case VALID_FREE -> "no free may be invalid";
    };
  }
}
