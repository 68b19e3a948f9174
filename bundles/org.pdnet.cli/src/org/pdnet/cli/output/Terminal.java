package org.pdnet.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;

/** A stream that people may be reading. */
public final class Terminal {
  private static final int USUAL_COLUMNS = 80;

  private final Writer writer;
  private final boolean live;
  private final boolean coloured;
  private final int columns;
  private volatile Optional<IOException> failure = Optional.empty();

  private Terminal(Writer writer, boolean live, boolean coloured, int columns) {
    this.columns = columns;
    this.writer = writer;
    this.live = live;
    this.coloured = coloured;
  }

  /** Uses colour only on a real terminal, and never under {@code NO_COLOR}. */
  public static Terminal of(Writer writer, boolean isTerminal, Map<String, String> environment) {
    boolean live = isTerminal && !"dumb".equals(environment.get("TERM"));
    String columns = environment.getOrDefault("COLUMNS", "");
    return new Terminal(
        writer,
        live,
        live && !environment.containsKey("NO_COLOR"),
        columns.matches("[1-9][0-9]{1,3}") ? Integer.parseInt(columns) : USUAL_COLUMNS);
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

  static boolean isPrintable(int c) {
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

  /** Tells whether a write has failed, as when the reader has gone. */
  public boolean hasFailed() {
    return failure.isPresent();
  }

  /** The stream itself, for formats with their own escapes. */
  public Writer writer() {
    return writer;
  }

  /** The stream for JSON. */
  public Writer json() {
    return new JsonEscapes(writer);
  }

  /** Tells whether a line can be written over. */
  boolean isLive() {
    return live;
  }

  int columns() {
    return columns;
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
