package org.pdnet.verifier.engine;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.pdnet.core.interpreter.Confirmation;
import org.pdnet.core.run.Effort;
import org.pdnet.core.run.Outcome;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Request;

/** The words for an unknown verdict: what stopped the search, where, and what to do about it. */
final class Reasons {
  private Reasons() {}

  static String sentence(String phrase) {
    return phrase.isEmpty()
        ? ""
        : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + ".";
  }

  static String unknown(
      Outcome.Unknown unknown, Optional<Location> location, Effort effort, Session session) {
    String what =
        location.map(at -> "at " + at.file() + ":" + at.line() + ", ").orElse("")
            + unknown.reason();
    String after = String.format(Locale.ROOT, " after %,d states", effort.states());
    String shrink = ", or use fewer threads and smaller bounds in the program";
    return switch (unknown.cause()) {
      case CANCELLED -> "the search was cancelled" + after;
      case TIMEOUT -> timeout(session.request()) + after + "; raise the timeout" + shrink;
      case MEMORY ->
          "the memory limit of %d MiB was reached%s; %s%s"
              .formatted(session.memory() >> 20, after, moreMemory(session), shrink);
      case SAMPLED ->
          what + "; narrow the value with __VERIFIER_assume, use a smaller type, or initialise it";
      case RUNTIME_ERROR ->
          what + "; the 'runtime' check shows that run, which must be fixed first";
      case UNSUPPORTED -> what + "; rewrite that line, or define what it calls in C";
      case LIMIT -> what + "; bound it in the program";
      case ATOM -> what + "; guard the access inside the atom, as in {p != 0 && p->x == 1}";
    };
  }

  static String unconfirmed(Confirmation.Rejected rejected, boolean stopped) {
    if (stopped) {
      return "a possible counterexample was found, but its replay was stopped; allow more time";
    }
    String where = rejected.firing().map(firing -> " at " + firing.last().location()).orElse("");
    return "a possible counterexample did not replay (%s%s); try again with --no-slice --no-por"
        .formatted(rejected.reason(), where);
  }

  static String whileBuilding(Request request, Monitor monitor) {
    return monitor.isCancelled() || request.timeout().isEmpty()
        ? "cancelled while the program was being read"
        : timeout(request) + " while the program was being read; raise the timeout";
  }

  private static String timeout(Request request) {
    long millis = request.timeout().orElse(Duration.ZERO).toMillis();
    String seconds = millis % 1000 == 0 ? "" + millis / 1000 : "" + millis / 1000.0;
    return "the timeout of " + seconds + " s was reached";
  }

  private static String moreMemory(Session session) {
    return session.memory() < session.request().maxMemory().orElse(Long.MAX_VALUE)
        ? "give the JVM a larger heap with -Xmx"
        : "raise the limit";
  }
}
