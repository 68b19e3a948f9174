package org.pdnet.core.text;

import java.util.Arrays;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.SourceFile;

/** A piece of a file that knows where it stands, and so can turn offsets into locations. */
public final class Excerpt {
  private final String text;
  private final Location origin;
  private final int[] lineStarts;

  /** Text whose first character is at the start of {@code origin}. */
  public Excerpt(String text, Location origin) {
    this.text = text;
    this.origin = origin;
    int[] starts = new int[8];
    int lines = 1;
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      if (lines == starts.length) {
        starts = Arrays.copyOf(starts, 2 * lines);
      }
      starts[lines++] = i + 1;
    }
    this.lineStarts = Arrays.copyOf(starts, lines);
  }

  /** A whole file. */
  public static Excerpt of(SourceFile file) {
    return new Excerpt(file.text(), Location.of(file.name(), 1, 1));
  }

  /** The characters. */
  public String text() {
    return text;
  }

  /** The part between two offsets. */
  public Excerpt part(int start, int end) {
    return new Excerpt(text.substring(start, end), locate(start, start));
  }

  /** Where the characters from {@code start} up to {@code end} stand in the file. */
  public Location locate(int start, int end) {
    int first = lineOf(start);
    int last = lineOf(end);
    return new Location(
        origin.file(),
        origin.line() + first,
        column(first, start),
        origin.line() + last,
        column(last, end));
  }

  private int lineOf(int offset) {
    int index = Arrays.binarySearch(lineStarts, offset);
    return index >= 0 ? index : -index - 2;
  }

  private int column(int line, int offset) {
    return offset - lineStarts[line] + (line == 0 ? origin.column() : 1);
  }
}
