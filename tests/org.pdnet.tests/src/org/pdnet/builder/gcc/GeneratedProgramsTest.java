package org.pdnet.builder.gcc;

import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code -Dpdnet.programs=COUNT} and {@code -Dpdnet.seed=FIRST} choose other programs. */
class GeneratedProgramsTest {
  static LongStream seeds() {
    long first = Long.getLong("pdnet.seed", 0);
    return LongStream.range(first, first + Long.getLong("pdnet.programs", 25));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void computesWhatGccComputes(long seed, @TempDir Path folder) {
    Comparison.assertAgree(new Gcc(folder), "seed " + seed, Programs.generate(seed));
  }
}
