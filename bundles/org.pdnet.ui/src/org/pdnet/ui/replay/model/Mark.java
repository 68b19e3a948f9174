package org.pdnet.ui.replay.model;

import org.pdnet.core.source.Location;

/** A line of the source to point at, for a thread, with the words to show beside it. */
public record Mark(Kind kind, String thread, Location location, String text) {
  /** Why a line is pointed at. */
  public enum Kind {
    /** It takes part in the violation. */
    VIOLATION,
    /** The step that was just taken. */
    CURRENT,
    /** Where a thread goes on, or waits. */
    NEXT
  }
}
