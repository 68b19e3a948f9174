package org.pdnet.cli.output;

import java.util.List;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.Slice;

/** The answer to {@code --why}: a chain of dependencies from one line to each criterion. */
public final class SliceChains {
  private final Terminal out;

  /** Prints to this stream. */
  public SliceChains(Terminal out) {
    this.out = out;
  }

  /** Prints, for each property, why its slice keeps the line, or that it does not. */
  public void print(List<PropertySlice> slices, Location line) {
    for (PropertySlice each : slices) {
      List<Slice.Link> chain = each.slice().why(line.file(), line.line());
      String name = out.paint(Style.STRONG, each.property().name());
      out.line(
          chain.isEmpty()
              ? name + " keeps nothing on " + Figures.place(line)
              : name + " keeps " + Figures.place(line) + ":");
      for (Slice.Link link : chain) {
        out.line("  " + Figures.place(link.location()) + "  " + Terminal.safe(link.text()));
        out.line("    " + out.paint(Style.VALUE, link.dependency()) + Terminal.safe(gloss(link)));
      }
    }
  }

  /** The paper's name of a dependency, in plain words. */
  private static String gloss(Slice.Link link) {
    String detail = link.detail();
    String aside = detail.isEmpty() ? "" : " (" + detail + ")";
    String value = detail.isEmpty() ? "what this gives" : detail;
    return switch (link.dependency()) {
      case "criterion" -> ": " + (detail.isEmpty() ? "the property speaks of this" : detail);
      case "control" -> ": this decides whether the next runs" + aside;
      case "call" -> ": this starts or ends a function that the next needs" + aside;
      case "lock" -> ": this takes or frees a lock that the next needs" + aside;
      case "prior-occurrence" -> ": the next waits for this" + aside;
      case "data" -> ": the next uses " + value;
      case "interference" -> ": the next, in another thread, uses " + value;
      default -> aside;
    };
  }
}
