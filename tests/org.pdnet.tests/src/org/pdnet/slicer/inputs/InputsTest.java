package org.pdnet.slicer.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Domain;

class InputsTest {
  private static final String SHARED =
      """
      int g, h, limit = 9, secret = 1234, a[8];
      union { int whole; char low; } u;
      int depth(int n, int v) { return n == 0 ? v : depth(n - 1, v); }
      void use(int v) { if (v == h++) hit(); }
      void *work(void *arg) { if (g + h == 77) hit(); return 0; }
      """;

  /** The domain of the first call of {@code input()} in the body of main. */
  private static Domain domain(String body, String formula) {
    Subject subject = Subject.of(SHARED + "int main(void) { " + body + " }", formula);
    return Inputs.narrow(subject.program().net(), subject.ltl()).transitions().stream()
        .filter(transition -> transition.text().contains("input()"))
        .filter(transition -> transition.action() instanceof Action.Choose)
        .map(transition -> ((Action.Choose) transition.action()).domain())
        .findFirst()
        .orElseThrow();
  }

  private static List<Long> values(String text) {
    return Arrays.stream(text.split(" ")).map(Long::valueOf).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          g = input(); h = g * g;                                          # 0
          if (input()) hit();                                              # 0 1
          g = input(); a[h++] = g; if (a[0] > 10) hit();                   # 0 11
          if (depth(3, input()) == -7) hit();                              # 0 -7
          if (input() + 1 < limit) hit();                                  # 0 8
          a[input()] = 1;                                                  # 0 1 -1 2 3 4 5 6 7 8
          a[input() & 3] = 1;                                              # 0 1 2 3
          a[(unsigned) input() % 3] = 1;                                   # 0 1 2
          int n = input(); assume(n >= 1 && n <= 3); use(n);               # 0 1 2 3 4
          int n = input(); require(0 <= n && n < 2); while (h < n) h++;    # 0 1 -1 2
          for (;;) { g = input(); assume(g > 0 && g < 3); use(g); }        # 0 1 2 3
          for (;;) { int n = input(); if (n >= 0 && n < 2) use(n); }       # 0 1 -1 2
          int n = input(); if (n < 1) n = 1; if (n > 2) n = 2; use(n);     # 0 1 2 3
          """)
  void provesThatFewValuesAreEnough(String body, String expected) {
    Domain domain = domain(body, "G !hit()");
    assertThat(domain.values()).isEqualTo(values(expected));
    assertThat(domain.complete()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          int n = input(); while (h < n) h++;                              # 0 1 -1 2 2147483647
          int n = input(); assume(n >= 50); while (h < n) h++;             # 50 51 52
          secret++; if (input() == secret) hit();                          # 1233 1234 1235
          if (input() * 1000003u == 77u * 1000003u) hit();                 # 77
          int n = input(); use(n); assume(n == 9);                         # 0 1 9
          u.whole = input(); u.low = 3; if (u.whole == 0x700) hit();       # 0
          int n; for (;;) { int m = input(); if (m == 1) use(n); n = m; }  # 0 1 2
          """)
  void samplesTheRest(String body, String expected) {
    Domain domain = domain(body, "G !hit()");
    assertThat(domain.values()).containsAll(values(expected)).hasSizeLessThan(32).startsWith(0L);
    assertThat(domain.complete()).isFalse();
  }

  @Test
  void atomsObserveInputs() {
    assertThat(domain("g = input();", "G g != 5").values()).containsExactly(0L, 5L);
    assertThat(domain("g = input(); h++;", "G g != h").complete()).isFalse();
    assertThat(domain("g = input(); h++; assume(g == 3);", "G g != h").complete()).isTrue();
    assertThat(domain("g = input(); h++; require(g == 3);", "G g != h").complete()).isFalse();
  }

  @Test
  void assumptionComesTooLateForThreadThatRunsAlready() {
    String spawn = "pthread_t t; pthread_create(&t, 0, work, 0);";
    String read = "h++; g = input(); assume(g == 3);";
    assertThat(domain(read + spawn, "G !hit()").complete()).isTrue();
    assertThat(domain(spawn + read, "G !hit()").complete()).isFalse();
  }
}
