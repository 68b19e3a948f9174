package org.pdnet.builder.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pdnet.core.property.Check;
import org.pdnet.verifier.DataModel;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Verifier;

/**
 * The programs in {@code resources/library/models.txt}. Each starts with {@code == name:
 * check=verdict ...}; a check that is not named must hold, and {@code any} leaves it open.
 */
class ModelsTest {
  private static final List<Check> CHECKS =
      List.of(Check.ASSERTIONS, Check.DEADLOCK, Check.RACES, Check.RUNTIME);

  static List<Arguments> programs() throws IOException {
    String[] parts = Files.readString(Path.of("resources/library/models.txt")).split("(?m)^== ");
    List<Arguments> programs = new ArrayList<>();
    for (int i = 1; i < parts.length; i++) {
      String[] pieces = parts[i].split("[:\n]", 3);
      DataModel model = i % 3 == 0 ? DataModel.ILP32 : DataModel.LP64;
      programs.add(Arguments.argumentSet(pieces[0], parts[0] + pieces[2], pieces[1], model));
    }
    return programs;
  }

  @ParameterizedTest(name = "{argumentSetName}")
  @MethodSource("programs")
  void givesTheVerdicts(String text, String verdicts, DataModel model) {
    Path file = Path.of("model.c");
    Request.Builder request =
        Request.builder()
            .file(file)
            .text(file, text)
            .dataModel(model)
            .threads(1)
            .timeout(Duration.ofMinutes(1));
    List<Check> asked =
        CHECKS.stream().filter(check -> !expected(verdicts, check).equals("any")).toList();
    asked.forEach(request::check);
    List<Result> results = Verifier.verify(request.build(), Monitor.NONE).results();
    assertThat(results)
        .as("%s", results)
        .extracting(result -> result.verdict().word())
        .isEqualTo(asked.stream().map(check -> expected(verdicts, check)).toList());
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
