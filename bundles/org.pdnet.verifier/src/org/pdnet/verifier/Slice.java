package org.pdnet.verifier;

import java.io.IOException;
import java.util.List;
import org.pdnet.core.source.Location;

/** The part of a program that can affect a property. Clients do not implement this interface. */
public interface Slice {
  /** Returns the number of transitions kept, and that of the whole net. */
  Result.SliceSize size();

  /** Returns the kept statements in the user's files, in order of file and line. */
  List<Location> kept();

  /** Returns those kept statements that the property itself speaks of. */
  List<Location> criterion();

  /**
   * Tells why a line is kept: a chain from a statement on that line to the criterion, or nothing if
   * the line is dropped. The file is named as in {@link #kept}.
   */
  List<Link> why(String file, int line);

  /** Writes the sliced net. */
  void writeNet(NetFormat format, Appendable out) throws IOException;

  /**
   * One statement in a chain of dependencies.
   *
   * @param text the statement's source text
   * @param dependency how the next statement in the chain depends on this one, by the paper's name
   *     (such as {@code data} or {@code prior-occurrence}); {@code criterion} for the last one
   * @param detail what carries the dependency, such as a variable's name; may be empty
   */
  record Link(Location location, String text, String dependency, String detail) {}
}
