package org.pdnet.verifier.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pdnet.core.interpreter.Confirmation;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Effort;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Outcome;
import org.pdnet.verifier.Progress;
import org.pdnet.verifier.Request;

/** The words for an unknown verdict: what stopped the search, where, and what to do about it. */
final class Reasons {
  private static final String SHRINK = ", or use fewer threads and smaller bounds in the program";

  private Reasons() {}

  static String sentence(String phrase) {
    return phrase.isEmpty()
        ? ""
        : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + ".";
  }

  static String unknown(Outcome.Unknown unknown, Goal goal, Effort effort, Session session) {
    Optional<Transition> step =
        unknown.transition() < 0
            ? Optional.empty()
            : Optional.of(session.net().transition(unknown.transition()));
    String where =
        step.map(Transition::location)
            .map(at -> "at " + at.file() + ":" + at.line() + ", ")
            .orElse("");
    String what = where + unknown.reason();
    Progress.Phase phase = effort.states() == 0 ? Progress.Phase.SLICING : Progress.Phase.CHECKING;
    return switch (unknown.cause()) {
      case CANCELLED -> stopped(session.request(), true, phase, effort.states());
      case TIMEOUT -> stopped(session.request(), false, phase, effort.states());
      case MEMORY ->
          "the memory limit of %d MiB was reached %s; %s%s"
              .formatted(
                  session.memory() >> 20, after(effort.states()), moreMemory(session), SHRINK);
      case SAMPLED ->
          where
              + step.map(Reasons::quoted).orElse("the program")
              + " takes an input or reads uninitialised memory, and only some of its values were"
              + " tried; bound the value with __VERIFIER_assume, use a smaller type, or initialise"
              + " it";
      case RUNTIME_ERROR ->
          where
              + "a run meets a runtime error ("
              + unknown.reason()
              + "); the 'runtime' check shows that run, which must be fixed first";
      case UNSUPPORTED ->
          what
              + (unknown.reason().contains("function")
                  ? "; define it in C, or do without it"
                  : "; change that line");
      case LIMIT -> what + "; bound it in the program";
      case ATOM ->
          what.replace("an atom", suspects(goal))
              + (unknown.reason().contains("indeterminate")
                  ? "; initialise what it reads"
                  : "; guard the access inside the atom, as in {p != 0 && p->x == 1}");
    };
  }

  /** The work was cancelled, or else ran out of time. */
  static String stopped(Request request, boolean cancelled, Progress.Phase phase, long states) {
    String when =
        switch (phase) {
          case BUILDING -> "while the program was being read";
          case SLICING -> "before the search had begun";
          case CHECKING -> after(states);
          case REPLAYING -> "while a possible counterexample was being replayed";
        };
    return cancelled
        ? "the work was cancelled " + when
        : timeout(request)
            + " "
            + when
            + "; raise the timeout"
            + (phase == Progress.Phase.CHECKING ? SHRINK : "");
  }

  static String unconfirmed(Confirmation.Rejected rejected) {
    String where = rejected.firing().map(firing -> " at " + firing.last().location()).orElse("");
    return "a possible counterexample did not replay (%s%s); try again with --no-slice --no-por"
        .formatted(rejected.reason(), where);
  }

  private static String after(long states) {
    return String.format(Locale.ROOT, "after %,d state%s", states, states == 1 ? "" : "s");
  }

  static String quoted(Transition transition) {
    return "'" + transition.text().replaceFirst(";$", "") + "'";
  }

  /** The atoms that do more than read globals, one of which cannot be evaluated. */
  private static String suspects(Goal goal) {
    List<String> texts = new ArrayList<>();
    if (goal instanceof Goal.Ltl ltl) {
      ltl.atoms()
          .forEach(
              (proposition, atom) -> {
                if (atom instanceof Atom.Value value && mayFail(value.condition())) {
                  texts.add("'" + proposition.text() + "'");
                }
              });
    }
    return texts.isEmpty() ? "an atom" : "the atom " + String.join(" or ", texts);
  }

  private static boolean mayFail(Expr expr) {
    return expr instanceof Expr.Read read
        ? !(read.address() instanceof Expr.Address)
        : expr.operands().stream().anyMatch(Reasons::mayFail);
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
