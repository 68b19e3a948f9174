package org.pdnet.checker.search;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.store.LongList;
import org.pdnet.checker.store.Pages;
import org.pdnet.checker.store.StateQueue;
import org.pdnet.checker.store.StateSet;

/**
 * Breadth-first search on several cores, in rounds of two phases. First the workers expand states
 * from the queue, and sort the successors by shard. Then each takes whole shards, and stores them.
 * So no state is locked or compared-and-swapped, and the store's cache misses come in batches.
 */
final class Frontier {
  /** Successors that a worker makes in a round: enough to hide the barrier, yet still in cache. */
  private static final int BATCH = 1 << 16;

  /** With fewer states waiting, waking another thread costs more than it gains. */
  private static final int WORTH_SHARING = 1024;

  private static final class Worker {
    final Product product;
    final long[] taken = new long[128];
    final LongList[] outbox = new LongList[StateSet.SHARDS];
    final LongList fresh = new LongList();

    Worker(Product product) {
      this.product = product;
      Arrays.setAll(outbox, shard -> new LongList());
    }
  }

  private final Pass pass;
  private final Crew crew;
  private final StateSet seen;
  private final StateQueue queue;
  private final StateQueue seeds;
  private final @Nullable Worker[] workers;
  private final AtomicInteger nextShard = new AtomicInteger();
  private int active;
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
    Worker first = worker(0);
    first.fresh.add(first.product.first());
    seen.add(first.fresh.get(0));
    queue.addAll(first.fresh);
  }

  boolean isDone() {
    return queue.size() == 0;
  }

  /** Takes one round, with at most so many workers. */
  void round(int threads) {
    long waiting = queue.size();
    active = waiting < WORTH_SHARING ? 1 : threads;
    crew.run(active, this::expand);
    nextShard.set(0);
    crew.run(active, this::store);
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

  void release() {
    seen.release();
    queue.release();
  }

  private Worker worker(int index) {
    Worker worker = workers[index];
    if (worker == null) {
      worker = new Worker(pass.product(index));
      workers[index] = worker;
    }
    return worker;
  }

  private void expand(int index) {
    Worker worker = worker(index);
    // Rounds start short, so that the pass gets its say early.
    long limit = worker.product.transitions + Math.min(BATCH, 4 * queue.size());
    do {
      int count = queue.take(worker.taken);
      if (count == 0) {
        break;
      }
      for (int i = 0; i < count; i++) {
        expand(worker, worker.taken[i]);
      }
    } while (worker.product.transitions < limit && !pass.isOver());
    seeds.addAll(worker.fresh);
  }

  private void expand(Worker worker, long key) {
    Product product = worker.product;
    if (product.enter(key)) {
      worker.fresh.add(key);
    } else if (product.visitEntered(key)) {
      pass.report(new Finding.BadState(key));
    } else {
      for (int i = 0; i < product.size; i++) {
        worker.outbox[StateSet.shardOf(product.keys[i])].add(product.keys[i]);
      }
    }
  }

  private void store(int index) {
    LongList fresh = worker(index).fresh;
    for (int shard; (shard = nextShard.getAndIncrement()) < StateSet.SHARDS; ) {
      for (int from = 0; from < active; from++) {
        LongList box = worker(from).outbox[shard];
        seen.addAll(shard, box, fresh);
        box.truncate(0);
      }
    }
    queue.addAll(fresh);
  }
}
