package org.pdnet.cli.output;

import java.util.function.LongSupplier;
import org.pdnet.verifier.Progress;

/** One line on a terminal that is written over as a search goes on. */
public final class ProgressLine {
  /** A run that is over by then shows no progress at all. */
  private static final long QUIET_NANOS = 700_000_000;

  /** A line that wrapped could not be written over. */
  private static final int WIDTH = 79;

  private final Terminal terminal;
  private final LongSupplier nanoTime;
  private final long start;
  private int shown;

  /** Starts the clock. */
  public ProgressLine(Terminal terminal, LongSupplier nanoTime) {
    this.terminal = terminal;
    this.nanoTime = nanoTime;
    this.start = nanoTime.getAsLong();
  }

  /** Replaces the line. */
  public void show(Progress progress) {
    if (terminal.isLive() && nanoTime.getAsLong() - start >= QUIET_NANOS) {
      String text = describe(progress);
      terminal.note("\r" + Figures.padRight(text, shown));
      shown = Math.max(shown, text.length());
    }
  }

  /** Clears the line, so that something else can be printed. */
  public void erase() {
    if (shown > 0) {
      terminal.note("\r" + " ".repeat(shown) + "\r");
      shown = 0;
    }
  }

  private static String describe(Progress progress) {
    String state =
        switch (progress.phase()) {
          case BUILDING -> "building the net";
          case SLICING -> "slicing";
          case REPLAYING -> "replaying a counterexample";
          case CHECKING ->
              Figures.count(progress.states(), "state")
                  + ", "
                  + Figures.count(progress.statesPerSecond())
                  + "/s, depth "
                  + Figures.count(progress.depth())
                  + ", "
                  + Figures.memory(progress.memory());
        };
    int room = WIDTH - state.length() - 2;
    String property = Terminal.safe(progress.property());
    return property.isEmpty() || room < 4 ? state : Figures.shorten(property, room) + ": " + state;
  }
}
