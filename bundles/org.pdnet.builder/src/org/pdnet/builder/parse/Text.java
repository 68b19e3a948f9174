package org.pdnet.builder.parse;

import java.util.Arrays;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.SourceFile;

/** A file's text, by line and column. */
final class Text {
  private static final int LONGEST_EXCERPT = 160;

  private final SourceFile file;
  private int[] lineStarts = {};

  Text(SourceFile file) {
    this.file = file;
  }

  String whole() {
    return file.text();
  }

  Location location(int offset, int end) {
    int first = lineAt(offset);
    int last = lineAt(Math.max(offset, end - 1));
    return new Location(
        file.name(),
        first + 1,
        offset - lineStarts[first] + 1,
        last + 1,
        end - lineStarts[last] + 1);
  }

  /** A stretch on one line: each line break, with the blanks around it, becomes one space. */
  String excerpt(int offset, int end) {
    String text = file.text();
    StringBuilder line = new StringBuilder();
    int stop = Math.min(end, text.length());
    int at = offset;
    while (at < stop && line.length() <= LONGEST_EXCERPT) {
      int blanksEnd = at;
      while (blanksEnd < stop && isBlank(text, blanksEnd)) {
        blanksEnd =
            isLineMarker(text, blanksEnd) ? text.indexOf('\n', blanksEnd + 1) : blanksEnd + 1;
      }
      if (blanksEnd == at) {
        line.append(text.charAt(at++));
      } else {
        String blanks = text.substring(at, blanksEnd);
        line.append(blanks.replace(" ", "").isEmpty() ? blanks : " ");
        at = blanksEnd;
      }
    }
    return at < stop ? line.substring(0, LONGEST_EXCERPT) + "..." : line.toString();
  }

  /** Whether a line such as {@code # 12 "main.c"} follows the line break here. */
  private static boolean isLineMarker(String text, int at) {
    return text.startsWith("\n# ", at)
        && text.indexOf('\n', at + 3) >= 0
        && Character.isDigit(text.charAt(at + 3));
  }

  private static boolean isBlank(String text, int at) {
    return Character.isWhitespace(text.charAt(at)) || text.startsWith("\\\n", at);
  }

  private int lineAt(int offset) {
    if (lineStarts.length == 0) {
      lineStarts = lineStarts(file.text());
    }
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found : -found - 2;
  }

  private static int[] lineStarts(String text) {
    int[] starts = new int[64];
    int lines = 1;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      if (lines == starts.length) {
        starts = Arrays.copyOf(starts, 2 * lines);
      }
      starts[lines++] = at + 1;
    }
    return Arrays.copyOf(starts, lines);
  }
}
