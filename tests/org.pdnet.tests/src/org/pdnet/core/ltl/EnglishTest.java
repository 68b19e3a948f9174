package org.pdnet.core.ltl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnglishTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          x == 0             # at the start, x == 0
          G !abort()         # it never happens that a thread calls abort
          G F busy           # again and again busy is not zero
          F G !at(12)        # from some point on no thread is at line 12
          G p || q           # (at all times p is not zero) or q is not zero
          x < 1 U y > 2      # x < 1 until y > 2, which must happen
          """)
  void readsFormulas(String formula, String reading) {
    assertThat(English.read(FormulaParser.parse("f", formula)))
        .isEqualTo("On every run, " + reading + ".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          ALWAYS           # at all times x > 0
          NEVER            # it never happens that x > 0
          EVENTUALLY       # sooner or later x > 0
          LEADS_TO         # whenever x > 0, sooner or later a thread is at cs
          MUTUAL_EXCLUSION # it never happens that x > 0 and a thread is at cs at the same time
          PRECEDES         # it does not happen that a thread is at cs before x > 0
          """)
  void patternsSayWhatTheirTitlesDo(FormulaPattern pattern, String reading) {
    String text = pattern.fill(List.of("x > 0", "at(cs)").subList(0, pattern.prompts().size()));
    assertThat(English.read(FormulaParser.parse("f", text)))
        .isEqualTo("On every run, " + reading + ".");
  }
}
