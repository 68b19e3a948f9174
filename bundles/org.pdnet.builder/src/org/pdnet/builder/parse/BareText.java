package org.pdnet.builder.parse;

/**
 * C text in which each line is a logical line, and each character keeps its offset: comments are
 * blanks, and a backslash with the line end after it is two {@link #SPLICE}s.
 */
final class BareText {
  /** No source has this character, and {@link String#trim} takes it for a blank. */
  static final char SPLICE = '\0';

  private final String text;
  private final StringBuilder bare = new StringBuilder();
  private int at;

  private BareText(String text, int start) {
    this.text = text;
    at = start;
  }

  static String of(String text) {
    BareText scan = new BareText(text, 0);
    while (scan.at < text.length()) {
      scan.step();
    }
    return scan.bare.toString();
  }

  /** The code from an offset to the end of its logical line. */
  static String restOfLine(String text, int offset) {
    BareText scan = new BareText(text, offset);
    while (scan.at < text.length() && text.charAt(scan.at) != '\n') {
      scan.step();
    }
    return unspliced(scan.bare.toString());
  }

  static String unspliced(String bare) {
    return bare.replace(String.valueOf(SPLICE), "");
  }

  private void step() {
    char first = text.charAt(at);
    if (first == '/' && text.startsWith("/*", at)) {
      int close = text.indexOf("*/", at + 2);
      blank(close < 0 ? text.length() : close + 2);
    } else if (first == '/' && text.startsWith("//", at)) {
      int end = text.indexOf('\n', at);
      while (end > 0 && text.charAt(end - 1) == '\\') {
        end = text.indexOf('\n', end + 1);
      }
      blank(end < 0 ? text.length() : end);
    } else if (first == '"' || first == '\'') {
      quoted(first);
    } else {
      copy();
    }
  }

  /** Skipped text may have a lone quote, which ends with its line. */
  private void quoted(char quote) {
    copy();
    boolean escaped = false;
    while (at < text.length() && text.charAt(at) != '\n') {
      char copied = copy();
      if (copied == quote && !escaped) {
        return;
      } else if (copied != SPLICE) {
        escaped = copied == '\\' && !escaped;
      }
    }
  }

  private char copy() {
    char next = text.charAt(at++);
    if (next == '\\' && text.startsWith("\n", at)) {
      at++;
      bare.append(SPLICE);
      next = SPLICE;
    }
    bare.append(next);
    return next;
  }

  private void blank(int end) {
    for (; at < end; at++) {
      bare.append(' ');
    }
  }
}
