package org.pdnet.verifier.engine;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.pdnet.core.interpreter.Confirmation;
import org.pdnet.core.interpreter.Interpreter;
import org.pdnet.core.interpreter.Projection;
import org.pdnet.core.interpreter.Replay;
import org.pdnet.core.interpreter.Shortener;
import org.pdnet.core.interpreter.Violation;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Transition;
import org.pdnet.core.property.Property;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Effort;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Outcome;
import org.pdnet.core.run.Run;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Warning;
import org.pdnet.slicer.Slice;
import org.pdnet.verifier.Progress;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Verdict;
import org.pdnet.verifier.recording.Recorder;
import org.pdnet.verifier.refine.Refinement;
import org.pdnet.verifier.trace.Trace;

/** The work on one property: search, replay, and put the answer into words. */
final class Inquiry {
  /** A counterexample found at the last moment is still worth replaying. */
  private static final long REPLAY_GRACE_NANOS = 600_000_000L;

  private final Session session;
  private final Property property;
  private final Goal goal;
  private final Clock clock;
  private Result result;
  private Effort effort = new Effort(0, 0, 0, 0);
  private Result.SliceSize size;
  private Optional<Slice> slice = Optional.empty();
  private long sliceNanos;
  private long checkNanos;

  Inquiry(Session session, Model.Question question) {
    this.session = session;
    property = question.property();
    goal = question.goal();
    clock = session.clock();
    int transitions = session.net().transitions().size();
    size = new Result.SliceSize(transitions, transitions);
    result = Result.builder(property.text(), Verdict.UNKNOWN).build();
  }

  /** The result of the latest turn. */
  Result result() {
    return result;
  }

  /** Works for at most so long. Returns false if more time might give another result. */
  boolean pursue(long nanos, Consumer<Warning> warn) {
    try {
      if (clock.isOver()) {
        Outcome.Cause cause = clock.isCancelled() ? Outcome.Cause.CANCELLED : Outcome.Cause.TIMEOUT;
        result = unknown(new Outcome.Unknown(cause, "", -1, null));
        return true;
      }
      long start = System.nanoTime();
      Budget budget =
          new Budget(
              start + nanos, session.memory(), clock::isCancelled, now -> progress(now, start));
      Refinement.Result search = search(budget);
      if (search.outcome() instanceof Outcome.Unknown unknown) {
        result = unknown(unknown);
        return unknown.cause() != Outcome.Cause.TIMEOUT;
      }
      if (search.outcome() instanceof Outcome.Violated violated) {
        result = replay(search, violated.run());
      } else {
        Budget quiet = new Budget(budget.deadline(), budget.bytes(), budget.cancelled(), now -> {});
        boolean vacuous = goal instanceof Goal.Ltl && session.decider().hasNoRun(quiet);
        result = holds(vacuous, warn);
      }
    } catch (CancellationException e) {
      String reason =
          Reasons.stopped(
              session.request(), clock.isCancelled(), Progress.Phase.REPLAYING, effort.states());
      result = answer(Verdict.UNKNOWN, reason).build();

    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
      result = answer(Verdict.UNKNOWN, Guard.explain(failure)).build();
    }
    return true;
  }

  private Refinement.Result search(Budget budget) {
    boolean slicing = session.request().slicing();
    report(slicing ? Progress.Phase.SLICING : Progress.Phase.CHECKING);
    long start = System.nanoTime();
    Effort earlier = effort;
    Refinement.Result search = session.decider().decide(goal, budget);
    // A second turn starts again, and may be stopped before it is as far as the first.
    boolean behind =
        search.outcome() instanceof Outcome.Unknown && search.effort().states() < earlier.states();
    effort = behind ? earlier : search.effort();
    sliceNanos += search.sliceNanos();
    checkNanos += System.nanoTime() - start - search.sliceNanos();
    int kept = search.slice().map(Slice::keptCount).orElse(size.of());
    size = new Result.SliceSize(Math.min(kept, size.of()), size.of());
    slice = search.slice();
    return search;
  }

  private Result holds(boolean vacuous, Consumer<Warning> warn) {
    if (vacuous) {
      String message =
          "'"
              + property.name()
              + "' holds only because no run is left: an assumption fails on every one";
      warn.accept(new Warning(firstAssumption(), message));
      return answer(Verdict.HOLDS, "no run is left, as an assumption fails on every one").build();
    }
    return answer(Verdict.HOLDS, "").build();
  }

  private Result replay(Refinement.Result search, Run given) {
    report(Progress.Phase.REPLAYING);
    Replay replay =
        new Replay(session.net(), goal, session.rules()).closingUnder(search.projection());
    Run found = Shortener.withWholeRounds(replay.stoppingWhen(this::isLate), given);
    Confirmation confirmation = replay.confirm(found);
    if (confirmation instanceof Confirmation.Rejected rejected) {
      if (isLate()) {
        throw new CancellationException();
      }
      Result.Builder answer = answer(Verdict.UNKNOWN, Reasons.unconfirmed(rejected));
      rejected.firing().ifPresent(firing -> answer.location(firing.last().location()));
      return answer.build();
    }
    // The projection is only known to be right for the run that was found, not for an edited one.
    replay.closingUnder(Projection.WHOLE);
    long reserve = clock.nanosLeft() / 3 * 2;
    Run run =
        Shortener.shorten(
            replay.stoppingWhen(() -> clock.isOver() || clock.nanosLeft() < reserve), found);
    if (run != found
        && replay.stoppingWhen(this::isLate).confirm(run) instanceof Confirmation.Confirmed again) {
      return violated(run, again.violation());
    }
    return violated(found, ((Confirmation.Confirmed) confirmation).violation());
  }

  private boolean isLate() {
    return clock.isCancelled() || clock.nanosLeft() < -REPLAY_GRACE_NANOS;
  }

  private boolean keeps(int transition) {
    return slice.isEmpty() || slice.get().keeps(transition);
  }

  private Result violated(Run run, Violation violation) {
    Trace.Builder builder = Trace.builder(property.name());
    session.sources().get().forEach(builder::source);
    Interpreter interpreter = new Interpreter(session.net(), session.rules().spuriousWakeups());

    Trace trace =
        new Recorder(builder, interpreter, goal, this::keeps).record(run, violation, this::isLate);
    Result.Builder answer =
        answer(Verdict.VIOLATED, "").reason(trace.finding().message()).trace(trace);
    trace.finding().parties().stream().findFirst().ifPresent(p -> answer.location(p.location()));
    return answer.build();
  }

  private Result unknown(Outcome.Unknown unknown) {
    Optional<Growth.Cause> growth =
        (unknown.cause() == Outcome.Cause.TIMEOUT || unknown.cause() == Outcome.Cause.MEMORY)
                && effort.states() > 0
            ? Growth.find(session.net(), this::keeps, this::isLate)
            : Optional.empty();
    String hint = growth.map(cause -> " (" + cause.phrase() + ")").orElse("");
    Result.Builder answer =
        answer(Verdict.UNKNOWN, Reasons.unknown(unknown, goal, effort, session) + hint);
    growth.ifPresent(cause -> answer.location(cause.location()));
    if (unknown.transition() >= 0) {
      answer.location(session.net().transition(unknown.transition()).location());
    }
    return answer.build();
  }

  private Result.Builder answer(Verdict verdict, String reason) {
    Result.Builder answer = Result.builder(property.text(), verdict).name(property.name());
    if (!property.location().file().startsWith("--")) {
      answer.declaration(property.location());
    }
    return answer
        .reason(Reasons.sentence(reason))
        .states(effort.states())
        .transitions(effort.transitions())
        .memory(effort.bytes())
        .millis(new Result.Millis(session.buildNanos() / 1e6, sliceNanos / 1e6, checkNanos / 1e6))
        .slice(size);
  }

  private Location firstAssumption() {
    return session.net().transitions().stream()
        .filter(transition -> transition.action() instanceof Action.Discard)
        .map(Transition::location)
        .findFirst()
        .orElse(property.location());
  }

  private void report(Progress.Phase phase) {
    session.monitor().progress(new Progress(phase, property.name(), effort.states(), 0, 0, 0));
  }

  private void progress(Effort now, long start) {
    effort = now;
    long rate = (long) (now.states() * 1e9 / Math.max(1, System.nanoTime() - start));
    session
        .monitor()
        .progress(
            new Progress(
                Progress.Phase.CHECKING,
                property.name(),
                now.states(),
                rate,
                now.depth(),
                now.bytes()));
  }
}
