package org.pdnet.verifier.engine;

import java.util.List;
import java.util.function.Supplier;
import org.pdnet.checker.Checker;
import org.pdnet.checker.Options;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Rules;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.refine.Refinement;
import org.pdnet.verifier.trace.Source;

/** What all properties of one verification share. */
record Session(
    Request request,
    Net net,
    Refinement refinement,
    Monitor monitor,
    Clock clock,
    long buildNanos,
    Supplier<List<Source>> sources) {

  Rules rules() {
    return rules(request);
  }

  static Rules rules(Request request) {
    return new Rules(Fairness.valueOf(request.fairness().name()), request.spuriousWakeups());
  }

  Refinement.Result decide(Goal goal, Budget budget) {
    Options options =
        new Options(
            rules(),
            request.partialOrderReduction(),
            request.threads(),
            Options.Compilation.WHEN_HOT);
    return refinement.check(
        goal, rules(), new Sampler(new Checker(options)::check), budget, request.slicing());
  }

  /** The bytes for a search's tables. The rest of the heap is for the net, and for collecting. */
  long memory() {
    long spare = Runtime.getRuntime().maxMemory() / 4 * 3;
    return Math.min(spare, request.maxMemory().orElse(spare));
  }
}
