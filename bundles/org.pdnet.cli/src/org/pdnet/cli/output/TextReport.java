package org.pdnet.cli.output;

import java.util.List;
import java.util.StringJoiner;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.Report;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Verdict;
import org.pdnet.verifier.trace.Finding;
import org.pdnet.verifier.trace.Trace;

/** Results for people, each printed as soon as it is known. */
public final class TextReport {
  private static final int VERDICT_WIDTH = 10;
  private static final int MAX_NAMES_WIDTH = 60;
  private static final String INDENT = " ".repeat(VERDICT_WIDTH);

  private final Terminal out;
  private final boolean fullTrace;
  private boolean started;
  private boolean afterTrace;

  /** Unless {@code fullTrace} is set, the middle of a long counterexample is left out. */
  public TextReport(Terminal out, boolean fullTrace) {
    this.out = out;
    this.fullTrace = fullTrace;
  }

  /** Prints a verdict with its reason, its figures and any counterexample. */
  public void result(Result result) {
    if (afterTrace || started && result.trace().isPresent()) {
      out.line("");
    }
    started = true;
    afterTrace = result.trace().isPresent();
    String word = result.verdict().word();
    String claim = Claims.of(result);
    out.line(
        out.paint(Style.of(result.verdict()), word)
            + " ".repeat(VERDICT_WIDTH - word.length())
            + out.paint(Style.STRONG, result.name())
            + (claim.equals(result.name()) ? "" : ": " + Terminal.safe(claim)));
    if (result.verdict() != Verdict.HOLDS && !result.reason().isEmpty()) {
      out.line(INDENT + reason(result));
    }
    out.line(INDENT + out.paint(Style.FAINT, figures(result)));
    result.trace().ifPresent(this::counterexample);
    out.note("");
  }

  /** Counts the verdicts, if there were several, and names the properties that need attention. */
  public void summary(Report report) {
    if (report.results().size() < 2) {
      return;
    }
    StringJoiner counts = new StringJoiner(", ");
    for (Verdict verdict : List.of(Verdict.VIOLATED, Verdict.UNKNOWN, Verdict.HOLDS)) {
      List<String> names =
          report.results().stream()
              .filter(result -> result.verdict() == verdict)
              .map(Result::name)
              .toList();
      if (!names.isEmpty()) {
        counts.add(count(verdict, names));
      }
    }
    out.line("\n" + report.results().size() + " properties: " + counts);
  }

  /** Keeps a user who chose no property from taking the defaults for everything. */
  public void remindOfRaces() {
    out.line(out.paint(Style.FAINT, "Data races are checked only with --check races."));
  }

  private String count(Verdict verdict, List<String> names) {
    if (verdict == Verdict.HOLDS) {
      return out.paint(Style.GOOD, names.size() + (names.size() == 1 ? " holds" : " hold"));
    }
    String list = Figures.shorten(String.join(", ", names), MAX_NAMES_WIDTH);
    return out.paint(Style.of(verdict), names.size() + " " + verdict.word())
        + Terminal.safe(" (" + list + ")");
  }

  /** Most reasons name their line themselves. */
  private static String reason(Result result) {
    String reason = Terminal.safe(result.reason());
    return result
        .location()
        .filter(at -> !names(result.reason(), at))
        .map(at -> Figures.place(at) + ": " + reason)
        .orElse(reason);
  }

  private static boolean names(String reason, Location at) {
    return reason.contains(at.fileName() + ":" + at.line());
  }

  private static String figures(Result result) {
    Result.SliceSize slice = result.slice();
    if (result.verdict() == Verdict.HOLDS && slice.transitions() == 0 && slice.of() > 0) {
      return "the slice is empty: no statement can break it";
    }
    String figures =
        Figures.count(result.states(), "state")
            + " in "
            + Figures.time(result.millis().slice() + result.millis().check());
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
    if (!trace.finding().parties().isEmpty()) {
      out.line("");
    }
    for (Finding.Party party : trace.finding().parties()) {
      String place = out.paint(Style.STRONG, Figures.place(party.location()) + ":");
      out.line("  " + place + " " + Terminal.safe(party.message()));
    }
  }
}
