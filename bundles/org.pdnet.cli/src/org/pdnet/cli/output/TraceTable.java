package org.pdnet.cli.output;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.trace.Step;
import org.pdnet.verifier.trace.Trace;

/** The steps of a counterexample in columns: number, thread, place, source text, new values. */
final class TraceTable {
  private static final List<String> HEADINGS = List.of("step", "thread", "line", "source");
  private static final int MAX_STEPS = 200;
  private static final int MAX_TEXT_WIDTH = 56;
  private static final int MAX_VALUES_WIDTH = 160;

  private final Terminal out;
  private final List<Step> steps;
  private final int loopStart;
  private final boolean full;
  private final BitSet shown;
  private final int[] widths = new int[HEADINGS.size()];

  /** For each file name without its folder, the one file that has it, or else nothing. */
  private final Map<String, String> owners = new HashMap<>();

  TraceTable(Terminal out, Trace trace, boolean full) {
    this.out = out;
    this.full = full;
    steps = trace.steps();
    loopStart = trace.loopStart().orElse(-1);
    shown = Abridgement.of(trace, full ? Integer.MAX_VALUE : MAX_STEPS);
    for (Step step : steps) {
      String file = step.location().file();
      owners.merge(step.location().fileName(), file, (one, other) -> one.equals(other) ? one : "");
    }
    widenFor(HEADINGS);
    shown.stream().forEach(index -> widenFor(cells(index)));
  }

  void print() {
    if (steps.isEmpty()) {
      out.line("  No step is needed: the first state shows it.");
      return;
    }
    out.line(out.paint(Style.FAINT, align(HEADINGS) + "values"));
    int next = 0;
    for (int i = shown.nextSetBit(0); i >= 0; i = shown.nextSetBit(next)) {
      if (i > next) {
        String gap = Figures.count(i - next, "more step");
        out.line(out.paint(Style.FAINT, "  ... " + gap + "; --full-trace shows all"));
      }
      if (i == loopStart) {
        out.line(out.paint(Style.STRONG, "  -- the loop starts here, and repeats for ever --"));
      }
      out.line(row(i));
      next = i + 1;
    }
    if (loopStart >= 0) {
      out.line(out.paint(Style.STRONG, "  -- back to step " + (loopStart + 1) + " --"));
    }
  }

  private String row(int index) {
    Step step = steps.get(index);
    String row = align(cells(index));
    return (step.inSlice() ? row : out.paint(Style.FAINT, row))
        + out.paint(Style.VALUE, values(step));
  }

  private List<String> cells(int index) {
    Step step = steps.get(index);
    String text = Terminal.safe(step.text().replaceAll("\\s+", " "));
    return List.of(
        Integer.toString(index + 1),
        Terminal.safe(step.thread()),
        place(step.location()),
        Figures.shorten(text, MAX_TEXT_WIDTH));
  }

  private String place(Location at) {
    String name = at.fileName();
    boolean unique = at.file().equals(owners.get(name));
    return Figures.place(unique ? Location.of(name, at.line(), at.column()) : at);
  }

  /** A note such as {@code reads x = 1} is set apart from the changes, which look much the same. */
  private String values(Step step) {
    StringJoiner changes = new StringJoiner(", ");
    step.changes().forEach((name, value) -> changes.add(name + " = " + value));
    boolean both = !step.note().isEmpty() && changes.length() > 0;
    String values = step.note() + (both ? "; then " : "") + changes;
    return full ? values : Figures.shorten(values, MAX_VALUES_WIDTH);
  }

  private void widenFor(List<String> cells) {
    for (int i = 0; i < widths.length; i++) {
      widths[i] = Math.max(widths[i], cells.get(i).length());
    }
  }

  private String align(List<String> cells) {
    StringBuilder row = new StringBuilder("  " + Figures.padLeft(cells.get(0), widths[0]) + "  ");
    for (int i = 1; i < widths.length; i++) {
      row.append(Figures.padRight(cells.get(i), widths[i])).append("  ");
    }
    return row.toString();
  }
}
