package org.pdnet.verifier;

import java.util.Locale;

/** The answer for one property, from best to worst. */
public enum Verdict {
  /** Every run satisfies the property; nothing was sampled, bounded or skipped. */
  HOLDS,
  /** The search was stopped; {@link Result#reason} says by what. */
  UNKNOWN,
  /** A run breaks the property, and that run was replayed on the whole net. */
  VIOLATED;

  /** Returns the word that users see, such as {@code holds}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
