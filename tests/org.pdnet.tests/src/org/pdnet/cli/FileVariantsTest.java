package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file was saved, the verdicts and the lines of the counterexample are the same. */
class FileVariantsTest {
  private static final String PROGRAM =
      """
      #include <stdio.h>
      #define TWICE(n) \\
        (2 * (n))
      int x; // NOTE
      //@ ltl small: G x < 2
      int main(void) {
        puts("NOTE");
        x = TWICE(1);
        return 0;
      }
      """;

  /** In Shift-JIS the second byte of the last character is a backslash. */
  private static final String JAPANESE = "日本語の表";

  private static final String MARK = Character.toString(0xFEFF);

  @TempDir Path folder;

  static Stream<Object[]> variants() {
    return Stream.of(
        variant("clean.c", PROGRAM, "UTF-8"),
        variant("utf8.c", PROGRAM.replace("NOTE", JAPANESE), "UTF-8"),
        variant("mark.c", MARK + PROGRAM, "UTF-8"),
        variant("little.c", MARK + PROGRAM.replace("\n", "\r\n"), "UTF-16LE"),
        variant("big.c", MARK + PROGRAM, "UTF-16BE"),
        variant("windows.c", PROGRAM.replace("NOTE", "“café” €"), "windows-1252"),
        variant("japanese.c", PROGRAM.replace("NOTE", JAPANESE), "Shift_JIS"),
        variant("crlf.c", PROGRAM.replace("\n", "\r\n"), "UTF-8"),
        variant("cr.c", PROGRAM.replace("\n", "\r"), "UTF-8"),
        variant("tabs.c", PROGRAM.replace(" ", "\t"), "UTF-8"),
        variant("feed.c", PROGRAM.replace("int main", "\fint main"), "UTF-8"),
        variant("unended.c", PROGRAM.strip(), "UTF-8"),
        variant("spaced.c", PROGRAM.replace("//@ ltl small:", "// @ltl small :"), "UTF-8"),
        variant(
            "block.c",
            PROGRAM.replace("//@ ltl small: G x < 2", "/*@ ltl small: G x < 2; */"),
            "UTF-8"),
        variant("symbols.c", PROGRAM.replace("G x < 2", "□ ¬(x ≥ 2)"), "UTF-8"),
        variant("with space.c", PROGRAM, "UTF-8"),
        variant("déjà vu.c", PROGRAM, "UTF-8"));
  }

  private static Object[] variant(String name, String text, String charset) {
    return new Object[] {name, text.getBytes(Charset.forName(charset))};
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("variants")
  void findsTheSameCounterexample(String name, byte[] content) throws IOException {
    Session session =
        Session.of("verify", Files.write(folder.resolve(name), content), "--format=json");

    assertThat(session.verdicts())
        .isEqualTo(
            Map.of(
                "small",
                "violated",
                "assertions",
                "holds",
                "deadlock",
                "holds",
                "runtime",
                "holds"));
    assertThat(Session.objects(session.results().get(0), "trace"))
        .extracting(step -> step.get("line").getAsInt())
        .startsWith(7, 8);
  }
}
