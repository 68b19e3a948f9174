package org.pdnet.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pdnet.verifier.Programs.request;
import static org.pdnet.verifier.Programs.result;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pdnet.core.property.Check;

/** Verdicts that rest on which values of an input are tried. */
class InputValuesTest {
  private static final String PRELUDE =
      """
      int __VERIFIER_nondet_int(void); double __VERIFIER_nondet_double(void);
      void __VERIFIER_assume(int); void scribble(void *);
      #define in() __VERIFIER_nondet_int()
      #define assume __VERIFIER_assume
      int g, h;
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          HOLDS    # if (*q > 5) g = 1; assert(*q <= 5 || g);
          VIOLATED # if (*q > 5) g = 1; assert(*q < 5 || g);
          HOLDS    # assume(*q >= 0 && *q < 9); while (g < *q) g++; assert(g < 9);
          VIOLATED # assume(*q >= 0 && *q < 9); while (g < *q) g++; assert(g != 7);
          HOLDS    # scribble(&g); if (g > 3) g = 3; assert(g < 4);
          VIOLATED # scribble(&g); h = g; assert(h != 123456);
          VIOLATED # int v = *q; if (v == 1) return 0; assert(q[0] != 4711);
          UNKNOWN  # int v = *q; assert(v == 9 || ((char *) q)[1] * ((char *) q)[2] != 35);
          UNKNOWN  # *(char *) q = 1; assert(*q % 1000 != 513 || *q < 99999);
          VIOLATED # int x = in(), y = in(); assert(x < 90 || x > 99 || x + y != 999);
          VIOLATED # double d = __VERIFIER_nondet_double(); g++; assert(d * g != 2.75);
          HOLDS    # int x = in(), y = in(); if (x < y) g = 1; assert(g < 2);
          HOLDS    # int n = in(); for (int i = 0; i < n; i++) g = !g; assert(g < 2);
          VIOLATED # int n = in(); for (int i = 0; i < n; i++) g = (g + 1) % 5; assert(g < 3);
          UNKNOWN  # int x = in(), y = in(); if (x < y) g = 1; if (y <= x) h = 1; assert(g != h);
          UNKNOWN  # unsigned x = in(); assert(x * x != 1018081);
          """)
  void verdictIsSoundAndAsSharpAsIsCheap(Verdict expected, String body) {
    String source = PRELUDE + "int main(void) { int *q = malloc(8); " + body + " }";

    assertThat(result(request(source).check(Check.ASSERTIONS)).verdict()).isEqualTo(expected);
  }
}
