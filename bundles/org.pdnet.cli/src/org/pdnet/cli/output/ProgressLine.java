package org.pdnet.cli.output;

import java.util.function.LongSupplier;
import org.pdnet.verifier.Progress;

/** One line on a terminal that is written over as a search goes on. */
public final class ProgressLine {
  /** A run that is over by then shows no progress at all. */
  private static final long QUIET_NANOS = 700_000_000;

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
    long nanos = nanoTime.getAsLong() - start;
    if (terminal.isLive() && nanos >= QUIET_NANOS) {
      // A line that wrapped could not be written over.
      String text = describe(progress, nanos / 1_000_000_000, terminal.columns() - 1);
      terminal.note("\r" + Figures.padRight(text, shown));
      shown = Math.max(shown, text.length());
    }
  }

  /** Clears the line, so that something else can be printed. */
  public void erase() {
    if (shown > 0) {
      // The whole row, since a terminal echoes Ctrl-C after the text.
      terminal.note("\r" + " ".repeat(terminal.columns() - 1) + "\r");
      shown = 0;
    }
  }

  private static String describe(Progress progress, long seconds, int width) {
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
    state += ", " + Figures.count(seconds) + " s";
    int room = width - state.length() - 2;
    String property = Terminal.safe(progress.property());
    return property.isEmpty() || room < 4
        ? Figures.shorten(state, width)
        : Figures.shorten(property, room) + ": " + state;
  }
}
