package org.pdnet.builder.gcc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.pdnet.core.property.Check;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Verdict;
import org.pdnet.verifier.Verifier;

/**
 * Runs a function {@code test}, which passes values to {@code SEE}, under GCC and under PDNet.
 * PDNet's copy asserts each of GCC's values, and fails an assertion on line 1 after the last. So
 * only a counterexample that ends there shows agreement, by the checker and by the replay alike.
 */
final class Comparison {
  private static final String PRINTING =
      """
      int printf(const char *, ...);
      #define SEE(...) printf("@%llu\\n", (unsigned long long)(__VA_ARGS__))
      void test(void);
      int main(void) { test(); return 0; }
      """;

  private static final String ASSERTING =
      """
      void reach_error(void), test(void); int seen; int main(void) { test(); if (seen == %d)\
       reach_error(); } const unsigned long long gcc_saw[] = {%s};
      #define SEE(...) ((unsigned long long)(__VA_ARGS__) == gcc_saw[seen++] || (reach_error(), 0))
      """;

  private static final int LINES_BEFORE = 2;

  private Comparison() {}

  static void assertAgree(Gcc gcc, String name, String source) {
    assertAgree(gcc, name, source, List.of());
  }

  /** With options, PDNet reads what GCC's preprocessor makes of the program under them. */
  static void assertAgree(Gcc gcc, String name, String source, List<String> preprocessing) {
    List<String> values =
        gcc.run(PRINTING + source).lines().filter(line -> line.startsWith("@")).toList();
    assertThat(values).isNotEmpty();
    String table =
        values.stream().map(line -> line.substring(1) + "u").collect(Collectors.joining(","));
    String text = ASSERTING.formatted(values.size(), table) + source;
    Path file = Path.of(preprocessing.isEmpty() ? "compared.c" : "compared.i");
    if (!preprocessing.isEmpty()) {
      text = gcc.compile(text, preprocessing.toArray(new String[0]));
    }
    Request request =
        Request.builder()
            .file(file)
            .text(file, text)
            .check(Check.ASSERTIONS)
            .threads(1)
            .timeout(Duration.ofMinutes(2))
            .build();
    Result result = Verifier.verify(request, Monitor.NONE).results().get(0);
    int line = result.location().map(at -> at.line()).orElse(0);
    String stoppedAt = line == 0 ? "" : text.lines().skip(line - 1).findFirst().orElseThrow();
    String report =
        "%s, line %d: %s%n%s".formatted(name, line - LINES_BEFORE, result.reason(), stoppedAt);
    assertThat(result.verdict()).as(report).isEqualTo(Verdict.VIOLATED);
    assertThat(stoppedAt.contains("if (seen == ")).as(report).isTrue();
  }
}
