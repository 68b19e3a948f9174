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

  /** Successors that a worker makes in a round, after which the other searches have their turn. */
  private static final int ROUND = 16 * BATCH;

  /** A large search has longer rounds, as all must wait at the end for a shard that is growing. */
  private static final int STATES_PER_SUCCESSOR = 16;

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

  /** The successors still to make in this round. All workers draw on it, and so end together. */
  private final AtomicLong roundLeft = new AtomicLong();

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
    long longest = ROUND + states() / STATES_PER_SUCCESSOR;
    roundLeft.set(active * Math.min(longest, BATCH + waiting));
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
    while (roundLeft.get() > 0 && !pass.isOver()) {
      fill(worker, pass.product(index));
      seeds.addAll(worker.seeds);
      seen.offer(worker.batch);
      worker.batch.moveFresh(queue);
    }
    store(worker.batch);
  }

  /** Expands states until the batch is full, the queue is empty or the round is over. */
  private void fill(Worker worker, Product product) {
    long limit = product.transitions + BATCH;
    boolean more = true;
    while (more && product.transitions < limit && !pass.isOver()) {
      long before = product.transitions;
      int count = queue.take(worker.taken);
      for (int i = 0; i < count; i++) {
        expand(worker, product, worker.taken[i]);
      }
      // An empty queue uses up a batch's worth, so that a narrow search does not spin.
      long cost = count == 0 ? BATCH : Math.max(count, product.transitions - before);
      more = roundLeft.addAndGet(-cost) > 0 && count > 0;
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
        worker.batch.addUnless(next, recent[at]);
        recent[at] = next;
      }
    }
  }

  private void store(Batch batch) {
    seen.addAll(batch);
    batch.moveFresh(queue);
  }
}
