package org.pdnet.checker.store;

import java.util.Arrays;

/** States on their way into a {@link StateSet}, which takes them a shard at a time. */
public final class Batch {
  private long[] states = new long[64];
  private int size;

  /** The hashes by shard, where each shard's end, and which state each belongs to. */
  long[] hashes = {};

  private final int[] ends = new int[StateSet.SHARDS];
  int[] origins = {};

  /** For each state, 1 if the set lacked it, and else 0. */
  byte[] fresh = {};

  /** The states that the set had no time for. */
  private final LongList postponed = new LongList();

  /** An empty batch that takes over this one's arrays; see {@code Product.renewed} for why. */
  public Batch renewed() {
    Batch next = new Batch();
    next.states = states;
    next.hashes = hashes;
    next.origins = origins;
    next.fresh = fresh;
    return next;
  }

  /** Appends a state. */
  public void add(long state) {
    if (size == states.length) {
      states = Arrays.copyOf(states, size + (size >> 1));
    }
    states[size++] = state;
  }

  /** Appends a state unless it equals another. It has no branch, which would be mispredicted. */
  public void addUnless(long state, long other) {
    add(state);
    long difference = state ^ other;
    size -= (int) (~(difference | -difference) >>> Long.SIZE - 1);
  }

  /** How many states there are. */
  public int size() {
    return size;
  }

  /** Takes off the last state. */
  public long pop() {
    return states[--size];
  }

  /** After a set took it: moves the new states to a queue, and keeps only those put off. */
  public void moveFresh(StateQueue queue) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      states[kept] = states[i];
      kept += fresh[i];
    }
    queue.addAll(states, kept);
    size = 0;
    while (postponed.size() > 0) {
      add(postponed.pop());
    }
  }

  /** Where a shard's {@link #hashes} start. */
  int start(int shard) {
    return shard == 0 ? 0 : ends[shard - 1];
  }

  int end(int shard) {
    return ends[shard];
  }

  void putOff(int shard) {
    for (int i = start(shard); i < end(shard); i++) {
      fresh[origins[i]] = 0;
      postponed.add(states[origins[i]]);
    }
  }

  void sortByShard() {
    if (hashes.length < size) {
      hashes = new long[states.length];
      origins = new int[states.length];
      fresh = new byte[states.length];
    }
    Arrays.fill(ends, 0);
    for (int i = 0; i < size; i++) {
      ends[StateSet.shardOf(Hashing.mix(states[i]))]++;
    }
    for (int shard = 0, start = 0; shard < ends.length; shard++) {
      int count = ends[shard];
      ends[shard] = start;
      start += count;
    }
    for (int i = 0; i < size; i++) {
      long hash = Hashing.mix(states[i]);
      int at = ends[StateSet.shardOf(hash)]++;
      hashes[at] = hash;
      origins[at] = i;
    }
  }
}
