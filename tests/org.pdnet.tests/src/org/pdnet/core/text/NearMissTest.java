package org.pdnet.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearMissTest {

  @ParameterizedTest
  @CsvSource({"coutner, counter", "COUNT, count", "flag, flag0", "X, x", "y, ''", "missing, ''"})
  void suggestsOnlyWhatIsNear(String typed, String expected) {
    List<String> names = List.of("flag1", "flag0", "count", "counter", "x");
    assertThat(NearMiss.of(typed, names).orElse("")).isEqualTo(expected);
  }
}
