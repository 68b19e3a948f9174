package org.pdnet.ui.dialog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pdnet.verifier.Program.Name;
import org.pdnet.verifier.Program.Name.Kind;

class CompletionTest {
  private static final List<Name> NAMES =
      List.of(
          new Name("Flag", Kind.CONSTANT),
          new Name("count", Kind.GLOBAL),
          new Name("critical", Kind.LABEL),
          new Name("fail", Kind.FUNCTION),
          new Name("main::cursor", Kind.LOCAL));

  @ParameterizedTest
  @CsvSource({
    "G c^ < 2, G count < 2; G at(critical) < 2; G main::cursor < 2",
    "F at(^), F at(critical)",
    "F fireable( c^, F fireable( critical",
    "G !fa^, G !fail()",
    "G main::^, G main::cursor",
    "G count^, ''",
    "G pool.c^, ''",
    "F^, ''"
  })
  void completesTheWordAtTheCaret(String typed, String expected) {
    int caret = typed.indexOf('^');
    String formula = typed.replace("^", "");
    assertEquals(
        expected,
        Completion.at(formula, caret, NAMES).stream()
            .map(it -> it.applyTo(formula, caret))
            .collect(Collectors.joining("; ")));
  }
}
