package org.pdnet.verifier.refine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.pdnet.checker.Checker;
import org.pdnet.checker.Options;
import org.pdnet.core.interpreter.Confirmation;
import org.pdnet.core.interpreter.Replay;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Outcome;
import org.pdnet.verifier.Verdict;

/** Checks random cases in every way, and keeps a tally and the disagreements. */
final class Comparison {
  private static final int SECONDS = 30;

  private final Map<String, Integer> tally = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();

  /** One way to check a case. */
  private record Way(boolean slicing, Options options) {
    static Way random(RandomCase each, boolean slicing, boolean reduce, Random switches) {
      int threads = switches.nextInt(3) == 0 ? 3 : 1;
      Options.Compilation compilation =
          switches.nextInt(4) == 0 ? Options.Compilation.ALWAYS : Options.Compilation.NEVER;
      boolean fine = threads > 1 || switches.nextBoolean();
      return new Way(slicing, new Options(each.rules(), reduce, threads, compilation, fine));
    }

    static Way whole(RandomCase each, boolean reduce) {
      return new Way(false, new Options(each.rules(), reduce, 1, Options.Compilation.NEVER, true));
    }

    @Override
    public String toString() {
      return "%s%s--threads %d, compiling %s%s"
          .formatted(
              slicing ? "" : "--no-slice ",
              options.reduce() ? "" : "--no-por ",
              options.threads(),
              options.compilation(),
              options.fineGrained() ? ", fine-grained" : "");
    }
  }

  /** Compares the cases of one program: whole without and with reduction, and sliced. */
  void compare(List<RandomCase> cases) {
    Refinement refinement = new Refinement(cases.get(0).net());
    Random switches = new Random(cases.get(0).seed());
    for (RandomCase each : cases) {
      Verdict expected = each.reference();
      note(expected.name());
      compare(
          each,
          refinement,
          List.of(
              Way.random(each, false, false, switches),
              Way.random(each, false, true, switches),
              Way.random(each, true, switches.nextBoolean(), switches)),
          expected);
    }
  }

  /** Checks in several ways, and gives the last verdict. */
  private Verdict compare(RandomCase each, Refinement refinement, List<Way> ways, Verdict oracle) {
    Verdict expected = oracle;
    boolean unsupported = false;
    for (Way way : ways) {
      Refinement.Result result;
      try {
        result = check(each, refinement, way);
      } catch (RuntimeException | AssertionError e) {
        fault(each, way, e + " at " + List.of(e.getStackTrace()).stream().limit(3).toList());
        return Verdict.UNKNOWN;
      }
      Verdict verdict = verdict(result.outcome());
      if (expected != Verdict.UNKNOWN && verdict != expected) {
        String found = verdict == Verdict.UNKNOWN ? reason(result.outcome()) : verdict.name();
        fault(each, way, found + ", not " + expected);
        return Verdict.UNKNOWN;
      }
      if (unsupported && verdict == Verdict.HOLDS) {
        fault(each, way, "HOLDS, though a run reaches a step with no meaning");
        return Verdict.UNKNOWN;
      }
      replay(each, way, result);
      // Where the oracle gives up, the ways must still agree with each other.
      expected = verdict;
      unsupported |=
          result.outcome() instanceof Outcome.Unknown unknown
              && unknown.cause() == Outcome.Cause.UNSUPPORTED;
      if (way.slicing()) {
        note("sliced " + verdict);
        note(result.slice().isEmpty() ? "fell back" : result.rounds() > 1 ? "refined" : "direct");
      }
    }
    return expected;
  }

  /** Compares the whole net without and with every reduction. With no oracle, that is quick. */
  void compareReductions(List<RandomCase> cases) {
    Refinement refinement = new Refinement(cases.get(0).net());
    for (RandomCase each : cases) {
      List<Way> ways = List.of(Way.whole(each, false), Way.whole(each, true));
      note(compare(each, refinement, ways, Verdict.UNKNOWN).name());
    }
  }

  int count(String what) {
    return tally.getOrDefault(what, 0);
  }

  List<String> faults() {
    return faults;
  }

  @Override
  public String toString() {
    return tally + ", " + faults.size() + " faults";
  }

  private static Refinement.Result check(RandomCase each, Refinement refinement, Way way) {
    Engine engine = new Checker(way.options())::check;
    long deadline = Budget.ofSeconds(SECONDS).deadline();
    Budget budget = new Budget(deadline, 32 << 20, () -> false, effort -> {});
    return refinement.check(each.goal(), each.rules(), engine, budget, way.slicing());
  }

  private static Verdict verdict(Outcome outcome) {
    if (outcome instanceof Outcome.Unknown) {
      return Verdict.UNKNOWN;
    }
    return outcome instanceof Outcome.Holds ? Verdict.HOLDS : Verdict.VIOLATED;
  }

  private static String reason(Outcome unknown) {
    return "UNKNOWN (" + ((Outcome.Unknown) unknown).reason() + ")";
  }

  private void replay(RandomCase each, Way way, Refinement.Result result) {
    if (result.outcome() instanceof Outcome.Violated violated) {
      Replay replay = new Replay(each.net(), each.goal(), each.rules());
      if (replay.closingUnder(result.projection()).confirm(violated.run())
          instanceof Confirmation.Rejected rejected) {
        fault(each, way, "the counterexample does not replay: " + rejected.reason());
      }
    }
  }

  /** Notes a fault, and saves the program so that the command line can repeat it. */
  private void fault(RandomCase each, Way way, String what) {
    Path file = Path.of("target", "differential", "seed" + each.seed() + ".c");
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, each.text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String fault = "%s %s: %s; see %s".formatted(each.title(), way, what, file);
    faults.add(fault);
    System.out.println(fault);
  }

  private void note(String what) {
    tally.merge(what, 1, Integer::sum);
  }
}
