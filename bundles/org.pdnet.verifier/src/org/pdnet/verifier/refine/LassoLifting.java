package org.pdnet.verifier.refine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.interpreter.Fingerprint;
import org.pdnet.core.interpreter.Projection;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Rules;
import org.pdnet.core.run.Run;
import org.pdnet.slicer.Slice;

/**
 * Lifts an infinite run. It repeats the slice's cycle, giving the dropped threads their turns,
 * until the whole marking repeats.
 *
 * <p>A dropped counter never does. Then it is enough that the kept part repeats, provided that the
 * cycle passes no guess, no thread rests in one, and no dropped assumption is ahead: all the
 * dropped code that the run meets from then on is proved to go on, or never to lead back to kept
 * code.
 */
final class LassoLifting {
  /** Rounds in which to wait for the whole marking to repeat, if the kept part would do. */
  private static final int FEW_ROUNDS = 12;

  private static final int MAX_ROUNDS = 600;
  private static final int MAX_MOVES = 200_000;

  private final Slice slice;
  private final Lockstep lockstep;
  private final Follower whole;
  private final Fairness fairness;
  private final BiPredicate<Run, Projection> confirms;

  LassoLifting(Slice slice, Lockstep lockstep, Rules rules, BiPredicate<Run, Projection> confirms) {
    this.slice = slice;
    this.lockstep = lockstep;
    this.confirms = confirms;
    whole = lockstep.whole;
    fairness = rules.fairness();
  }

  Lifting.Lifted lift(Run run, BooleanSupplier isRunOfSlice) {
    run.moves().subList(0, run.loopStart()).forEach(lockstep::play);
    List<Move> cycle = run.moves().subList(run.loopStart(), run.moves().size());
    lockstep.guesses.clear();
    catchUp(cycle);
    Map<Fingerprint, @Nullable Integer> seen = new HashMap<>();
    List<Run> early = new ArrayList<>();
    int spawned = lockstep.sliced.spawned();
    int first = whole.moves.size();
    for (int round = 0; round < MAX_ROUNDS && whole.moves.size() - first < MAX_MOVES; round++) {
      int start = whole.moves.size();
      Integer earlier = seen.put(whole.marking.fingerprint(), start);
      if (earlier != null) {
        return confirmed(List.of(whole.run(earlier)), Projection.WHOLE).orElseThrow(this::obstacle);
      }
      if (round == FEW_ROUNDS && isCertain()) {
        break;
      }
      playRound(cycle);
      if (round < 3) {
        early.add(whole.run(start));
      }
      // The cycle's moves name threads by number, so they cannot be played again.
      if (lockstep.sliced.spawned() > spawned) {
        Optional<Lifting.Lifted> exact = confirmed(early, Projection.WHOLE);
        if (exact.isPresent()) {
          return exact.get();
        }
        break;
      }
    }
    if (!isCertain() || !isRunOfSlice.getAsBoolean()) {
      throw obstacle();
    }
    return confirmed(early, slice.projection()).orElseThrow(this::obstacle);
  }

  /** Takes the threads that wait at a kept step throughout the cycle to that step. */
  private void catchUp(List<Move> cycle) {
    for (Token thread : lockstep.sliced.liveThreads()) {
      boolean waits = cycle.stream().noneMatch(move -> move.thread() == thread.number());
      boolean ignored = fairness == Fairness.NONE && lockstep.mayStep(thread);
      if (waits && lockstep.isAtKeptStep(thread) && !ignored) {
        lockstep.twin(thread).ifPresent(whole::arrive);
      }
    }
  }

  private void playRound(List<Move> cycle) {
    int start = whole.moves.size();
    int keptSteps = lockstep.keptSteps();
    for (Move move : cycle) {
      lockstep.play(move);
      if (fairness == Fairness.STRONG) {
        giveTurns(start);
      }
    }
    if (fairness != Fairness.NONE || lockstep.keptSteps() == keptSteps) {
      giveTurns(start);
    }
  }

  /** Lets every thread that has not moved since some move take a dropped step, if it can. */
  private void giveTurns(int since) {
    Set<Integer> moved = new HashSet<>();
    whole.moves.subList(since, whole.moves.size()).forEach(move -> moved.add(move.thread()));
    Set<Token> staying = new HashSet<>();
    for (Token thread : lockstep.sliced.liveThreads()) {
      if (lockstep.isAboutToGoOn(thread)) {
        lockstep.twin(thread).ifPresent(staying::add);
      }
    }
    for (boolean again = true; again; ) {
      again = false;
      for (Token thread : whole.marking.liveThreads()) {
        if (!moved.contains(thread.number())
            && !staying.contains(thread)
            && whole.tryStep(thread)) {
          again |= moved.add(thread.number());
        }
      }
    }
  }

  private Optional<Lifting.Lifted> confirmed(List<Run> runs, Projection projection) {
    return runs.stream()
        .filter(run -> confirms.test(run, projection))
        .findFirst()
        .map(run -> new Lifting.Lifted(run, projection));
  }

  private boolean isCertain() {
    return resting().isEmpty()
        && lockstep.guesses.isEmpty()
        && (slice.droppedAssumptions().isEmpty() || !whole.interpreter.mayDiscard(whole.marking));
  }

  /** The stalls that the slice's threads are only guessed to be in. */
  private Set<Integer> resting() {
    Set<Integer> stalls = new HashSet<>();
    for (Token thread : lockstep.sliced.liveThreads()) {
      stalls.addAll(slice.guessedAt(thread.position()));
    }
    stalls.addAll(lockstep.guessedExits());
    return stalls;
  }

  private Obstacle obstacle() {
    Set<Integer> culprits = resting();
    for (Token thread : whole.marking.liveThreads()) {
      Follower.Probe probe = whole.probe(thread);
      if (probe.next() == Follower.Next.FAILS || probe.next() == Follower.Next.HALTS) {
        culprits.addAll(whole.culprits(probe));
      }
    }
    if (culprits.isEmpty()) {
      lockstep.guesses.forEach(standIn -> culprits.addAll(slice.guessedAt(standIn)));
      culprits.addAll(slice.droppedAssumptions());
      culprits.addAll(whole.guesses);
    }
    return new Obstacle(culprits);
  }
}
