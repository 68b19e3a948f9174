package org.pdnet.bench;

import java.util.ArrayList;
import java.util.List;
import org.pdnet.bench.rivals.NetSlicing;
import org.pdnet.bench.rivals.ProgramSlicing;
import org.pdnet.bench.rivals.Reduced;
import org.pdnet.checker.Checker;
import org.pdnet.checker.Options;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Rules;
import org.pdnet.verifier.refine.Engine;
import org.pdnet.verifier.refine.Refinement;

/** The ways from a built program to a verdict. All end in the same checker, on one thread. */
enum Method {
  UNSLICED("unsliced"),
  PS("PS"),
  TRA_PN_SLICE("TraPNSlice"),
  PDNET("PDNet");

  private final String label;

  Method(String label) {
    this.label = label;
  }

  /** Decides a problem once, learning nothing from earlier runs. */
  Sample run(Problem.Built built, Rules rules, boolean partialOrder, double seconds) {
    Checker checker =
        new Checker(new Options(rules, partialOrder, 1, Options.Compilation.WHEN_HOT));
    List<Net> searched = new ArrayList<>(List.of(built.net()));
    Engine engine =
        (net, goal, budget) -> {
          searched.add(net);
          return checker.check(net, goal, budget);
        };
    long start = System.nanoTime();
    Reduced reduced = reduce(built, rules);
    long sliced = System.nanoTime();
    long memory = Runtime.getRuntime().maxMemory() / 2;
    Budget budget = new Budget(sliced + (long) (seconds * 1e9), memory, () -> false, effort -> {});
    Refinement.Result result =
        new Refinement(reduced.net()).check(reduced.goal(), rules, engine, budget, this == PDNET);
    long before = sliced - start + result.sliceNanos();
    return new Sample(
        result.outcome(),
        searched.get(searched.size() - 1),
        result.effort().states(),
        before / 1e6,
        (System.nanoTime() - start - before) / 1e6);
  }

  private Reduced reduce(Problem.Built built, Rules rules) {
    return switch (this) {
      case PS -> ProgramSlicing.slice(built.net(), built.goal(), rules.fairness());
      case TRA_PN_SLICE -> NetSlicing.slice(built.net(), built.goal(), rules.fairness());
      case UNSLICED, PDNET -> new Reduced(built.net(), built.goal());
    };
  }

  @Override
  public String toString() {
    return label;
  }
}
