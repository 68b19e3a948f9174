package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Macros that make tokens ever longer are refused by a named limit, in a JVM with little heap. */
@Timeout(60)
class LongTokensTest {
  private static final String ONE_USE = "the limit is 16777216 characters";
  private static final String ALL_USES = "the limit is 134217728 characters";
  private static final String MACROS =
      """
      #define CAT(a, b) a##b
      #define D(x) CAT(x, x)
      #define V(...) CAT(__VA_ARGS__, __VA_ARGS__)
      #define STR(x) #x
      #define S(x) STR(x)
      #define DROP(x)
      #define EAT(x) DROP(x)
      #define TWO(x) x x
      """;

  @TempDir Path folder;

  static Stream<Arguments> programs() {
    String doubled = nest("D", "a", 40);
    String large = nest("D", "a", 18);
    return Stream.of(
        refused("a name", "int " + doubled + ";", ONE_USE),
        refused("a number", "int x = " + nest("D", "1", 40) + ";", ONE_USE),
        refused("a string", "char *s = " + nest("S", "a", 40) + ";", ONE_USE),
        refused("a chain of defines", chain("a", "D(%s)"), ONE_USE),
        refused("variadic", "int " + nest("V", "a", 40) + ";", ONE_USE),
        refused("a condition", "#if " + doubled + "\n#endif", ONE_USE),
        refused("a comparison", "#if " + doubled + " > 0\n#endif", ONE_USE),
        refused("a header's name", "#include " + nest("S", "a", 40), ONE_USE),
        refused("a dropped argument", "EAT(" + doubled + ")", ONE_USE),
        refused("many long tokens", "S(" + nest("TWO", large, 16) + ")", ONE_USE),
        refused("copies of a long body", chain("a".repeat(100_000), "%1$s %1$s"), ONE_USE),
        refused("many pastes at once", wide("x" + "##x".repeat(1000)), ONE_USE),
        refused("many strings at once", wide("#x ".repeat(1000)), ALL_USES),
        refused("many uses", ("EAT(" + large + ");\n").repeat(1000), ALL_USES),
        refused("many conditions", ("#if " + large + " > 0\n#endif\n").repeat(1000), ALL_USES));
  }

  private static Arguments refused(String name, String text, String limit) {
    return Arguments.argumentSet(name, text, limit);
  }

  private static String nest(String macro, String inner, int times) {
    return (macro + "(").repeat(times) + inner + ")".repeat(times);
  }

  private static String chain(String first, String step) {
    StringBuilder text = new StringBuilder("#define M0 " + first + "\n");
    for (int i = 1; i <= 40; i++) {
      text.append("#define M%d %s\n".formatted(i, step.formatted("M" + (i - 1))));
    }
    return text + "int M40;";
  }

  private static String wide(String body) {
    return "#define WIDE(x) " + body + "\n#define W(x) WIDE(x)\n" + nest("W", "a", 40);
  }

  @ParameterizedTest(name = "{argumentSetName}")
  @MethodSource("programs")
  void refusesNamingTheLimit(String text, String limit) throws Exception {
    Path file = Files.writeString(folder.resolve("a.c"), MACROS + text + "\n");

    Session session = Session.awaiting(Session.start("-Xmx128m", "verify", file));

    assertThat(session.err()).hasLineCount(1).containsPattern("a\\.c:\\d+:").contains(limit);
    assertThat(session.exitCode()).isEqualTo(2);
  }

  @Test
  void refusesMacrosFromTheCommandLineWhereTheyAreUsed() throws Exception {
    Path file = Files.writeString(folder.resolve("a.c"), "int x;\nint M;\n");
    String use = "-DM=" + nest("D", "a", 40);

    Session session =
        Session.awaiting(
            Session.start("-Xmx128m", "verify", file, "-DC(a,b)=a##b", "-DD(x)=C(x,x)", use));

    assertThat(session.err()).hasLineCount(1).contains("a.c:2:", ONE_USE);
    assertThat(session.exitCode()).isEqualTo(2);
  }
}
