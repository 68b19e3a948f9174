package org.pdnet.verifier.refine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.interpreter.Projection;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Outcome;
import org.pdnet.core.run.Rules;
import org.pdnet.core.run.Run;
import org.pdnet.slicer.Slice;
import org.pdnet.slicer.Slicer;
import org.pdnet.slicer.inputs.Inputs;

/** The loop for one goal: slice, search, lift, and add what stopped the run to the criterion. */
final class Rounds {
  /** After so many rounds, all stalls of the kept threads are kept at once. */
  private static final int CAUTIOUS_ROUNDS = 6;

  /** After so many, the whole net is searched. */
  private static final int MAX_ROUNDS = 16;

  /** The states that a slice with omitted stalls may take before one with them has a turn. */
  private static final long FIRST_TURN = 1_000_000;

  private final Arcs arcs;
  private final Slicer slicer;
  private final Goal goal;
  private final Rules rules;
  private final Searches searches;
  private final Set<Integer> blamed = new HashSet<>();
  private Optional<Slice> latest = Optional.empty();
  private Optional<Outcome> undecided = Optional.empty();
  private Projection projection = Projection.WHOLE;
  private long sliceNanos;

  /** A slice, and its net with narrowed inputs. */
  private record Candidate(Slice slice, Net net) {}

  Rounds(Arcs arcs, Slicer slicer, Goal goal, Rules rules, Searches searches) {
    this.arcs = arcs;
    this.slicer = slicer;
    this.goal = goal;
    this.rules = rules;
    this.searches = searches;
  }

  Refinement.Result decide(boolean slicing) {
    Outcome outcome;
    try {
      // A search's threads ask these arcs how pointers are kept, and must find them drawn.
      timed(arcs::readWrite);
      outcome = (slicing ? onSlices() : Optional.<Outcome>empty()).orElseGet(this::onWholeNet);
    } catch (CancellationException e) {
      outcome = searches.over();
    }
    if (outcome instanceof Outcome.Unknown unknown && isOutOfResources(unknown)) {
      // An input that is too wide tells the user more than that the second opinion took too long.
      outcome = unknown.cause() == Outcome.Cause.CANCELLED ? outcome : undecided.orElse(outcome);
    }
    return new Refinement.Result(
        outcome, searches.spent(), sliceNanos, searches.count(), latest, projection);
  }

  private Outcome onWholeNet() {
    latest = Optional.empty();
    Net net = timed(() -> Inputs.narrow(arcs, goal));
    return searches.run(net, goal, Searches.NO_LIMIT).orElseThrow();
  }

  private Optional<Outcome> onSlices() {
    for (int round = 1; round <= MAX_ROUNDS; round++) {
      Outcome outcome = search();
      Slice slice = latest.orElseThrow();
      Optional<Run> run = runOf(outcome);
      if (run.isEmpty()) {
        if (!(outcome instanceof Outcome.Unknown unknown)) {
          return Optional.of(outcome);
        }
        // A dropped guard may be what narrows the input, or keeps the run within the limit.
        Optional<Outcome> answer = Optional.of(lifted(unknown, slice, null));
        if (isOutOfResources(unknown) || !blameAll(slice)) {
          return answer;
        }
        undecided = unknown.cause() == Outcome.Cause.SAMPLED ? answer : undecided;
        continue;
      }
      Lifting.Result lifting =
          new Lifting(arcs, slice, goal, rules).lift(run.get(), outcome instanceof Outcome.Unknown);
      if (lifting instanceof Lifting.Lifted success) {
        projection = success.projection();
        return Optional.of(
            outcome instanceof Outcome.Unknown unknown
                ? lifted(unknown, slice, success.run())
                : new Outcome.Violated(success.run()));
      }
      arcs.checkCancelled();
      boolean learnt = blamed.addAll(((Lifting.Stopped) lifting).culprits());
      if ((!learnt || round >= CAUTIOUS_ROUNDS) && !blameAll(slice) && !learnt) {
        break;
      }
    }
    return Optional.empty();
  }

  /**
   * Searches the next slice. A stall that was omitted may be all that bounds a kept counter, and
   * keeping it may bring in a counter with no bound, so the two slices take ever longer turns.
   */
  private Outcome search() {
    Deque<Candidate> turns = new ArrayDeque<>(List.of(candidate(blamed)));
    Set<Integer> more = new HashSet<>(blamed);
    boolean untried = more.addAll(turns.element().slice().omitted());
    for (long states = FIRST_TURN; ; states *= 3) {
      Candidate candidate = turns.remove();
      latest = Optional.of(candidate.slice());
      boolean alone = turns.isEmpty() && !untried;
      Optional<Outcome> outcome =
          searches.run(
              candidate.net(), candidate.slice().goal(), alone ? Searches.NO_LIMIT : states);
      if (outcome.isPresent() && (alone || !isOutOfMemory(outcome.get()))) {
        return outcome.get();
      }
      if (untried) {
        turns.add(candidate(more));
        untried = false;
      }
      if (outcome.isEmpty()) {
        turns.add(candidate);
      }
    }
  }

  private Candidate candidate(Set<Integer> criterion) {
    return timed(
        () -> {
          Slice slice = slicer.slice(goal, rules.fairness(), criterion);
          latest = Optional.of(slice);
          Arcs sliced = new Arcs(slice.net(), searches::isOver);
          return new Candidate(slice, Inputs.narrow(sliced, slice.goal()));
        });
  }

  private boolean blameAll(Slice slice) {
    boolean learnt = blamed.addAll(slice.droppedStalls());
    return goal instanceof Goal.Ltl && blamed.addAll(slice.droppedAssumptions()) || learnt;
  }

  /** The run that an outcome stands or falls with. */
  private static Optional<Run> runOf(Outcome outcome) {
    if (outcome instanceof Outcome.Unknown unknown) {
      boolean byStep =
          unknown.cause() == Outcome.Cause.RUNTIME_ERROR
              || unknown.cause() == Outcome.Cause.UNSUPPORTED;
      Run run = unknown.run();
      return byStep && run != null ? Optional.of(run) : Optional.empty();
    }
    return outcome instanceof Outcome.Violated violated
        ? Optional.of(violated.run())
        : Optional.empty();
  }

  private static Outcome lifted(Outcome.Unknown unknown, Slice slice, @Nullable Run run) {
    int transition = unknown.transition() < 0 ? -1 : slice.origin(unknown.transition());
    return new Outcome.Unknown(unknown.cause(), unknown.reason(), transition, run);
  }

  private static boolean isOutOfResources(Outcome.Unknown unknown) {
    return unknown.cause() == Outcome.Cause.TIMEOUT
        || unknown.cause() == Outcome.Cause.CANCELLED
        || unknown.cause() == Outcome.Cause.MEMORY;
  }

  private static boolean isOutOfMemory(Outcome outcome) {
    return outcome instanceof Outcome.Unknown unknown && unknown.cause() == Outcome.Cause.MEMORY;
  }

  private <T> T timed(Supplier<T> work) {
    long start = System.nanoTime();
    try {
      return work.get();
    } finally {
      sliceNanos += System.nanoTime() - start;
    }
  }
}
