package org.pdnet.checker.search;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.state.Kin;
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
 * searched breadth-first. The states where it leaves that part seed the search for cycles. The two
 * take turns, each on all cores.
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

  final Model model;
  final Automaton automaton;
  final Packing packing;
  final Pages pages;
  final Watch watch;
  final Grain grain;
  private final Search search;
  private final @Nullable Product[] products;
  private final StateQueue seeds;
  private final Frontier frontier;
  private final Swarm swarm;
  private final AtomicReference<@Nullable Finding> finding = new AtomicReference<>();
  private volatile boolean over;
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
    grain = search.grain;
    products = new @Nullable Product[search.threads];
    seeds = new StateQueue(pages);
    frontier = new Frontier(this, search.crew, pages, seeds, search.threads);
    swarm = new Swarm(this, search.crew, seeds, search.threads);
  }

  /** Explores; throws {@link Abandoned} if it must be done again. */
  Outcome run() {
    watch.follow(this::effort);
    while (!frontier.isDone() && !over) {
      frontier.round(search.threads);
      swarm.drain(isWarm() ? search.threads : 1);
      if (!over) {
        search.huntIfDue(this, search.threads);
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

  /** A worker's view, for its own thread to ask for now and then. It replaces the last one. */
  Product product(int worker) {
    Product product = products[worker];
    if (product == null) {
      product = new Product(this, search.expansion(worker), worker == 0 ? search.heat : null);
    } else if (search.threads > 1) {
      product = product.renewed(() -> search.expansion(worker));
    }
    if (products[worker] != product) {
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
    if (limit < Long.MAX_VALUE && states() > limit || search.isWarmUpOver()) {
      throw new Abandoned();
    }
  }

  /** Whether this is more than a warm-up. */
  boolean isWarm() {
    return search.isWarm();
  }

  boolean isOver() {
    return over;
  }

  /** Tells the other workers to stop, as one has thrown. */
  void stop() {
    over = true;
  }

  void report(Finding found) {
    if (model.hasTwins() && !(found instanceof Finding.Walk && model.trustsWalks())) {
      throw new Kin.Inconclusive();
    }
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
    if (model.hasTwins()) {
      throw new Kin.Inconclusive();
    }
    if (!search.undecided) {
      search.undecided = true;
    }
    Trouble met = expansion.trouble();
    if (met != null && met.isLimit()) {
      watch.windDown(met);
    }
  }

  boolean hasSeen(long key) {
    return frontier.hasSeen(key) || swarm.hasSeen(key);
  }

  long states() {
    return frontier.states() + Math.max(0, swarm.states() - seeds.taken());
  }

  void release() {
    frontier.release();
    seeds.release();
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
    return new Outcome.Holds();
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
    long stored = pages.bytes() + frontier.unpagedBytes() + swarm.bytes();
    long bytes = stored + packing.bytes() + model.universe().bytes();
    return new Effort(states(), transitions, frontier.depth() + swarm.depth(), bytes);
  }
}
