package org.pdnet.cli.output;

import java.util.List;
import java.util.StringJoiner;
import org.pdnet.verifier.Report;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Verdict;
import org.pdnet.verifier.trace.Finding;
import org.pdnet.verifier.trace.Trace;

/** Results for people, each printed as soon as it is known. */
public final class TextReport {
  private static final int VERDICT_WIDTH = 10;
  private static final String INDENT = " ".repeat(VERDICT_WIDTH);

  private final Terminal out;
  private final boolean fullTrace;

  /** Unless {@code fullTrace} is set, the middle of a long counterexample is left out. */
  public TextReport(Terminal out, boolean fullTrace) {
    this.out = out;
    this.fullTrace = fullTrace;
  }

  /** Prints a verdict with its reason, its figures and any counterexample. */
  public void result(Result result) {
    String word = result.verdict().word();
    String formula = result.name().equals(result.property()) ? "" : ": " + result.property();
    out.line(
        out.paint(Style.of(result.verdict()), word)
            + " ".repeat(VERDICT_WIDTH - word.length())
            + out.paint(Style.STRONG, result.name())
            + Terminal.safe(formula));
    if (result.verdict() != Verdict.HOLDS && !result.reason().isEmpty()) {
      out.line(
          INDENT
              + result.location().map(at -> Figures.place(at) + ": ").orElse("")
              + Terminal.safe(result.reason()));
    }
    out.line(INDENT + out.paint(Style.FAINT, figures(result)));
    result.trace().ifPresent(this::counterexample);
    out.note("");
  }

  /** Prints how many properties got each verdict, if there were several. */
  public void summary(Report report) {
    if (report.results().size() < 2) {
      return;
    }
    StringJoiner counts = new StringJoiner(", ");
    for (Verdict verdict : List.of(Verdict.VIOLATED, Verdict.UNKNOWN, Verdict.HOLDS)) {
      long count = report.results().stream().filter(result -> result.verdict() == verdict).count();
      if (count > 0) {
        String word = verdict == Verdict.HOLDS && count > 1 ? "hold" : verdict.word();
        counts.add(out.paint(Style.of(verdict), count + " " + word));
      }
    }
    out.line("\n" + report.results().size() + " properties: " + counts);
  }

  private static String figures(Result result) {
    String figures =
        Figures.count(result.states(), "state")
            + " in "
            + Figures.time(result.millis().slice() + result.millis().check());
    Result.SliceSize slice = result.slice();
    return slice.transitions() == slice.of()
        ? figures
        : figures
            + ", on a slice with "
            + Figures.count(slice.transitions())
            + " of "
            + Figures.count(slice.of(), "transition");
  }

  private void counterexample(Trace trace) {
    out.line("");
    new TraceTable(out, trace, fullTrace).print();
    List<Finding.Party> parties = trace.finding().parties();
    if (parties.size() > 1) {
      out.line("");
      parties.forEach(
          party ->
              out.line(
                  "  " + Figures.place(party.location()) + ": " + Terminal.safe(party.message())));
    }
    out.line("");
  }
}
