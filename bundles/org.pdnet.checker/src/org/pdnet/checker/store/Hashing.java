package org.pdnet.checker.store;

/** The one hash function of all tables. */
public final class Hashing {
  private Hashing() {}

  /** Spreads every bit over the result. Different keys give different hashes. */
  public static long mix(long key) {
    long hash = (key ^ key >>> 32) * 0x9e3779b97f4a7c15L;
    hash = (hash ^ hash >>> 29) * 0xd6e8feb86659fd93L;
    return hash ^ hash >>> 32;
  }

  /** An index below {@code size} that grows with the hash's top half, so rehashing streams. */
  static int scale(long hash, int size) {
    return (int) ((hash >>> 32) * size >>> 32);
  }
}
