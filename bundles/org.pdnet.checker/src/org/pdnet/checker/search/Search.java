package org.pdnet.checker.search;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.state.Heat;
import org.pdnet.checker.state.Kin;
import org.pdnet.checker.state.Packing;
import org.pdnet.checker.step.Expansion;
import org.pdnet.checker.step.Model;
import org.pdnet.checker.step.StrideCache;
import org.pdnet.checker.store.Pages;
import org.pdnet.core.run.Outcome;

/**
 * Decides a goal, in as many passes as it takes.
 *
 * <p>The first passes are a warm-up, which is all that a small program needs. For a larger one they
 * show which slots change often, and a burst of walks meets most conflicts; the real pass then
 * starts with a good packing, and seldom has to start again.
 */
public final class Search {
  private static final long WARM_UP_NANOS = 400_000_000;
  private static final long HUNT_NANOS = 10_000_000;

  /** The first hunt takes so long for each state of the warm-up. */
  private static final long FIRST_HUNT_NANOS = 1500;

  /** Searching goes on for so many times as long as hunting, while a proof is still possible. */
  private static final int SEARCH_SHARE = 30;

  /** With more threads than this a search seldom finishes, so walks get more of the time. */
  private static final int CROWD = 32;

  private static final int CROWDED_SHARE = 2;

  /** Past so many states, a key that overflows is not worth trying to keep inline. */
  private static final long COSTLY_STATES = 100_000;

  final Model model;
  final Automaton automaton;
  final Watch watch;
  final int threads;
  final Grain grain;
  final Pages pages = new Pages();
  final Heat heat = new Heat();
  final Crew crew = new Crew();
  volatile boolean undecided;
  private final Supplier<int[]> distances;
  private final @Nullable StrideCache[] caches;
  private final @Nullable Hunter[] hunters;
  private final long started = System.nanoTime();
  private volatile boolean warm;
  private long lastHunt;

  /**
   * Prepares a search.
   *
   * @param distances for each transition, how far it is from mattering; asked for only when needed
   */
  public Search(
      Model model,
      Automaton automaton,
      Watch watch,
      int threads,
      Grain grain,
      Supplier<int[]> distances) {
    this.model = model;
    this.automaton = automaton;
    this.watch = watch;
    this.threads = threads;
    this.grain = grain;
    this.distances = distances;
    caches = new @Nullable StrideCache[threads];
    hunters = new @Nullable Hunter[threads];
  }

  /** Searches. Throws {@link Watch.Spent} if the budget runs out. */
  public Outcome run() {
    try (crew) {
      return passes();
    } finally {
      watch.settle();
    }
  }

  private Outcome passes() {
    boolean mayInline = true;
    while (true) {
      model.universe().knowledge().beginPass();
      Packing packing = new Packing(model.universe(), heat, mayInline);
      Pass pass = new Pass(this, packing, warm ? Long.MAX_VALUE : grain.warmUp());
      try {
        return pass.run();
      } catch (Pass.Abandoned e) {
        watch.poll();
      } catch (Packing.Overflow e) {
        mayInline &= pass.states() < COSTLY_STATES;
      }
      if (!warm && (pass.states() > grain.warmUp() || isWarmUpOver())) {
        warm = true;
        Optional<Outcome> found = pass.hunt(grain.warmUp() * FIRST_HUNT_NANOS);
        if (found.isEmpty()) {
          found = bySymmetry();
        }
        if (found.isPresent()) {
          return found.get();
        }
      }
      watch.settle();
      pass.release();
    }
  }

  /** Tries for a proof with twins. A cycle's fairness would depend on which twin is which. */
  private Optional<Outcome> bySymmetry() {
    Optional<Model> symmetric =
        undecided || automaton.needsCycles() ? Optional.empty() : model.withTwins();
    if (symmetric.isEmpty()) {
      return Optional.empty();
    }
    Search search = new Search(symmetric.get(), automaton, watch, threads, grain, distances);
    try {
      return Optional.of(search.run());
    } catch (Kin.Inconclusive e) {
      return Optional.empty();
    }
  }

  boolean isWarm() {
    return warm;
  }

  boolean isWarmUpOver() {
    return !warm && System.nanoTime() - started > WARM_UP_NANOS;
  }

  /** A new view on a worker's cache. */
  Expansion expansion(int worker) {
    StrideCache cache = caches[worker];
    if (cache == null) {
      cache = new StrideCache(model, watch::poll);
      caches[worker] = cache;
    }
    return new Expansion(cache);
  }

  /** Hunts for a share of the time; for half of it once only a violation can decide the goal. */
  void huntIfDue(Pass pass, int workers) {
    long searched = System.nanoTime() - lastHunt;
    long due =
        searched
            / (undecided
                ? 1
                : model.universe().strands().size() > CROWD ? CROWDED_SHARE : SEARCH_SHARE);
    if (warm && due > HUNT_NANOS) {
      hunt(pass, workers, due);
    }
  }

  void hunt(Pass pass, int workers, long nanos) {
    long until = System.nanoTime() + nanos;
    crew.run(workers, worker -> hunter(worker).hunt(pass, until));
    lastHunt = System.nanoTime();
  }

  private Hunter hunter(int worker) {
    Hunter hunter = hunters[worker];
    if (hunter == null) {
      hunter = new Hunter(model, automaton, expansion(worker), distances, worker);
      hunters[worker] = hunter;
    }
    return hunter;
  }
}
