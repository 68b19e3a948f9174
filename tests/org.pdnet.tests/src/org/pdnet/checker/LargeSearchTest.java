package org.pdnet.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pdnet.verifier.Fairness;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Verdict;
import org.pdnet.verifier.Verifier;

/** Searches that go well past the warm-up, on the filter lock. */
class LargeSearchTest {
  private static final Path FILTER = Path.of("../org.pdnet.bench/programs/filter.c");

  @ParameterizedTest
  @CsvSource({
    "G (level[0] == 1 -> F inside == 1), WEAK, HOLDS",
    "G (level[0] == 1 -> F inside == 1), STRONG, HOLDS",
    "G (level[0] == 1 -> F inside == 1), NONE, VIOLATED",
    "G (level[0] == 1 -> F inside == 1) && F G inside != 4, WEAK, VIOLATED",
    "G F inside == 2, WEAK, HOLDS"
  })
  void verdictDoesNotDependOnTheThreads(String formula, Fairness fairness, Verdict expected) {
    for (int threads : new int[] {1, 4}) {
      Request request =
          Request.builder()
              .file(FILTER)
              .define("N", "4")
              .formula(formula)
              .fairness(fairness)
              .threads(threads)
              .timeout(Duration.ofMinutes(2))
              .build();
      Result result = Verifier.verify(request, Monitor.NONE).results().get(0);

      assertThat(result.verdict()).as(result.reason()).isEqualTo(expected);
      assertThat(result.states()).isGreaterThan(expected == Verdict.HOLDS ? 100_000 : 0);
    }
  }
}
