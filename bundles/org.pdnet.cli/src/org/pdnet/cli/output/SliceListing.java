package org.pdnet.cli.output;

import java.util.Arrays;
import java.util.List;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.SourceFile;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Slice;

/** Slices for people: the source, with the kept lines marked. */
public final class SliceListing {
  private static final char CRITERION = '*';
  private static final char KEPT = '+';

  private final Terminal out;

  /** Prints to this stream. */
  public SliceListing(Terminal out) {
    this.out = out;
  }

  /** Prints the files once, with a column of marks for each property. */
  public void print(List<PropertySlice> slices, List<SourceFile> files) {
    for (int i = 0; i < slices.size(); i++) {
      Result.SliceSize size = slices.get(i).slice().size();
      out.line(
          (slices.size() > 1 ? "column " + (i + 1) + ": " : "")
              + out.paint(Style.STRONG, slices.get(i).property().name())
              + " keeps "
              + Figures.count(size.transitions())
              + " of "
              + Figures.count(size.of(), "transition"));
    }
    out.line(
        CRITERION + " the property speaks of this line   " + KEPT + " it depends on this line");
    for (SourceFile file : files) {
      out.line("");
      out.line(out.paint(Style.STRONG, file.name()));
      if (slices.size() > 1) {
        out.line(columnNumbers(slices.size()));
      }
      listing(slices, file);
    }
  }

  private void listing(List<PropertySlice> slices, SourceFile file) {
    List<String> lines = file.text().lines().toList();
    char[][] marks = new char[lines.size()][slices.size()];
    for (char[] row : marks) {
      Arrays.fill(row, ' ');
    }
    for (int column = 0; column < slices.size(); column++) {
      Slice slice = slices.get(column).slice();
      mark(marks, column, file, slice.kept(), KEPT);
      mark(marks, column, file, slice.criterion(), CRITERION);
    }
    int width = Integer.toString(lines.size()).length();
    for (int i = 0; i < lines.size(); i++) {
      String row = new String(marks[i]);
      String text = Figures.padLeft(Integer.toString(i + 1), width) + "  " + lines.get(i);
      out.line(
          row.isBlank()
              ? row + " " + out.paint(Style.FAINT, text)
              : out.paint(Style.VALUE, row) + " " + Terminal.safe(text));
    }
  }

  private static String columnNumbers(int count) {
    StringBuilder digits = new StringBuilder();
    for (int column = 1; column <= count; column++) {
      digits.append(column % 10);
    }
    return digits.toString();
  }

  private static void mark(
      char[][] marks, int column, SourceFile file, List<Location> statements, char mark) {
    for (Location statement : statements) {
      if (statement.file().equals(file.name())) {
        int last = Math.min(statement.endLine(), marks.length);
        for (int line = Math.max(1, statement.line()); line <= last; line++) {
          marks[line - 1][column] = mark;
        }
      }
    }
  }
}
