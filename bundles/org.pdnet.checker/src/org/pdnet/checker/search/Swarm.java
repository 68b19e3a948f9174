package org.pdnet.checker.search;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.store.Pages;
import org.pdnet.checker.store.StateQueue;
import org.pdnet.checker.store.StateSet;

/**
 * Searches for cycles on several cores. Each worker runs a whole {@link Cycles} search in an order
 * of its own, and they share only the dead states, as Renault and others propose. So none relies on
 * another's unfinished work, and each skips what any has finished.
 */
final class Swarm {
  private static final long IDLE_NANOS = 100_000;

  private final Pass pass;
  private final Crew crew;
  private final StateQueue seeds;
  private final Pages pages = new Pages();
  private final StateSet dead = new StateSet(pages);
  private final @Nullable Cycles[] searches;
  private final AtomicInteger busy = new AtomicInteger();

  Swarm(Pass pass, Crew crew, StateQueue seeds, int threads) {
    this.pass = pass;
    this.crew = crew;
    this.seeds = seeds;
    searches = new @Nullable Cycles[threads];
  }

  /** Searches from all seeds that wait, with so many workers. */
  void drain(int workers) {
    if (seeds.size() > 0) {
      crew.run(workers, this::work);
    }
  }

  boolean hasSeen(long key) {
    for (Cycles search : searches) {
      if (search != null && search.knows(key)) {
        return true;
      }
    }
    return dead.contains(key);
  }

  /** How many states are dead, or else known to the first worker. */
  long states() {
    Cycles first = searches[0];
    return dead.size() + (first == null ? 0 : first.ownStates());
  }

  long depth() {
    Cycles first = searches[0];
    return first == null ? 0 : first.depth();
  }

  long bytes() {
    long bytes = pages.bytes() + dead.unpagedBytes();
    for (Cycles search : searches) {
      bytes += search == null ? 0 : search.bytes();
    }
    return bytes;
  }

  private void work(int worker) {
    Cycles search = searches[worker];
    if (search == null) {
      search = new Cycles(pass, worker, dead, searches.length);
      searches[worker] = search;
    }
    long[] taken = new long[Math.max(1, pass.grain.taken() / 8)];
    try {
      while (!pass.isOver()) {
        busy.incrementAndGet();
        int count = seeds.take(taken);
        boolean worked = count > 0 || join(search);
        search.searchAll(taken, count);
        if (busy.decrementAndGet() == 0 && !worked) {
          return;
        }
        if (!worked) {
          LockSupport.parkNanos(IDLE_NANOS);
          pass.poll();
        }
      }
    } catch (RuntimeException | Error e) {
      pass.stop();
      throw e;
    }
  }

  /** Searches from where another worker did, if that state is still undecided. */
  private boolean join(Cycles search) {
    for (Cycles other : searches) {
      if (other != null && other != search && search.help(other)) {
        return true;
      }
    }
    return false;
  }
}
