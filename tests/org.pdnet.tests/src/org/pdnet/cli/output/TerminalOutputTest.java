package org.pdnet.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.Progress;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Verdict;
import org.pdnet.verifier.trace.Finding;
import org.pdnet.verifier.trace.Step;
import org.pdnet.verifier.trace.Trace;

class TerminalOutputTest {
  private final StringWriter text = new StringWriter();

  @ParameterizedTest
  @CsvSource({
    "true, TERM, xterm, true",
    "false, TERM, xterm, false",
    "true, NO_COLOR, 1, false",
    "true, TERM, dumb, false"
  })
  void coloursOnlyWhereWanted(boolean isTerminal, String name, String value, boolean coloured) {
    Terminal terminal = Terminal.of(text, isTerminal, Map.of(name, value));

    assertThat(terminal.paint(Style.GOOD, "holds"))
        .isEqualTo(coloured ? "\033[1;32mholds\033[0m" : "holds");
  }

  @Test
  void usersTextCannotSteerTheTerminal() {
    String noisy = "é\033[2J\r" + Character.toString(0x202E) + Character.toString(0x9B);
    Location at = Location.of(noisy, 1, 1);
    Trace trace =
        Trace.builder(noisy)
            .step(new Step(noisy, at, noisy, Map.of(noisy, noisy), 0, true))
            .finding(
                new Finding(noisy, Collections.nCopies(2, new Finding.Party(noisy, noisy, at))))
            .build();

    report(false)
        .result(
            Result.builder(noisy, Verdict.VIOLATED)
                .name(noisy + "!")
                .reason(noisy)
                .location(at)
                .trace(trace)
                .build());

    assertThat(text.toString())
        .contains("é<U+001B>[2J<U+000D><U+202E><U+009B>")
        .matches("[\n -~é]*");
  }

  @ParameterizedTest
  @CsvSource({"false, 200", "true, 1000"})
  void longTraceKeepsItsEndsAndItsLoop(boolean full, int rows) {
    Trace.Builder trace = Trace.builder("p").loopStart(500);
    for (int i = 1; i <= 1000; i++) {
      trace.step(new Step("main", Location.of("a.c", i, 1), "f();", Map.of(), 0, true));
    }

    report(full).result(Result.builder("p", Verdict.VIOLATED).trace(trace.build()).build());

    assertThat(text.toString().lines().filter(line -> line.contains("f();"))).hasSize(rows);
    assertThat(text.toString())
        .contains("a.c:1 ", "for ever --\n   501", "a.c:1000", "back to step 501");
    assertThat(text.toString().contains("460 more steps")).isEqualTo(!full);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void progressShowsOnlyOnTerminalsAndOnlyInLongRuns(boolean isTerminal) {
    Iterator<Long> clock = List.of(0L, 1L, 5_000_000_000L).iterator();
    ProgressLine line = new ProgressLine(Terminal.of(text, isTerminal, Map.of()), clock::next);
    Progress progress = new Progress(Progress.Phase.CHECKING, "p", 1234567, 1000, 12, 3 << 20);

    line.show(progress);
    line.show(progress);
    line.erase();

    String shown = "p: 1,234,567 states, 1,000/s, depth 12, 3 MiB, 5 s";
    assertThat(text).hasToString(isTerminal ? "\r" + shown + "\r" + " ".repeat(79) + "\r" : "");
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 40, 60, 200})
  void progressNeverWraps(int columns) {
    Iterator<Long> clock = List.of(0L, 5_000_000_000L).iterator();
    Terminal terminal = Terminal.of(text, true, Map.of("COLUMNS", "" + columns));

    new ProgressLine(terminal, clock::next)
        .show(new Progress(Progress.Phase.CHECKING, "p".repeat(300), 1234567, 1000, 12, 1));

    assertThat(text.toString().substring(1)).hasSize(columns - 1);
  }

  @Test
  void namesFoldersOnlyToTellFilesApart() {
    Trace.Builder trace = Trace.builder("p");
    for (String file : List.of("app/main.c", "app/util.c", "lib/util.c")) {
      trace.step(new Step("main", Location.of(file, 1, 1), "f();", Map.of(), 0, true));
    }

    report(false).result(Result.builder("p", Verdict.VIOLATED).trace(trace.build()).build());

    assertThat(text.toString()).contains(" main.c:1", " app/util.c:1", " lib/util.c:1");
  }

  @ParameterizedTest
  @CsvSource({"It fails at a.c:3., It fails at a.c:3.", "It fails., src/a.c:3: It fails."})
  void givesThePlaceOnce(String reason, String line) {
    Location at = Location.of("src/a.c", 3, 1);

    report(false).result(Result.builder("p", Verdict.UNKNOWN).reason(reason).location(at).build());

    assertThat(text.toString().lines().map(String::strip)).contains(line);
  }

  private TextReport report(boolean fullTrace) {
    return new TextReport(Terminal.of(text, false, Map.of()), fullTrace);
  }
}
