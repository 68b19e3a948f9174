package org.pdnet.slicer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Rules;
import org.pdnet.verifier.refine.Problem;
import org.pdnet.verifier.refine.Refinement;

/**
 * Programs whose state spaces are huge or endless, but not the part that their properties need.
 * Each starts with lines of the form {@code // verdict, fairness: property}.
 */
class SharpnessTest {
  private static final Pattern CLAIM = Pattern.compile("(?m)^// (holds|violated), (\\w+): (.*)$");
  private static final int FEW_STATES = 2000;

  static List<Object[]> claims() throws IOException {
    List<Object[]> claims = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("resources/slicer/sharp"))) {
      for (Path file : files.sorted().toList()) {
        CLAIM
            .matcher(Files.readString(file))
            .results()
            .forEach(m -> claims.add(new Object[] {file, m.group(1), m.group(2), m.group(3)}));
      }
    }
    return claims;
  }

  @ParameterizedTest(name = "{0}: {3}, {2}")
  @MethodSource("claims")
  void needsFewStates(Path file, String verdict, String fairness, String property)
      throws IOException {
    Rules rules = new Rules(Fairness.valueOf(fairness.toUpperCase(Locale.ROOT)), true);
    Refinement.Result result = Problem.of(Files.readString(file), property).check(rules, true);
    assertThat(result.outcome().getClass().getSimpleName()).isEqualToIgnoringCase(verdict);
    assertThat(result.effort().states()).isLessThan(FEW_STATES);
  }
}
