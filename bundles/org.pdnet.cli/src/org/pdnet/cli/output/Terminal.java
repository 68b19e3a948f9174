package org.pdnet.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;

/** A stream that people may be reading. */
public final class Terminal {
  private final Writer writer;
  private final boolean live;
  private final boolean coloured;
  private Optional<IOException> failure = Optional.empty();

  private Terminal(Writer writer, boolean live, boolean coloured) {
    this.writer = writer;
    this.live = live;
    this.coloured = coloured;
  }

  /** Uses colour only on a real terminal, and never under {@code NO_COLOR}. */
  public static Terminal of(Writer writer, boolean isTerminal, Map<String, String> environment) {
    boolean live = isTerminal && !"dumb".equals(environment.get("TERM"));
    return new Terminal(writer, live, live && !environment.containsKey("NO_COLOR"));
  }

  /** Spells out the characters that would move the cursor, reorder a line or hide in it. */
  public static String safe(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (c == '\n' || c == '\f') {
        safe.append(' ');
      } else if (c == '\t' || isPrintable(c)) {
        safe.appendCodePoint(c);
      } else {
        safe.append(String.format("<U+%04X>", c));
      }
    }
    return safe.toString();
  }

  private static boolean isPrintable(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  /** Makes text {@linkplain #safe safe}, and colours it if that is allowed. */
  public String paint(Style style, String text) {
    return coloured && !text.isEmpty() ? style.apply(safe(text)) : safe(text);
  }

  /**
   * Writes a line of safe text. A failure is kept for {@link #flush}, as a monitor cannot throw.
   */
  public void line(String text) {
    write(text.stripTrailing() + "\n", false);
  }

  /** Writes safe text that is to be seen at once. */
  public void note(String text) {
    write(text, true);
  }

  /** Flushes the stream, and reports any failure so far. */
  public void flush() throws IOException {
    note("");
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  /** The stream itself, for formats with their own escapes. */
  public Writer writer() {
    return writer;
  }

  /** Tells whether a line can be written over. */
  boolean isLive() {
    return live;
  }

  private void write(String text, boolean flush) {
    try {
      if (failure.isEmpty()) {
        writer.write(text);
        if (flush) {
          writer.flush();
        }
      }
    } catch (IOException e) {
      failure = Optional.of(e);
    }
  }
}
