package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a property is typed, it is checked or refused, and never passed over. */
class AnnotationSpellingsTest {
  private static final char NO_BREAK = 0xA0;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//@ ltl p: G x < 2",
        "//@ltl p:G(x<2)",
        "// @ltl p : G x < 2",
        "//\t@ ltl\tp\t:\tG x < 2;",
        "/// @ltl p: G x < 2",
        "//@ LTL p: G x < 2",
        "//@ ltl p: G x < 2 // never two",
        "int y; //@ ltl p: G x < 2",
        "/*@ ltl p: G x < 2; */",
        "/*@ ltl p: G x < 2 */",
        "/* @ltl p: G x < 2 */",
        "/*@ ltl p:\n      G (x == 0\n         || x == 1); */",
        "/*@ ltl q: F x == 2;\n  @ ltl p: G\n  @   x < 2;\n  @*/",
        "/**\n * Counts.\n * @ltl p: G x < 2\n */",
        "//@ ltl p: G (x == 0 ||\n//@   x == 1)",
        "//@ ltl p: G x >= 0\n//@   && G x < 2",
        "//@ ltl p: G x >= 0 \\\n   && G x < 2",
        "//@ ltl p: □(x ≤ 1)",
        "//@ ltl p: ¬◇(x ≥ 2 ∧ x ≠ 3)",
        "//@ ltl p: □(x ≠ 0 → x == 1 ∨ x == 3)",
        "//@ ltl p: [](x < 2)",
        "//@ ltl invariant p: [](AP(x > 0) ==> AP(x == 1));",
        "//@" + NO_BREAK + "ltl p:" + NO_BREAK + "G x" + NO_BREAK + "< 2"
      })
  void checksIt(String annotation) throws IOException {
    assertThat(verify(annotation).verdicts()).containsEntry("p", "violated");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//@ ltl",
        "//@ ltl p:",
        "//@ ltl p G x < 2",
        "//@ ltl p: G (x < 2",
        "//@ ltl p: G x = 2",
        "//@ ltl p: G y < 2",
        "//@ ltl p: X x < 2",
        "//@ ltl p: G x < 2 and then some",
        "//@ lt p: G x < 2",
        "//@ tll p: G x < 2",
        "// ltl p: G x < 2",
        "/*@ ltl p: G x < 3; q: G x < 2; */",
        "//@ ltl p: G x < 3\n//@ ltl p: G x < 2",
        "//@ ltl p: G x >= 0\n//   && G x < 2"
      })
  void checksOrRefusesIt(String annotation) throws IOException {
    Session session = verify(annotation);

    if (session.exitCode() != 1) {
      session.assertRefused("spelt.c:", ": error: ");
    }
  }

  private Session verify(String annotation) throws IOException {
    String program = "int x;\n" + annotation + "\nint main(void) { x = 2; }\n";
    return Session.of(
        "verify", Files.writeString(folder.resolve("spelt.c"), program), "--format=json");
  }
}
