package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the tables in resources/cases: a program for nearly every rule of docs/semantics.md. */
class CaseTableTest {
  private static final Path CASES = Path.of("resources/cases");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
  private static final Map<String, List<Integer>> EXIT_CODES =
      Map.of(
          "holds",
          List.of(0),
          "violated",
          List.of(1),
          "refused",
          List.of(2),
          "unknown",
          List.of(3),
          "not-holds",
          List.of(1, 3));

  static Stream<Object[]> rows() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(CASES.resolve("semantics.tsv")));
    lines.addAll(Files.readAllLines(CASES.resolve("sharp.tsv")));
    return lines.stream()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(line -> line.split("\t", -1));
  }

  @ParameterizedTest(name = "{1} {2}")
  @MethodSource("rows")
  void getsTheLabelledVerdict(String expected, String file, String options, String reason) {
    List<Object> arguments =
        new ArrayList<>(List.of("verify", "--timeout", "60", CASES.resolve(file)));
    WORD.matcher(options)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .forEach(word -> arguments.add(word.startsWith("semantics/") ? CASES.resolve(word) : word));

    Session session = Session.of(arguments.toArray());

    assertThat(session.err()).doesNotContain("internal fault");
    assertThat(session.exitCode())
        .as("%s: %s%n%s", expected, reason, session)
        .isIn(EXIT_CODES.get(expected));
  }
}
