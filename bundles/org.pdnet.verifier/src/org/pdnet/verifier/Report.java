package org.pdnet.verifier;

import java.util.List;
import org.pdnet.core.source.Warning;

/** The results of a request, in the order of its properties, and the warnings met on the way. */
public record Report(List<Result> results, List<Warning> warnings) {
  /** Copies the lists. */
  public Report {
    results = List.copyOf(results);
    warnings = List.copyOf(warnings);
  }

  /** Returns violated if any result is, else unknown if any is, else holds. */
  public Verdict verdict() {
    Verdict worst = Verdict.HOLDS;
    for (Result result : results) {
      if (result.verdict().compareTo(worst) > 0) {
        worst = result.verdict();
      }
    }
    return worst;
  }
}
