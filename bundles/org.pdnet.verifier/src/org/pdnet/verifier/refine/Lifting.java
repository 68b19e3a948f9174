package org.pdnet.verifier.refine;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.interpreter.Confirmation;
import org.pdnet.core.interpreter.Firing;
import org.pdnet.core.interpreter.Projection;
import org.pdnet.core.interpreter.Replay;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Rules;
import org.pdnet.core.run.Run;
import org.pdnet.slicer.Slice;

/** Turns a run of a slice into one of the whole net, or finds what stands in the way. */
final class Lifting {
  private final Arcs arcs;
  private final Slice slice;
  private final Goal goal;
  private final Rules rules;
  private final Lockstep lockstep;
  private final Follower whole;

  /** How a lifting ends. */
  sealed interface Result {}

  /** The whole net has this run, whose lasso, if it is one, closes under the projection. */
  record Lifted(Run run, Projection projection) implements Result {}

  /** These transitions of the whole net were in the way; none if it is not known which. */
  record Stopped(Set<Integer> culprits) implements Result {}

  Lifting(Arcs arcs, Slice slice, Goal goal, Rules rules) {
    this.arcs = arcs;
    this.slice = slice;
    this.goal = goal;
    this.rules = rules;
    lockstep = new Lockstep(arcs, slice, rules);
    whole = lockstep.whole;
  }

  /** Lifts a counterexample or, if {@code undecided}, a run whose last step has no meaning. */
  Result lift(Run run, boolean undecided) {
    try {
      if (undecided || goal instanceof Goal.Unreachable || goal instanceof Goal.NoError) {
        return toStep(run.moves(), undecided);
      }
      if (run.isLasso()) {
        return new LassoLifting(slice, lockstep, rules, this::confirms)
            .lift(run, isRunOfSlice(run));
      }
      run.moves().forEach(lockstep::play);
      return toState();
    } catch (Obstacle obstacle) {
      return new Stopped(obstacle.culprits);
    }
  }

  private Result toStep(List<Move> moves, boolean undecided) {
    if (moves.isEmpty()) {
      throw new Obstacle();
    }
    moves.subList(0, moves.size() - 1).forEach(lockstep::play);
    Set<Integer> targets =
        goal instanceof Goal.Unreachable unreachable ? unreachable.transitions() : Set.of();
    Firing last = lockstep.play(moves.get(moves.size() - 1), targets);
    Run run = whole.run(Run.NO_LOOP);
    if (undecided ? last.stepped() : !confirms(run, Projection.WHOLE)) {
      throw new Obstacle(whole.guesses);
    }
    return new Lifted(run, Projection.WHOLE);
  }

  /** The slice's last state is bad, but the whole net's threads may lag behind in dropped code. */
  private Result toState() {
    Set<Integer> culprits = new HashSet<>(whole.guesses);
    if (!isBad()) {
      for (Token thread : laggards()) {
        try {
          whole
              .advance(thread)
              .filter(probe -> probe.next() != Follower.Next.KEPT)
              .ifPresent(probe -> culprits.addAll(whole.culprits(probe)));
        } catch (Obstacle obstacle) {
          culprits.addAll(obstacle.culprits);
        }
        if (!(goal instanceof Goal.Ltl) && isBad()) {
          break;
        }
      }
    }
    Run run = whole.run(Run.NO_LOOP);
    if (confirms(run, Projection.WHOLE)) {
      return new Lifted(run, Projection.WHOLE);
    }
    if (goal instanceof Goal.Ltl) {
      culprits.addAll(slice.droppedAssumptions());
    }
    throw new Obstacle(culprits);
  }

  /** The threads that may have a part in the bad state, the slice's own first. */
  private Set<Token> laggards() {
    Set<Token> threads = new LinkedHashSet<>();
    for (Token thread : lockstep.sliced.liveThreads()) {
      boolean atSite =
          !(slice.goal() instanceof Goal.Ltl ltl)
              || ltl.atoms().values().stream().anyMatch(atom -> lockstep.isAt(thread, atom));
      if (lockstep.isAtKeptStep(thread) && atSite) {
        lockstep.twin(thread).ifPresent(threads::add);
      }
    }
    if (goal instanceof Goal.NoDeadlock) {
      threads.addAll(whole.marking.liveThreads());
    }
    return threads;
  }

  private boolean isBad() {
    return goal instanceof Goal.Ltl
        ? confirms(whole.run(Run.NO_LOOP), Projection.WHOLE)
        : replay(arcs.net(), goal).inState(whole.marking).isPresent();
  }

  private BooleanSupplier isRunOfSlice(Run run) {
    return () -> replay(slice.net(), slice.goal()).confirm(run) instanceof Confirmation.Confirmed;
  }

  private boolean confirms(Run run, Projection projection) {
    Replay replay = replay(arcs.net(), goal).closingUnder(projection);
    return replay.confirm(run) instanceof Confirmation.Confirmed;
  }

  private Replay replay(Net net, Goal asked) {
    return new Replay(net, asked, rules)
        .stoppingWhen(
            () -> {
              arcs.checkCancelled();
              return false;
            });
  }
}
