package org.pdnet.builder.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;

class OptionalTokensTest {
  private static final String MACROS =
      """
      #define QUOTE(...) #__VA_ARGS__
      #define SHOW(...) QUOTE(__VA_ARGS__)
      #define NOTHING
      #define PAIR 1,2
      #define CALL(...) f(0 __VA_OPT__(,) __VA_ARGS__)
      #define INIT(name, ...) name __VA_OPT__(= { __VA_ARGS__ })
      #define FOURTH(a, b, c, n, ...) n
      #define COUNT(...) FOURTH(__VA_ARGS__ __VA_OPT__(,) 3, 2, 1, 0)
      #define JOIN(a, b, ...) __VA_OPT__(a ## b,) __VA_ARGS__
      #define NAMED(a, rest...) a __VA_OPT__(: rest)
      #define TIGHT(...) [__VA_OPT__( a  b )]__VA_OPT__(c)d
      #define BRACKETS ()
      #define AGAIN() EACH
      #define EACH(a, ...) +a __VA_OPT__(AGAIN BRACKETS (__VA_ARGS__))
      #define SCAN(...) __VA_ARGS__
      """;

  /** The expected texts are GCC's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CALL(a, b) | f(0 , a, b)",
        "CALL() | f(0 )",
        "CALL(NOTHING) | f(0 )",
        "CALL(CALL(1)) | f(0 , f(0 , 1))",
        "INIT(x) | x",
        "INIT(x, 1, 2) | x = { 1, 2 }",
        "COUNT(a) COUNT(a, b) COUNT(PAIR) COUNT(a, b, c) | 1 2 2 3",
        "JOIN(a, b, c) | ab, c",
        "NAMED(1) NAMED(1, 2) | 1 1 : 2",
        "TIGHT() TIGHT(1) | []d [a b]cd",
        "SCAN(SCAN(EACH(1, 2, 3))) | +1 +2 +3"
      })
  void tokensAreKeptOnlyWithVariableArguments(String use, String expected) {
    assertThat(expand(MACROS + "SHOW(" + use + ")")).isEqualTo('"' + expected + '"');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a ## __VA_OPT__(b)",
        "__VA_OPT__(a) ## b",
        "__VA_OPT__(## a)",
        "__VA_OPT__(a ##)",
        "#__VA_OPT__(a)",
        "__VA_OPT__(__VA_OPT__(a))",
        "__VA_OPT__((a)",
        "__VA_OPT__"
      })
  void otherFormsAreRefusedWhereTheyAreUsed(String body) {
    String definition = "#define M(...) " + body + "\n";
    assertThat(expand(definition + "unused")).isEqualTo("unused");
    assertThatThrownBy(() -> expand(definition + "M(1)\n"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("a.c:2:")
        .hasMessageContaining("__VA_OPT__");
  }

  private static String expand(String text) {
    Headers headers = new Headers(Source.of(new SourceFile("a.c", text)));
    return Word.spell(new Preprocessor(headers, Map.of(), new MacroMeter(), () -> false).expand())
        .strip();
  }
}
