package org.pdnet.checker.store;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.ReentrantLock;

/**
 * An exact set of packed states, at about 12 bytes each. It is split into shards by hash. Each
 * shard takes a batch from one thread at a time, so no state is locked, and each grows alone, so
 * growing never needs room for two copies of the set.
 */
public final class StateSet {
  static final int SHARDS = 32;

  /** How many states are fetched ahead, so that their cache misses overlap. */
  private static final int AHEAD = 64;

  private static final double GROWTH = 1.4;

  private final Pages pool;
  private final Shard[] shards = new Shard[SHARDS];

  /** Makes an empty set. */
  public StateSet(Pages pool) {
    this.pool = pool;
    Arrays.setAll(shards, Shard::new);
  }

  static int shardOf(long hash) {
    return (int) hash & (SHARDS - 1);
  }

  /** Adds a state, and says whether it is new. */
  public boolean add(long state) {
    long hash = Hashing.mix(state);
    return shards[shardOf(hash)].add(hash);
  }

  /** Adds a batch, and notes in it which states were new. Threads may call this side by side. */
  public void addAll(Batch batch) {
    for (long busy = addToFreeShards(batch); busy != 0; busy &= busy - 1) {
      Shard shard = shards[Long.numberOfTrailingZeros(busy)];
      shard.lock.lock();
      shard.addAndUnlock(batch);
    }
  }

  /** As {@link #addAll}, but never waits: the states of a shard that is growing are put off. */
  public void offer(Batch batch) {
    for (long busy = addToFreeShards(batch); busy != 0; busy &= busy - 1) {
      Shard shard = shards[Long.numberOfTrailingZeros(busy)];
      if (shard.lock.tryLock()) {
        shard.addAndUnlock(batch);
      } else {
        batch.putOff(shard.index);
      }
    }
  }

  /** Gives the shards that were busy, as bits. To wait for each would make a convoy of threads. */
  private long addToFreeShards(Batch batch) {
    if (batch.size() == 0) {
      return 0;
    }
    batch.sortByShard();
    int first = ThreadLocalRandom.current().nextInt(SHARDS);
    long busy = 0;
    for (int i = 0; i < SHARDS; i++) {
      Shard shard = shards[(first + i) % SHARDS];
      if (batch.start(shard.index) == batch.end(shard.index)) {
        continue;
      }
      if (shard.lock.tryLock()) {
        shard.addAndUnlock(batch);
      } else {
        busy |= 1L << shard.index;
      }
    }
    return busy;
  }

  /**
   * Whether a state is in the set. While other threads call {@link #addAll} it may miss a member,
   * but it never finds a stranger, provided that no other table shares the pool.
   */
  public boolean contains(long state) {
    long hash = Hashing.mix(state);
    Shard shard = shards[shardOf(hash)];
    Table table = shard.table;
    return hash == 0 ? shard.hasZero : table.at(table.find(hash)) == hash;
  }

  /** Reads where a state would be. Java has no prefetch, but such reads overlap their misses. */
  public long touch(long state) {
    long hash = Hashing.mix(state);
    return shards[shardOf(hash)].table.touch(hash);
  }

  /** How many states it holds. */
  public long size() {
    long size = 0;
    for (Shard shard : shards) {
      size += shard.size + (shard.hasZero ? 1 : 0);
    }
    return size;
  }

  /** The memory of the shards that are still smaller than a page; the pool counts the rest. */
  public long unpagedBytes() {
    long bytes = 0;
    for (Shard shard : shards) {
      int capacity = shard.table.capacity;
      bytes += capacity < Pages.LENGTH ? (long) capacity * Long.BYTES : 0;
    }
    return bytes;
  }

  /** Gives its memory back. The set must not be used again. */
  public void release() {
    for (Shard shard : shards) {
      for (long[] page : shard.table.pages) {
        pool.give(page);
      }
    }
  }

  /** Open addressing over the hashes themselves, which stand for their states one to one. */
  private record Table(long[][] pages, int capacity) {
    static Table small(int capacity) {
      return new Table(new long[][] {new long[capacity]}, capacity);
    }

    long at(int index) {
      return pages[index >>> Pages.BITS][index & Pages.MASK];
    }

    /** A search often runs on into the next cache line, so this reads that too. */
    long touch(long hash) {
      int index = Hashing.scale(hash, capacity);
      long[] page = pages[index >>> Pages.BITS];
      return page[index & Pages.MASK] + page[Math.min((index & Pages.MASK) + 7, page.length - 1)];
    }

    int find(long hash) {
      int index = Hashing.scale(hash, capacity);
      while (true) {
        long[] page = pages[index >>> Pages.BITS];
        for (int i = index & Pages.MASK; i < page.length; i++) {
          if (page[i] == hash || page[i] == 0) {
            return index & ~Pages.MASK | i;
          }
        }
        index = (index | Pages.MASK) + 1;
        index = index >= capacity ? 0 : index;
      }
    }

    boolean add(long hash) {
      int index = find(hash);
      long[] page = pages[index >>> Pages.BITS];
      if (page[index & Pages.MASK] != 0) {
        return false;
      }
      page[index & Pages.MASK] = hash;
      return true;
    }
  }

  private final class Shard {
    private final int index;
    private final ReentrantLock lock = new ReentrantLock();
    private Table table;
    private int size;
    private boolean hasZero;

    /** The capacity before rounding to whole pages, which would bring the shards into step. */
    private double planned;

    /** Only keeps the compiler from dropping the reads that fetch ahead. */
    private long touched;

    /** Shards start at different sizes, so that they do not all grow, and lie empty, together. */
    Shard(int index) {
      this.index = index;
      table = Table.small(SHARDS + index / 2);
    }

    void addAndUnlock(Batch batch) {
      try {
        addAll(batch, batch.start(index), batch.end(index));
      } finally {
        lock.unlock();
      }
    }

    private void addAll(Batch batch, int from, int to) {
      long[] hashes = batch.hashes;
      long sum = touched;
      for (int start = from; start < to; start += AHEAD) {
        int end = Math.min(start + AHEAD, to);
        Table now = table;
        for (int i = start; i < end; i++) {
          sum += now.touch(hashes[i]);
        }
        for (int i = start; i < end; i++) {
          batch.fresh[batch.origins[i]] = (byte) (add(hashes[i]) ? 1 : 0);
        }
      }
      touched = sum;
    }

    boolean add(long hash) {
      if (hash == 0) {
        boolean fresh = !hasZero;
        hasZero = true;
        return fresh;
      }
      if (!table.add(hash)) {
        return false;
      }
      if (5L * ++size >= 4L * table.capacity) {
        grow();
      }
      return true;
    }

    private void grow() {
      Table old = table;
      Table larger = largerThan(old.capacity);
      for (long[] page : old.pages) {
        for (long hash : page) {
          if (hash != 0) {
            larger.add(hash);
          }
        }
      }
      table = larger;
      for (long[] page : old.pages) {
        pool.give(page);
      }
    }

    private Table largerThan(int capacity) {
      if (capacity > 1 << 30) {
        throw new OutOfMemoryError("the table of states is full");
      }
      if (2 * capacity < Pages.LENGTH) {
        planned = 2 * capacity;
        return Table.small(2 * capacity);
      }
      planned *= GROWTH;
      int count = Math.max(capacity / Pages.LENGTH + 1, (int) (planned / Pages.LENGTH));
      long[][] pages = new long[count][];
      Arrays.setAll(pages, i -> pool.take());
      return new Table(pages, pages.length * Pages.LENGTH);
    }
  }
}
