package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.cli.options.Invocation;
import org.pdnet.cli.options.Option;
import org.pdnet.core.property.Check;
import org.pdnet.verifier.DataModel;
import org.pdnet.verifier.Fairness;
import org.pdnet.verifier.Request;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "verfy a.c | did you mean 'verify'?",
        "a.c | 'pdnet verify a.c'",
        "--no-slice | name a command",
        "verify | name a C file",
        "verify a.c --fairnes=weak | did you mean '--fairness'?",
        "verify a.c -O2 | unknown option '-O2'",
        "verify a.c -pthread | pass only -I and -D",
        "verify a.c -ltl p | did you mean '--ltl'?",
        "verify a.c unreach-call.prp | pass it with --property",
        "verify compile_commands.json | pass it with --compile-commands",
        "verify a.c - | unknown option '-'",
        "verify a.c --ltl | needs a value",
        "verify a.c --ltl --no-por | needs a value",
        "verify a.c --no-por=1 | takes no value",
        "verify a.c --why 3 | verify has no option --why",
        "verify a.c --format dot | text, json, sarif",
        "verify a.c --check race | races",
        "verify a.c --fairness some | none, weak, strong",
        "verify a.c --threads 0 | from 1 to",
        "verify a.c --threads 99999999999 | from 1 to",
        "verify a.c --timeout -1 | above 0",
        "verify a.c --timeout NaN | above 0",
        "verify a.c --max-memory 512 | 512M",
        "verify a.c -D=3 | NAME=VALUE"
      })
  void namesTheMistake(String arguments, String message) {
    Session.of((Object[]) arguments.split(" ")).assertRefused("pdnet: error: ", message);
  }

  @Test
  void readsEveryOption() {
    Request request =
        request(
            "-DA verify a.c -D B=x=y -Iinc -I more --ltl=p --ltl q --check races,all --property"
                + " p.prp --annotation n --fairness STRONG --atomic-statements"
                + " --no-spurious-wakeups --no-slice --no-por --threads 1 --threads 3 --timeout 1.5"
                + " --max-memory 1.5GiB --compile-commands db.json --entry go --data-model ilp32 --"
                + " -b.c");

    assertThat(request.files()).containsExactly(Path.of("a.c"), Path.of("-b.c"));
    assertThat(request.macros()).isEqualTo(Map.of("A", "1", "B", "x=y"));
    assertThat(request.includeDirectories()).containsExactly(Path.of("inc"), Path.of("more"));
    assertThat(request.formulas()).containsExactly("p", "q");
    assertThat(request.checks())
        .containsExactly(Check.RACES, Check.ASSERTIONS, Check.DEADLOCK, Check.RUNTIME);
    assertThat(request.propertyFiles()).containsExactly(Path.of("p.prp"));
    assertThat(request.annotations()).containsExactly("n");
    assertThat(request.fairness()).isEqualTo(Fairness.STRONG);
    assertThat(request.atomicStatements()).isTrue();
    assertThat(
            List.of(request.spuriousWakeups(), request.slicing(), request.partialOrderReduction()))
        .containsOnly(false);
    assertThat(request.threads()).isEqualTo(3);
    assertThat(request.timeout()).contains(Duration.ofMillis(1500));
    assertThat(request.maxMemory()).hasValue(3L << 29);
    assertThat(request.compileCommands()).contains(Path.of("db.json"));
    assertThat(request.entry()).isEqualTo("go");
    assertThat(request.dataModel()).contains(DataModel.ILP32);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--help", "help verify", "verify -h", "slice --help", "net a.c --help"})
  void helpHasExamplesAndFitsTheTerminal(String arguments) {
    Session session = Session.of((Object[]) arguments.split(" "));

    assertThat(session.exitCode()).isZero();
    assertThat(session.out()).contains("Usage: pdnet", "Examples:");
    assertThat(session.out().lines()).allSatisfy(line -> assertThat(line).hasSizeLessThan(81));
  }

  @Test
  void noArgumentsGiveTheOverview() {
    Session session = Session.of();

    assertThat(session.err()).contains("Usage: pdnet COMMAND", "Examples:");
    assertThat(session.exitCode()).isEqualTo(2);
  }

  @Test
  void manualHasEveryOption() throws IOException {
    assertThat(Files.readString(Session.EXAMPLES.resolveSibling("command-line.md")))
        .contains(Stream.of(Option.values()).map(option -> "`" + option.flag()).toList());
  }

  private static Request request(String arguments) {
    return Invocation.parse(List.of(arguments.split(" "))).request();
  }
}
