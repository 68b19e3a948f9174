package org.pdnet.cli.output;

import org.pdnet.core.source.Location;

/** Numbers and columns for people, the same in every locale. */
final class Figures {
  private Figures() {}

  /** Groups digits by hand, as loading the JDK's locale data would slow a short run. */
  static String count(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int i = digits.length() - 3; i > 0; i -= 3) {
      digits.insert(i, ',');
    }
    return digits.toString();
  }

  static String count(long number, String noun) {
    return count(number) + " " + noun + (number == 1 ? "" : "s");
  }

  static String time(double millis) {
    long tenths = Math.round(millis / 100);
    return millis < 999.5
        ? Math.round(millis) + " ms"
        : count(tenths / 10) + "." + tenths % 10 + " s";
  }

  static String memory(long bytes) {
    return count((bytes + (1 << 20) - 1) >> 20) + " MiB";
  }

  /** A file and a line, in the form that terminals and editors make a link of. */
  static String place(Location location) {
    return Terminal.safe(location.file()) + (location.line() == 0 ? "" : ":" + location.line());
  }

  static String padRight(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  static String padLeft(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }

  /** Cuts text to at most so many characters, and shows that it did. */
  static String shorten(String text, int width) {
    if (text.codePointCount(0, text.length()) <= width) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, width - 3)) + "...";
  }
}
