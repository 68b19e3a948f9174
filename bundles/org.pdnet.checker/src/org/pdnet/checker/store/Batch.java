package org.pdnet.checker.store;

import java.util.Arrays;

/** States on their way into a {@link StateSet}, which takes them a shard at a time. */
public final class Batch {
  private long[] states = new long[64];
  private int size;

  /** The hashes by shard, where each shard's end, and which state each belongs to. */
  long[] hashes = {};

  final int[] ends = new int[StateSet.SHARDS];
  int[] origins = {};

  /** For each state, 1 if the set lacked it, and else 0. */
  byte[] fresh = {};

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

  /** How many states there are. */
  public int size() {
    return size;
  }

  /** Takes off the last state. */
  public long pop() {
    return states[--size];
  }

  /** After it was added to a set: moves the states that were new to a queue, and drops the rest. */
  public void moveFresh(StateQueue queue) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      states[kept] = states[i];
      kept += fresh[i];
    }
    queue.addAll(states, kept);
    size = 0;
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
