package org.pdnet.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pdnet.builder.gcc.Gcc;
import org.pdnet.core.property.Check;
import org.pdnet.verifier.DataModel;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Verifier;

/**
 * The programs in {@code resources/library/*.txt}, which share their file's first lines. Each
 * starts with {@code == name: check=verdict ...}; a check that is not named must hold, and {@code
 * any} leaves it open. A line {@code // verdict: formula} adds a formula.
 */
class VerdictsTest {
  private static final Pattern FORMULA = Pattern.compile("(?m)^// (holds|violated|unknown): (.*)");

  static List<Arguments> programs() throws IOException {
    return programsIn("models", "steps", "applications", "posix");
  }

  static List<Arguments> applications() throws IOException {
    return programsIn("applications", "posix");
  }

  private static List<Arguments> programsIn(String... files) throws IOException {
    List<Arguments> programs = new ArrayList<>();
    for (String file : files) {
      String[] parts =
          Files.readString(Path.of("resources/library", file + ".txt")).split("(?m)^== ");
      for (int i = 1; i < parts.length; i++) {
        String[] pieces = parts[i].split("[:\n]", 3);
        programs.add(Arguments.argumentSet(pieces[0], parts[0] + pieces[2], pieces[1], i));
      }
    }
    return programs;
  }

  @ParameterizedTest(name = "{argumentSetName}")
  @MethodSource("programs")
  void givesTheVerdicts(String text, String verdicts, int index) {
    assertVerdicts(
        Path.of("program.c"), text, verdicts, index % 3 == 0 ? DataModel.ILP32 : DataModel.LP64);
  }

  @ParameterizedTest(name = "{argumentSetName}")
  @MethodSource("applications")
  void givesThemWithTheSystemsHeaders(
      String text, String verdicts, int index, @TempDir Path folder) {
    String preprocessed = new Gcc(folder).compile(text, "-E", index % 2 == 0 ? "-O0" : "-O2");
    assertVerdicts(Path.of("program.i"), preprocessed, verdicts, DataModel.LP64);
  }

  private static void assertVerdicts(Path file, String text, String verdicts, DataModel model) {
    Request.Builder request =
        Request.builder()
            .file(file)
            .text(file, text)
            .dataModel(model)
            .threads(1)
            .timeout(Duration.ofMinutes(1));
    List<String> expected = new ArrayList<>();
    for (Matcher formula = FORMULA.matcher(text); formula.find(); ) {
      request.formula(formula.group(2));
      expected.add(formula.group(1));
    }
    for (Check check : List.of(Check.ASSERTIONS, Check.DEADLOCK, Check.RACES, Check.RUNTIME)) {
      if (!expected(verdicts, check).equals("any")) {
        request.check(check);
        expected.add(expected(verdicts, check));
      }
    }
    List<Result> results = Verifier.verify(request.build(), Monitor.NONE).results();
    assertThat(results)
        .as("%s", results.stream().map(Result::reason).toList())
        .extracting(result -> result.verdict().word())
        .isEqualTo(expected);
  }

  private static String expected(String verdicts, Check check) {
    String others = "holds";
    for (String pair : verdicts.strip().split(" ")) {
      String[] sides = pair.split("=");
      if (sides[0].equalsIgnoreCase(check.name())) {
        return sides[1];
      }
      others = sides[0].equals("others") ? sides[1] : others;
    }
    return others;
  }
}
