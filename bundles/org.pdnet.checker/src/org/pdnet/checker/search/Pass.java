package org.pdnet.checker.search;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.state.Packing;
import org.pdnet.checker.step.Expansion;
import org.pdnet.checker.step.Model;
import org.pdnet.checker.step.Recorder;
import org.pdnet.checker.step.Trouble;
import org.pdnet.checker.store.Pages;
import org.pdnet.checker.store.StateQueue;
import org.pdnet.core.run.Effort;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Outcome;
import org.pdnet.core.run.Run;

/**
 * One exploration of the product, with one packing and on one set of assumptions.
 *
 * <p>Where the automaton cannot accept there is nothing to find but bad states, so that part is
 * searched breadth-first. The states where it leaves that part seed the search for cycles, which
 * runs beside it on a core of its own.
 */
final class Pass {
  /** Unwinds a pass that is given up. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  /** The run to an undecided step is worth a second search only among so many states. */
  private static final long EXPLAINED_STATES = 200_000;

  private static final long IDLE_NANOS = 200_000;

  final Model model;
  final Automaton automaton;
  final Packing packing;
  final Pages pages;
  final Watch watch;
  private final Search search;
  private final @Nullable Product[] products;
  private final StateQueue seeds;
  private final Frontier frontier;
  private final AtomicReference<@Nullable Finding> finding = new AtomicReference<>();
  private volatile @Nullable Cycles cycles;
  private volatile boolean over;
  private volatile boolean seeded;
  private volatile long limit;
  private volatile boolean tracing;
  private volatile @Nullable Trouble trouble;
  private long troubleKey;
  private boolean troubleHasStep;

  /** Prepares a pass that is given up if it stores more than {@code limit} states. */
  Pass(Search search, Packing packing, long limit) {
    this.search = search;
    this.packing = packing;
    this.limit = limit;
    model = search.model;
    automaton = search.automaton;
    pages = search.pages;
    watch = search.watch;
    products = new @Nullable Product[search.threads];
    seeds = new StateQueue(pages);
    frontier = new Frontier(this, search.crew, pages, seeds, search.threads);
  }

  /** Explores; throws {@link Abandoned} if it must be done again. */
  Outcome run() {
    watch.follow(this::effort);
    if (automaton.needsCycles() && search.threads > 1 && limit == Long.MAX_VALUE) {
      sideBySide();
    } else {
      while (!frontier.isDone() && !over) {
        round(search.threads);
        drainSeeds(0);
      }
    }
    tracing = true;
    Finding found = finding.get();
    boolean refuted = model.universe().knowledge().isRefuted();
    if (found == null && refuted) {
      throw new Abandoned();
    }
    try {
      return found == null ? verdict() : new Outcome.Violated(trace(found));
    } catch (Paths.Lost e) {
      if (model.universe().knowledge().isRefuted() || found == null) {
        throw new Abandoned();
      }
      throw new IllegalStateException("no run leads to the violation that was found", e);
    }
  }

  /** Hunts after the pass was given up, and gives the violation that a walk finds, if any. */
  Optional<Outcome> hunt(long nanos) {
    finding.set(null);
    over = false;
    search.hunt(this, search.threads, nanos);
    Finding found = finding.get();
    return found == null ? Optional.empty() : Optional.of(new Outcome.Violated(trace(found)));
  }

  Product product(int worker) {
    Product product = products[worker];
    if (product == null) {
      product = new Product(this, search.expansion(worker), worker == 0 ? search.heat : null);
      products[worker] = product;
    }
    return product;
  }

  /** Throws if the budget is spent, or if the pass is no longer worth finishing. */
  void poll() {
    watch.poll();
    if (tracing) {
      return;
    }
    if (model.universe().knowledge().isRefuted()) {
      // Going on for a while finds more of what is wrong, which saves starting yet again.
      limit = Math.min(limit, states() * 3 / 2 + 500);
    }
    if (states() > limit || search.isWarmUpOver()) {
      throw new Abandoned();
    }
  }

  boolean isOver() {
    return over;
  }

  void report(Finding found) {
    finding.compareAndSet(null, found);
    over = true;
  }

  /** Keeps the first reason why the pass cannot be a proof; an undecided step says most. */
  void noteTrouble(long key, Expansion expansion) {
    noteUndecided(expansion);
    boolean hasStep = expansion.troubled() != null;
    if (trouble == null || hasStep && !troubleHasStep) {
      synchronized (this) {
        trouble = expansion.trouble();
        troubleKey = key;
        troubleHasStep = hasStep;
      }
    }
  }

  /** Notes that only a violation can now decide the goal. */
  void noteUndecided(Expansion expansion) {
    if (!search.undecided) {
      search.undecided = true;
    }
    Trouble met = expansion.trouble();
    if (met != null && met.isLimit()) {
      watch.windDown(met);
    }
  }

  boolean hasSeen(long key) {
    Cycles search = cycles;
    return frontier.hasSeen(key) || search != null && search.hasSeen(key);
  }

  long states() {
    Cycles search = cycles;
    return frontier.states() + (search == null ? 0 : Math.max(0, search.states() - seeds.taken()));
  }

  void release() {
    frontier.release();
    seeds.release();
  }

  private void round(int threads) {
    frontier.round(threads);
    search.huntIfDue(this, threads);
  }

  private void sideBySide() {
    Future<?> other = search.crew.start(this::searchCycles);
    try {
      while (!frontier.isDone() && !over) {
        round(search.threads - 1);
      }
    } catch (RuntimeException | Error e) {
      over = true;
      throw e;
    } finally {
      seeded = true;
      Crew.finish(List.of(other));
    }
  }

  private void searchCycles() {
    try {
      for (boolean last = false; !last && !over; LockSupport.parkNanos(IDLE_NANOS)) {
        last = seeded;
        drainSeeds(search.threads - 1);
      }
    } catch (RuntimeException | Error e) {
      over = true;
      throw e;
    }
  }

  private void drainSeeds(int worker) {
    if (seeds.size() == 0) {
      return;
    }
    Cycles search = cycles;
    if (search == null) {
      search = new Cycles(this, product(worker));
      cycles = search;
    }
    long[] taken = new long[64];
    for (int count; !over && (count = seeds.take(taken)) > 0; ) {
      for (int i = 0; i < count; i++) {
        search.search(taken[i]);
      }
    }
  }

  private Outcome verdict() {
    Trouble met = trouble;
    if (met != null) {
      boolean explain = troubleHasStep && states() < EXPLAINED_STATES;
      return met.outcome(explain ? paths().to(troubleKey, Expansion::troubled) : null);
    }
    if (outgrewFairness()) {
      String reason = "fairness is limited to " + Long.SIZE + " threads";
      return new Outcome.Unknown(Outcome.Cause.LIMIT, reason, -1, null);
    }
    return new Outcome.Holds(false);
  }

  private boolean outgrewFairness() {
    return model.rules().fairness() != Fairness.NONE
        && model.universe().strands().size() > Long.SIZE;
  }

  private Run trace(Finding found) {
    if (found instanceof Finding.BadState bad) {
      return paths().to(bad.key(), Expansion::violation);
    }
    if (found instanceof Finding.FairComponent component) {
      // A stride that was merged in error may hide a state in which a starved thread is enabled.
      if (model.universe().knowledge().isRefuted() && model.rules().fairness() != Fairness.NONE) {
        throw new Abandoned();
      }
      return paths().around(component);
    }
    Recorder recorder = new Recorder(model);
    ((Finding.Walk) found).effects().forEach(recorder::add);
    return recorder.run(Run.NO_LOOP);
  }

  private Paths paths() {
    return new Paths(this, new Product(this, search.expansion(0), null));
  }

  private Effort effort() {
    long transitions = 0;
    for (Product product : products) {
      transitions += product == null ? 0 : product.transitions;
    }
    Cycles search = cycles;
    long bytes = pages.bytes() + packing.bytes() + model.universe().bytes();
    return search == null
        ? new Effort(states(), transitions, frontier.depth(), bytes)
        : new Effort(
            states(), transitions, frontier.depth() + search.depth(), bytes + search.bytes());
  }
}
