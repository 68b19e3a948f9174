package org.pdnet.core.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.core.source.Refusal;

class SourceFilesTest {
  private static final String MARK = Character.toString(0xFEFF);

  private static String decode(byte[] bytes) {
    return SourceFiles.decode("a.c", bytes, Optional.empty()).text();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void followsByteOrderMarkAndUnifiesLineEnds(String charset) {
    byte[] bytes = (MARK + "a □\r\nb\rc\n\f\td").getBytes(Charset.forName(charset));
    assertThat(decode(bytes)).isEqualTo("a □\nb\nc\n\f\td");
  }

  /** The last character of several has a backslash as its second byte. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "// 表\nx = 1;",
        "// 可能\nx = 1;",
        "// ID表\r\nx = 1;",
        "puts(\"ソ\");",
        "puts(\"表\");",
        "puts(\"機能\");",
        "puts(\"表示\\n\");",
        "/* 排他制御のテスト */",
        "// ｶｳﾝﾀ",
        "//@ ltl □(p → ◇q)"
      })
  void recognisesShiftJis(String text) {
    assertThat(decode(text.getBytes(Charset.forName("windows-31j"))))
        .isEqualTo(text.replace("\r", ""));
  }

  /** Most of these are valid Shift-JIS too. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "puts(\"café\\n\");",
        "puts(\"\\\"café\\\"\");",
        "puts(\"é\\\\\");",
        "// Zähler für Größe\n",
        "// don’t\n",
        "// cœur, 20 °C, © Ärger\n",
        "// “quoted” – café\n",
        "//@ ltl G ¬p"
      })
  void recognisesWindows1252(String text) {
    assertThat(decode(text.getBytes(Charset.forName("windows-1252")))).isEqualTo(text);
  }

  @Test
  void obeysGivenEncoding() {
    Charset cyrillic = Charset.forName("KOI8-R");
    assertThat(SourceFiles.decode("a.c", "// да".getBytes(cyrillic), Optional.of(cyrillic)).text())
        .isEqualTo("// да");
  }

  @Test
  void refusesWhatIsNoText() {
    assertThatThrownBy(() -> decode(new byte[] {'a', '\n', 'b', 0}))
        .hasMessageStartingWith("a.c:2:2: this is a binary file");
    assertThatThrownBy(() -> decode("int".getBytes(UTF_16LE)))
        .hasMessageContaining("byte-order mark");
    assertThatThrownBy(() -> decode("\1\2a".repeat(50).getBytes(UTF_8)))
        .hasMessageContaining("binary");
    assertThatThrownBy(() -> decode(new byte[SourceFiles.MAX_BYTES + 1]))
        .hasMessageContaining("limit of 32 MiB");
  }

  @Test
  void readsFilesAndNamesThoseThatItCannot(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("my file.c"), "// é");
    assertThat(SourceFiles.read(file).text()).isEqualTo("// é");
    assertThatThrownBy(() -> SourceFiles.read(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> SourceFiles.read(folder.resolve("b.c")))
        .hasMessageEndingWith("b.c: no such file");
  }

  @Test
  void decodesOrRefusesAnyBytes() {
    Random random = new Random(7);
    for (int i = 0; i < 5000; i++) {
      byte[] bytes = new byte[random.nextInt(12)];
      random.nextBytes(bytes);
      try {
        assertThat(decode(bytes)).doesNotContain("\r", "\0");
      } catch (Refusal refusal) {
        assertThat(refusal.reason()).contains("binary");
      }
    }
  }
}
