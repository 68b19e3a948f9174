package org.pdnet.checker.search;

/**
 * How coarsely a search shares its work among threads. Every amount is of states.
 *
 * @param warmUp searched on one thread, before the real pass
 * @param worthSharing must wait before another thread is woken
 * @param taken from a queue at once
 * @param turn searched for cycles between looks at the other workers
 * @param burial dead ones that are shared at once, as each handing over costs the others a miss
 * @param helpersLive that all workers but the first may together have on their stacks
 */
public record Grain(
    int warmUp, int worthSharing, int taken, int turn, int burial, int helpersLive) {
  /** What is fastest. */
  public static final Grain COARSE = new Grain(20_000, 1024, 512, 256, 1 << 13, 1 << 23);

  /** Makes the smallest search do all that a large one does, so that tests can reach it. */
  public static final Grain FINE = new Grain(4, 2, 1, 1, 2, 32);
}
