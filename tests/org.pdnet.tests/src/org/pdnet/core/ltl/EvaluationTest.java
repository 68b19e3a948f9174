package org.pdnet.core.ltl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pdnet.core.ltl.RandomFormulas.ORDER;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluationTest {

  private static Formula parse(String text) {
    return FormulaParser.parse("f", text);
  }

  /** One digit for each letter: 1 for p, 2 for q, 3 for both. */
  private static long[] letters(String digits) {
    return digits.chars().mapToLong(digit -> digit - '0').toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "G p, 111, 0, true",
    "G p, 110, 2, false",
    "G F p, 010, 1, true",
    "G F p, 100, 1, false",
    "F G p, 011, 1, true",
    "F G p, 101, 1, false",
    "p U q, 11, 0, false",
    "p W q, 11, 0, true",
    "p U q, 1120, 3, true",
    "p R q, 2230, 3, true",
    "p R q, 2210, 3, false",
    "G (p -> F q), 021, 1, true",
    "G (p -> F q), 021, 2, false",
    "G (p <-> q), 303, 0, true"
  })
  void evaluatesLassos(String formula, String digits, int loopStart, boolean expected) {
    assertThat(parse(formula).holdsOnLasso(ORDER, letters(digits), loopStart)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "G p, 110, true",
    "G p, 111, false",
    "F p, 000, false",
    "p U q, 110, true",
    "p U q, 111, false",
    "G (p -> G q), 032, false",
    "G (p -> G q), 0320, true",
    "F (p && !p), 0, true",
    "G F p && F G !p, 1, true",
    "G p || F (q && !q), 1, false",
    "F false, '', true"
  })
  void findsBadPrefixes(String formula, String digits, boolean expected) {
    assertThat(parse(formula).isBadPrefix(ORDER, letters(digits))).isEqualTo(expected);
  }

  @Test
  void noRunExtendsBadPrefixToGoodOne() {
    Random random = new Random(3);
    int bad = 0;
    for (int i = 0; i < 10_000; i++) {
      Formula formula = RandomFormulas.formula(random, random.nextInt(8));
      long[] run = RandomFormulas.letters(random);
      if (formula.isBadPrefix(ORDER, Arrays.copyOf(run, random.nextInt(run.length + 1)))) {
        assertThat(formula.holdsOnLasso(ORDER, run, random.nextInt(run.length))).isFalse();
        bad++;
      }
    }
    assertThat(bad).isGreaterThan(1000);
  }

  @Test
  void evaluatesLongRuns() {
    long[] run = new long[1_000_000];
    run[run.length - 1] = 1;
    assertThat(parse("G F p").holdsOnLasso(ORDER, run, 5)).isTrue();
    assertThat(parse("G !p").isBadPrefix(ORDER, run)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "G p, true",
    "!F p, true",
    "G (p && G q) && !F r, true",
    "!(F p || F q), true",
    "p W false, true",
    "G p || G q, false",
    "G (p -> G q), false",
    "p, false",
    "G F p, false"
  })
  void recognisesInvariants(String formula, boolean expected) {
    assertThat(parse(formula).invariant().isPresent()).isEqualTo(expected);
  }

  @Test
  void invariantMeansTheSameAsItsFormula() {
    Random random = new Random(4);
    int found = 0;
    for (int i = 0; i < 30_000; i++) {
      Formula formula = RandomFormulas.formula(random, random.nextInt(7));
      Optional<Formula> invariant = formula.invariant();
      if (invariant.isPresent()) {
        long[] run = RandomFormulas.letters(random);
        assertThat(
                Arrays.stream(run)
                    .allMatch(
                        letter -> invariant.get().holdsOnLasso(ORDER, new long[] {letter}, 0)))
            .isEqualTo(formula.holdsOnLasso(ORDER, run, random.nextInt(run.length)));
        found++;
      }
    }
    assertThat(found).isGreaterThan(1000);
  }
}
