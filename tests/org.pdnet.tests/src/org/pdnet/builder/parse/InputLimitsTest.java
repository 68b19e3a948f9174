package org.pdnet.builder.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.type.DataModel;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Verdict;
import org.pdnet.verifier.Verifier;

@Timeout(120)
class InputLimitsTest {
  private static final int MANY = 100_000;

  @TempDir Path folder;

  static Stream<Arguments> tooMuch() {
    String brackets = "brackets are nested deeper than the limit of 256";
    String levels = "nested deeper than the limit of 10000 levels";
    String macro = "a macro's expansion";
    return Stream.of(
        refused("round brackets", "int x = " + nest("(", "1", ")", MANY) + ";", brackets),
        refused("blocks", "int main() " + nest("{", "", "}", MANY), brackets),
        refused("unclosed brackets", "int x = " + "(".repeat(MANY), brackets),
        refused("prefix operators", "int x = " + "!".repeat(MANY) + "1;", levels),
        refused("a sum", "int x = 1" + "+1".repeat(MANY) + ";", levels),
        refused("else if", "int main() {" + "if (0); else ".repeat(MANY) + ";}", levels),
        refused("doubling macros", doubling(40) + "int x = M40;", macro),
        refused("doubling in a condition", doubling(40) + "#if M40 > 0\n#endif", macro),
        refused(
            "doubling arguments", "#define D(x) x+x\nint x = " + nest("D(", "1", ")", 40), macro),
        refused(
            "nested macro calls",
            "#define I(x) x\nint x = " + nest("I(", "1", ")", MANY),
            brackets),
        refused("many expansions", doubling(12) + "M12 ".repeat(MANY), "limit of"),
        refused("size", " ".repeat(InputLimits.FILE_CHARACTERS + 1), "size limit of 16 MiB"),
        refused("binary", "\u007fELF\0\0\0", "binary"),
        refused("a huge global", "int a[1L << 40]; int main() {}", "size limit for a variable"),
        refused("a huge local", "int main() { char a[1L << 40]; }", "size limit for a variable"),
        refused("no main", "void run(void) {}", "--entry FUNCTION"),
        refused("empty", "", "the file is empty"));
  }

  private static Arguments refused(String name, String text, String reason) {
    return Arguments.argumentSet(name, text, reason);
  }

  private static String nest(String open, String inner, String close, int times) {
    return open.repeat(times) + inner + close.repeat(times);
  }

  private static String doubling(int times) {
    StringBuilder text = new StringBuilder("#define M0 1\n");
    for (int i = 1; i <= times; i++) {
      text.append("#define M%d M%d+M%d\n".formatted(i, i - 1, i - 1));
    }
    return text.toString();
  }

  private Verdict verify(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    return Verifier.verify(Request.builder().file(file).build(), Monitor.NONE).verdict();
  }

  @ParameterizedTest(name = "{argumentSetName}")
  @MethodSource("tooMuch")
  void refusesNamingTheLimit(String text, String reason) {
    assertThatThrownBy(() -> verify("a.c", text))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("a.c")
        .hasMessageContaining(reason);
  }

  @Test
  void takesWhatIsWithinTheLimits() throws IOException {
    String text =
        "#include <assert.h>\nint main() { int x = %s; %s x = 0; assert(x == 5001); }"
            .formatted(nest("(", "1", ")", 250) + "+1".repeat(5000), "if (x) ; else ".repeat(2000));
    assertThat(verify("a.c", text)).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void measuringMacrosChangesNoExpansion() throws IOException {
    String text =
        """
        #include <assert.h>
        #include <string.h>
        #define CAT(a, b) a##b
        #define D(x) CAT(x, x)
        #define STR(...) #__VA_ARGS__
        #define S(...) STR(__VA_ARGS__)
        #define NONE()
        #define ID(x) x
        #define LIST(a, ...) a, ##__VA_ARGS__
        #define HAS(x) defined(x)
        #if !HAS(CAT) || HAS(nothing)
        #error
        #endif
        int main() {
          assert(!strcmp(S(a ID(b)ID(+) NONE() ID(ID)(d) LIST(e)), "a b+ ID(d) e"));
          assert(sizeof S(%s) == (1 << 16) + 1);
        }
        """;
    assertThat(verify("a.c", text.formatted(nest("D(", "a", ")", 16)))).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void refusesFileThatIncludesItself() {
    assertThatThrownBy(() -> verify("a.c", "#include \"a.c\"\n#include \"a.c\"\n"))
        .hasMessageContaining("deeper than the limit of 200");
  }

  @Test
  void refusesHeadersThatDouble() throws IOException {
    Files.writeString(folder.resolve("h0.h"), "");
    for (int i = 1; i <= 40; i++) {
      Files.writeString(
          folder.resolve("h" + i + ".h"), ("#include \"h" + (i - 1) + ".h\"\n").repeat(2));
    }
    assertThatThrownBy(() -> verify("a.c", "#include \"h40.h\""))
        .hasMessageContaining("20000 headers");
  }

  @Test
  void refusesOtherLanguageByName() {
    assertThatThrownBy(() -> verify("a.cpp", "int main() {}")).hasMessageContaining("not C++");
  }

  @Test
  void stopsWhenCancelled() {
    Source source = Source.of(new SourceFile("a.c", "int x;".repeat(MANY)));
    assertThatThrownBy(() -> Program.parse(List.of(source), DataModel.LP64, () -> true))
        .isInstanceOf(CancellationException.class);
  }
}
