package org.pdnet.ui;

import java.util.Locale;

/** Numbers and long texts, as every view shows them. */
public final class Labels {
  private Labels() {}

  /** Such as {@code 83,053} in every locale, as the words around it are English. */
  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /**
   * The text, or its start and an ellipsis, in at most so many {@code char}s, which must be one or
   * more. It never splits a surrogate pair.
   */
  public static String shorten(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    int end = most - 1;
    boolean splits = end > 0 && Character.isSurrogatePair(text.charAt(end - 1), text.charAt(end));
    return text.substring(0, splits ? end - 1 : end) + "…";
  }
}
