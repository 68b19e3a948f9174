package org.pdnet.verifier.refine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/**
 * On random programs, the reference search and the checker agree, with slicing and every other
 * switch on or off. The properties {@code pdnet.cases} and {@code pdnet.seed} make a longer run.
 */
class DifferentialTest {
  private static final int CASES = Integer.getInteger("pdnet.cases", 400);
  private static final long FIRST_SEED = Long.getLong("pdnet.seed", 0);

  @Test
  void everyWayOfCheckingAgrees() {
    Comparison comparison = new Comparison();
    long seed = FIRST_SEED;
    while (comparison.count("HOLDS") + comparison.count("VIOLATED") < CASES) {
      comparison.compare(RandomCase.of(seed++));
    }
    System.out.printf("seeds %d to %d: %s%n", FIRST_SEED, seed - 1, comparison);
    assertThat(comparison.faults()).isEmpty();
    // A short run, which repeats one seed, is no sample.
    if (CASES >= 100) {
      assertThat(comparison.count("HOLDS")).isGreaterThan(CASES / 4);
      assertThat(comparison.count("VIOLATED")).isGreaterThan(CASES / 4);
      assertThat(comparison.count("UNKNOWN")).isLessThan(CASES / 4);
      assertThat(comparison.count("refined")).isPositive();
    }
  }

  @Test
  void sortingTwinsChangesNoVerdict() {
    Comparison comparison = new Comparison();
    long seed = FIRST_SEED;
    for (; comparison.count("HOLDS") + comparison.count("VIOLATED") < 5 * CASES; seed++) {
      if (RandomCase.hasTwins(seed)) {
        comparison.compareReductions(RandomCase.of(seed));
      }
    }
    System.out.printf("twins in seeds %d to %d: %s%n", FIRST_SEED, seed - 1, comparison);
    assertThat(comparison.faults()).isEmpty();
  }
}
