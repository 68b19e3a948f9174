package org.pdnet.checker.search;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.store.Batch;
import org.pdnet.checker.store.Hashing;
import org.pdnet.checker.store.LongList;
import org.pdnet.checker.store.Pages;
import org.pdnet.checker.store.StateQueue;
import org.pdnet.checker.store.StateSet;

/**
 * Breadth-first search on several cores. Each worker takes states from the queue, and stores their
 * successors in batches: so it locks a shard and never a state, and its cache misses overlap.
 */
final class Frontier {
  /** Successors in a batch: enough to pay for the locks, yet still in the cache. */
  private static final int BATCH = 1 << 14;

  /** Batches that a worker makes in a round, after which the other searches have their turn. */
  private static final int ROUND = 16;

  private static final int RECENT = 1 << 15;

  private static final class Worker {
    final long[] taken;
    Batch batch = new Batch();
    final LongList seeds = new LongList();

    /** States that it has stored, by hash. Most repeats come soon, and never reach the store. */
    final long[] recent;

    Worker(Grain grain, int remembered, long first) {
      taken = new long[grain.taken()];
      recent = new long[remembered];
      Arrays.fill(recent, first);
    }
  }

  private final Pass pass;
  private final Crew crew;
  private final StateSet seen;
  private final StateQueue queue;
  private final StateQueue seeds;
  private final @Nullable Worker[] workers;
  private final long first;
  private final AtomicLong batchesLeft = new AtomicLong();
  private long levelEnd;
  private volatile long depth;

  /** Starts at the first state. States where the automaton may accept go to {@code seeds}. */
  Frontier(Pass pass, Crew crew, Pages pages, StateQueue seeds, int threads) {
    this.pass = pass;
    this.crew = crew;
    this.seeds = seeds;
    seen = new StateSet(pages);
    queue = new StateQueue(pages);
    workers = new @Nullable Worker[threads];
    first = pass.product(0).first();
    Batch batch = new Batch();
    batch.add(first);
    store(batch);
  }

  boolean isDone() {
    return queue.size() == 0;
  }

  /** Takes one round, with at most so many workers. */
  void round(int threads) {
    long waiting = queue.size();
    int active = waiting < pass.grain.worthSharing() ? 1 : threads;
    // A round stays within about one level, so that the pass gets its say early.
    batchesLeft.set(active * Math.min(ROUND, 1 + waiting / BATCH));
    crew.run(active, this::work);
    if (queue.taken() >= levelEnd) {
      levelEnd = queue.taken() + queue.size();
      depth++;
    }
  }

  boolean hasSeen(long key) {
    return seen.contains(key);
  }

  long states() {
    return queue.taken() + queue.size();
  }

  long depth() {
    return depth;
  }

  long unpagedBytes() {
    return seen.unpagedBytes();
  }

  void release() {
    seen.release();
    queue.release();
  }

  private Worker worker(int index) {
    Worker worker = workers[index];
    if (worker == null) {
      worker = new Worker(pass.grain, pass.isWarm() ? RECENT : RECENT >> 6, first);
      workers[index] = worker;
    }
    return worker;
  }

  private void work(int index) {
    Worker worker = worker(index);
    worker.batch = worker.batch.renewed();
    while (batchesLeft.getAndDecrement() > 0 && !pass.isOver()) {
      Product product = pass.product(index);
      long limit = product.transitions + BATCH;
      int count;
      do {
        count = queue.take(worker.taken);
        for (int i = 0; i < count; i++) {
          expand(worker, product, worker.taken[i]);
        }
      } while (count > 0 && product.transitions < limit && !pass.isOver());
      seeds.addAll(worker.seeds);
      store(worker.batch);
    }
  }

  private void expand(Worker worker, Product product, long key) {
    if (product.enter(key)) {
      worker.seeds.add(key);
    } else if (product.visitEntered(key)) {
      pass.report(new Finding.BadState(key));
    } else {
      long[] recent = worker.recent;
      for (int i = 0; i < product.size; i++) {
        long next = product.keys[i];
        int at = (int) Hashing.mix(next) & recent.length - 1;
        if (recent[at] != next) {
          recent[at] = next;
          worker.batch.add(next);
        }
      }
    }
  }

  private void store(Batch batch) {
    seen.addAll(batch);
    batch.moveFresh(queue);
  }
}
