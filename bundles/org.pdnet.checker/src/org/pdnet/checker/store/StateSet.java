package org.pdnet.checker.store;

import java.util.Arrays;

/**
 * An exact set of packed states, at 10 to 14 bytes each. It is split into shards by hash. Each
 * shard serves one thread at a time, so nothing is locked, and each grows alone, so growing never
 * needs room for two copies of the set.
 */
public final class StateSet {
  /** How many shards there are. */
  public static final int SHARDS = 32;

  /** How many cache misses a core can wait for at once. */
  private static final int AHEAD = 16;

  private final Pages pool;
  private final Shard[] shards = new Shard[SHARDS];

  /** Makes an empty set. */
  public StateSet(Pages pool) {
    this.pool = pool;
    Arrays.setAll(shards, Shard::new);
  }

  /** The shard that a state belongs to. */
  public static int shardOf(long state) {
    return (int) Hashing.mix(state) & (SHARDS - 1);
  }

  /** Adds a state, and says whether it is new. */
  public boolean add(long state) {
    return shards[shardOf(state)].add(Hashing.mix(state));
  }

  /** Adds states that all belong to one shard, and appends the new ones to {@code fresh}. */
  public void addAll(int shard, LongList states, LongList fresh) {
    Shard table = shards[shard];
    for (int from = 0; from < states.size(); from += AHEAD) {
      int to = Math.min(from + AHEAD, states.size());
      // Java has no prefetch; independent reads in a row overlap their misses just as well.
      long touched = table.touched;
      for (int i = from; i < to; i++) {
        touched += table.at(Hashing.scale(Hashing.mix(states.get(i)), table.capacity));
      }
      table.touched = touched;
      for (int i = from; i < to; i++) {
        if (table.add(Hashing.mix(states.get(i)))) {
          fresh.add(states.get(i));
        }
      }
    }
  }

  /** Whether a state is in the set. */
  public boolean contains(long state) {
    Shard shard = shards[shardOf(state)];
    long hash = Hashing.mix(state);
    return hash == 0 ? shard.hasZero : shard.at(shard.find(hash)) == hash;
  }

  /** Gives its memory back. The set must not be used again. */
  public void release() {
    for (Shard shard : shards) {
      for (long[] page : shard.pages) {
        pool.give(page);
      }
    }
  }

  /** Open addressing over the hashes themselves, which stand for their states one to one. */
  private final class Shard {
    private long[][] pages;
    private int capacity;
    private int room;
    private boolean hasZero;

    /** Only keeps the compiler from dropping the reads that fetch ahead. */
    long touched;

    /** Shards start at different sizes, so that they do not all grow, and lie empty, together. */
    Shard(int index) {
      capacity = SHARDS + index / 2;
      pages = new long[][] {new long[capacity]};
      room = fits(capacity);
    }

    long at(int index) {
      return pages[index >>> Pages.BITS][index & Pages.MASK];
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
      if (hash == 0) {
        boolean fresh = !hasZero;
        hasZero = true;
        return fresh;
      }
      int index = find(hash);
      long[] page = pages[index >>> Pages.BITS];
      if (page[index & Pages.MASK] != 0) {
        return false;
      }
      page[index & Pages.MASK] = hash;
      if (--room == 0) {
        grow();
      }
      return true;
    }

    private void grow() {
      if (capacity > 1 << 30) {
        throw new OutOfMemoryError("the table of states is full");
      }
      final long[][] old = pages;
      final int stored = fits(capacity);
      if (2 * capacity < Pages.LENGTH) {
        capacity *= 2;
        pages = new long[][] {new long[capacity]};
      } else {
        long[][] larger = new long[(int) (capacity * 1.4 / Pages.LENGTH) + 1][];
        Arrays.setAll(larger, i -> pool.take());
        pages = larger;
        capacity = larger.length * Pages.LENGTH;
      }
      room = fits(capacity) - stored;
      for (long[] page : old) {
        rehash(page);
        pool.give(page);
      }
    }

    private void rehash(long[] page) {
      for (long hash : page) {
        if (hash != 0) {
          int index = find(hash);
          pages[index >>> Pages.BITS][index & Pages.MASK] = hash;
        }
      }
    }

    private static int fits(int entries) {
      return (int) (entries * 0.8);
    }
  }
}
