package org.pdnet.core.run;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * What a search may spend, and whom it keeps informed.
 *
 * @param deadline the {@link System#nanoTime} at which to give up
 * @param bytes memory for the search's tables
 * @param cancelled asked often, from any thread
 * @param progress told a few times a second, from any thread
 */
public record Budget(
    long deadline, long bytes, BooleanSupplier cancelled, Consumer<Effort> progress) {

  /** So many seconds from now and half the heap, with no one watching. */
  public static Budget ofSeconds(long seconds) {
    return new Budget(
        System.nanoTime() + seconds * 1_000_000_000L,
        Runtime.getRuntime().maxMemory() / 2,
        () -> false,
        effort -> {});
  }
}
