package org.pdnet.cli.output;

import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import org.pdnet.verifier.trace.Step;
import org.pdnet.verifier.trace.Trace;

/** The steps of a counterexample in columns: number, thread, place, source text, new values. */
final class TraceTable {
  /**
   * Of a long trace, so many steps are shown at its start and at its loop's, and more at its end.
   */
  private static final int HEAD = 40;

  private static final int TAIL = 120;
  private static final int MAX_TEXT_WIDTH = 56;
  private static final int MAX_CHANGES_WIDTH = 160;

  private final Terminal out;
  private final List<Step> steps;
  private final int loopStart;
  private final BitSet shown = new BitSet();
  private final int numberWidth;
  private int threadWidth;
  private int placeWidth;
  private int textWidth;

  TraceTable(Terminal out, Trace trace, boolean full) {
    this.out = out;
    steps = trace.steps();
    loopStart = trace.loopStart().orElse(-1);
    numberWidth = Integer.toString(steps.size()).length() + 2;
    show(0, full || steps.size() <= 2 * HEAD + TAIL ? steps.size() : HEAD);
    show(steps.size() - TAIL, TAIL);
    if (loopStart >= 0) {
      show(loopStart, HEAD);
    }
  }

  void print() {
    if (steps.isEmpty()) {
      out.line("  No step is needed: the first state shows it.");
    }
    int next = 0;
    for (int i = shown.nextSetBit(0); i >= 0; i = shown.nextSetBit(next)) {
      if (i > next) {
        out.line(
            out.paint(
                Style.FAINT,
                "  ... " + Figures.count(i - next, "more step") + "; --full-trace shows all"));
      }
      if (i == loopStart) {
        out.line(
            "  " + out.paint(Style.STRONG, "-- the loop starts here, and repeats for ever --"));
      }
      out.line(row(i));
      next = i + 1;
    }
    if (loopStart >= 0) {
      out.line("  " + out.paint(Style.STRONG, "-- back to step " + (loopStart + 1) + " --"));
    }
  }

  private void show(int first, int count) {
    for (int i = Math.max(0, first); i < Math.min(steps.size(), first + count); i++) {
      Step step = steps.get(i);
      shown.set(i);
      threadWidth = Math.max(threadWidth, Terminal.safe(step.thread()).length());
      placeWidth = Math.max(placeWidth, Figures.place(step.location()).length());
      textWidth = Math.max(textWidth, text(step).length());
    }
  }

  private String row(int index) {
    Step step = steps.get(index);
    String row =
        Figures.padLeft(Integer.toString(index + 1), numberWidth)
            + "  "
            + Figures.padRight(Terminal.safe(step.thread()), threadWidth)
            + "  "
            + Figures.padRight(Figures.place(step.location()), placeWidth)
            + "  "
            + Figures.padRight(text(step), textWidth);
    StringJoiner changes = new StringJoiner(", ");
    if (!step.note().isEmpty()) {
      changes.add(step.note());
    }
    step.changes().forEach((name, value) -> changes.add(name + " = " + value));
    return (step.inSlice() ? row : out.paint(Style.FAINT, row))
        + "  "
        + out.paint(Style.VALUE, Figures.shorten(changes.toString(), MAX_CHANGES_WIDTH));
  }

  private static String text(Step step) {
    return Figures.shorten(Terminal.safe(step.text().replaceAll("\\s+", " ")), MAX_TEXT_WIDTH);
  }
}
