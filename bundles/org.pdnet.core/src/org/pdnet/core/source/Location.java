package org.pdnet.core.source;

/**
 * A stretch of a file. Lines and columns count from 1, and the end column is exclusive. Line 0
 * stands for the whole file.
 */
public record Location(String file, int line, int column, int endLine, int endColumn) {

  /** The whole of a file. */
  public static Location of(String file) {
    return new Location(file, 0, 0, 0, 0);
  }

  /** One character. */
  public static Location of(String file, int line, int column) {
    return new Location(file, line, column, line, column + 1);
  }

  /** From the start of this stretch to the end of a later one. */
  public Location through(Location last) {
    return new Location(file, line, column, last.endLine, last.endColumn);
  }

  /** The file's name without its folders, whichever system wrote it. */
  public String fileName() {
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
