package org.pdnet.verifier.engine;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.pdnet.checker.Checker;
import org.pdnet.checker.Options;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.ltl.Formula;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Outcome;
import org.pdnet.core.run.Rules;
import org.pdnet.slicer.Slice;
import org.pdnet.slicer.inputs.Abstraction;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.refine.Engine;
import org.pdnet.verifier.refine.Refinement;

/** Decides goals on one net, by whichever searches its inputs call for. */
final class Decider {
  /** What a search gets at most where a verdict can do without it. */
  private static final long SHORT_NANOS = 3_000_000_000L;

  private static final long LONG_NANOS = 20_000_000_000L;

  private final Net net;
  private final Rules rules;
  private final boolean slicing;
  private final Engine checker;
  private final Refinement refinement;
  private Optional<Boolean> noRun = Optional.empty();

  Decider(Request request, Net net) {
    refinement = new Refinement(net);
    this.net = refinement.net();
    rules = rules(request);
    slicing = request.slicing();
    Options options =
        new Options(
            rules,
            request.partialOrderReduction(),
            request.threads(),
            Options.Compilation.WHEN_HOT);
    checker = new Checker(options)::check;
  }

  Net net() {
    return net;
  }

  static Rules rules(Request request) {
    return new Rules(
        org.pdnet.core.run.Fairness.valueOf(request.fairness().name()), request.spuriousWakeups());
  }

  /** An abstraction goes first, as the search of a loop with a wide bound may never end. */
  Refinement.Result decide(Goal goal, Budget budget) {
    Optional<Abstraction> abstraction = abstraction(goal, budget);
    Optional<Refinement.Result> proof =
        abstraction.map(each -> search(each, share(budget, 4, SHORT_NANOS)));
    if (proof.filter(Decider::holds).isPresent()) {
      return proof.get();
    }
    Refinement.Result result = refinement.check(goal, rules, new Sampler(checker), budget, slicing);
    if (isUnknown(result, Outcome.Cause.SAMPLED)
        && proof.filter(each -> isUnknown(each, Outcome.Cause.TIMEOUT)).isPresent()) {
      return abstraction
          .map(each -> search(each, share(budget, 1, LONG_NANOS)))
          .filter(Decider::holds)
          .orElse(result);
    }
    return result;
  }

  /** Whether an assumption is known to fail on every run, which a slice need not show. */
  boolean hasNoRun(Budget budget) {
    if (noRun.isEmpty()) {
      Goal never = new Goal.Ltl(new Formula.Constant(false), Map.of());
      noRun =
          Optional.of(
              net.has(Action.Discard.class)
                  && holds(
                      refinement.check(
                          never, rules, checker, share(budget, 4, SHORT_NANOS), slicing)));
    }
    return noRun.get();
  }

  private Optional<Abstraction> abstraction(Goal goal, Budget budget) {
    if (!slicing || net.transitions().stream().noneMatch(Abstraction::isSampled)) {
      return Optional.empty();
    }
    BooleanSupplier over =
        () -> budget.cancelled().getAsBoolean() || System.nanoTime() - budget.deadline() > 0;
    try {
      Slice slice = refinement.slice(goal, rules, over);
      Set<Integer> branches =
          Abstraction.wideBranches(new Arcs(slice.net(), over), slice.goal()).stream()
              .map(slice::origin)
              .filter(id -> id >= 0)
              .collect(Collectors.toSet());
      return Abstraction.of(net, goal, branches);
    } catch (CancellationException e) {
      return Optional.empty();
    }
  }

  private Refinement.Result search(Abstraction abstraction, Budget budget) {
    return new Refinement(abstraction.net())
        .check(abstraction.goal(), rules, checker, budget, true);
  }

  /** A part of the time that is left, but no more than a limit. */
  private static Budget share(Budget budget, int parts, long limit) {
    long now = System.nanoTime();
    long nanos = Math.min(limit, (budget.deadline() - now) / parts);
    return new Budget(now + nanos, budget.bytes(), budget.cancelled(), budget.progress());
  }

  private static boolean holds(Refinement.Result result) {
    return result.outcome() instanceof Outcome.Holds;
  }

  private static boolean isUnknown(Refinement.Result result, Outcome.Cause cause) {
    return result.outcome() instanceof Outcome.Unknown unknown && unknown.cause() == cause;
  }
}
