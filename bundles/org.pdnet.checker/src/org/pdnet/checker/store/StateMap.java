package org.pdnet.checker.store;

/** An exact map from packed states to ints other than 0, for one thread. */
public final class StateMap {
  /** What {@link #get} gives for a state that is not in the map. */
  public static final int ABSENT = 0;

  private static final int SHARDS = 64;

  /** An entry is the halves of a hash and then the value, side by side for one cache miss. */
  private static final int STRIDE = 3;

  private final int[][] shards = new int[SHARDS][STRIDE * 4];
  private final int[] sizes = new int[SHARDS];
  private long bytes;

  /** A state's value. */
  public int get(long state) {
    long hash = Hashing.mix(state);
    int[] shard = shards[(int) hash & (SHARDS - 1)];
    return shard[find(shard, hash) + 2];
  }

  /** Reads where a state would be, so that several such cache misses overlap. */
  public int touch(long state) {
    long hash = Hashing.mix(state);
    int[] shard = shards[(int) hash & (SHARDS - 1)];
    return shard[home(shard, hash)];
  }

  /** Sets a state's value. */
  public void put(long state, int value) {
    long hash = Hashing.mix(state);
    int number = (int) hash & (SHARDS - 1);
    int[] shard = shards[number];
    if (set(shard, hash, value) && ++sizes[number] * 4L * STRIDE >= shard.length * 3L) {
      grow(number);
    }
  }

  /** Takes out a state that is in the map. */
  public void remove(long state) {
    long hash = Hashing.mix(state);
    int number = (int) hash & (SHARDS - 1);
    int[] shard = shards[number];
    sizes[number]--;
    int gap = find(shard, hash);
    // An entry after the gap moves into it, unless its search would start after the gap.
    for (int i = next(shard, gap); shard[i + 2] != ABSENT; i = next(shard, i)) {
      int home = home(shard, (long) shard[i] << 32);
      if (gap < i ? home <= gap || home > i : home <= gap && home > i) {
        System.arraycopy(shard, i, shard, gap, STRIDE);
        gap = i;
      }
    }
    shard[gap + 2] = ABSENT;
  }

  /** The memory that it takes. */
  public long bytes() {
    return bytes;
  }

  private void grow(int number) {
    int[] old = shards[number];
    int[] larger = new int[STRIDE * (old.length / 2 + number / 8)];
    for (int i = 0; i < old.length; i += STRIDE) {
      if (old[i + 2] != ABSENT) {
        set(larger, (long) old[i] << 32 | Integer.toUnsignedLong(old[i + 1]), old[i + 2]);
      }
    }
    shards[number] = larger;
    bytes += (long) Integer.BYTES * (larger.length - old.length);
  }

  private static boolean set(int[] shard, long hash, int value) {
    int i = find(shard, hash);
    final boolean fresh = shard[i + 2] == ABSENT;
    shard[i] = (int) (hash >>> 32);
    shard[i + 1] = (int) hash;
    shard[i + 2] = value;
    return fresh;
  }

  private static int find(int[] shard, long hash) {
    int i = home(shard, hash);
    while (shard[i + 2] != ABSENT
        && (shard[i + 1] != (int) hash || shard[i] != (int) (hash >>> 32))) {
      i = next(shard, i);
    }
    return i;
  }

  private static int home(int[] shard, long hash) {
    return STRIDE * Hashing.scale(hash, shard.length / STRIDE);
  }

  private static int next(int[] shard, int i) {
    return i + STRIDE == shard.length ? 0 : i + STRIDE;
  }
}
