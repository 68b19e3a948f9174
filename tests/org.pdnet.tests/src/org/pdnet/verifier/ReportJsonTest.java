package org.pdnet.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.Warning;
import org.pdnet.verifier.trace.LockState;
import org.pdnet.verifier.trace.Slot;
import org.pdnet.verifier.trace.Snapshot;
import org.pdnet.verifier.trace.Source;
import org.pdnet.verifier.trace.Step;
import org.pdnet.verifier.trace.Trace;
import org.pdnet.verifier.trace.Traces;
import org.pdnet.verifier.trace.Variable;

class ReportJsonTest {
  @TempDir Path folder;

  private static Report report() {
    Trace trace = Traces.sample();
    Result violated =
        Result.builder("G x", Verdict.VIOLATED)
            .name(trace.property())
            .reason(trace.finding().message())
            .declaration(Traces.line(1))
            .location(Traces.line(4))
            .states(1L << 40)
            .transitions(7)
            .memory(9)
            .millis(new Result.Millis(1.5, 2, 3))
            .slice(new Result.SliceSize(2, 5))
            .trace(trace)
            .build();
    Result holds = Result.builder("races", Verdict.HOLDS).build();
    return new Report(List.of(violated, holds), List.of(new Warning(Traces.line(2), "careful")));
  }

  private static String json(Report report) throws IOException {
    StringWriter out = new StringWriter();
    ReportJson.write(report, out);
    return out.toString();
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("report.json"), text);
  }

  @Test
  void readsBackAllThatItWrites() throws IOException {
    Report read = ReportJson.read(file(json(report())));

    assertThat(read).usingRecursiveComparison().isEqualTo(report());
  }

  /** The file was written by the first release. It must never be changed, and always be read. */
  @Test
  void readsVersionOne() {
    Trace trace = ReportJson.readTraces(Path.of("resources/verifier/version-1.json")).get(0);
    Snapshot last = trace.snapshot(trace.steps().size());

    assertThat(trace.threads()).containsExactly("main", "hog#1");
    assertThat(trace.loopStart()).isPresent();
    assertThat(trace.finding().message()).startsWith("main starves waiting for mutex m");
    assertThat(trace.finding().parties().get(0).location().line()).isEqualTo(18);
    assertThat(trace.steps()).extracting(Step::text).contains("free(malloc(1));");
    assertThat(last.find(Slot.shared("count")).flatMap(Variable::target))
        .contains(Slot.shared("heap#2"));
    assertThat(last.atoms()).containsExactly(Map.entry("served", false));
    assertThat(IntStream.rangeClosed(0, trace.steps().size()).mapToObj(trace::snapshot))
        .anyMatch(
            state -> state.locks().contains(new LockState("m", List.of("hog#1"), List.of("main"))));
  }

  @Test
  void savesTracesWithoutLeavingDrafts() throws IOException {
    Path file = file("old");
    ReportJson.save(Traces.counting(20_000), file);

    assertThat(ReportJson.readTraces(file).get(0).steps())
        .isEqualTo(Traces.counting(20_000).steps());
    assertThat(folder.toFile().list()).containsExactly("report.json");
  }

  @Test
  void failedSaveLeavesNothingBehind() throws IOException {
    Path occupied = Files.createDirectories(folder.resolve("taken/inner")).getParent();

    assertThatThrownBy(() -> ReportJson.save(report(), occupied)).isInstanceOf(IOException.class);
    assertThat(folder.toFile().list()).containsExactly("taken");
  }

  @Test
  void readsOutputThatPowerShellRedirected() throws IOException {
    Path file = Files.writeString(file(""), json(report()), StandardCharsets.UTF_16);

    assertThat(ReportJson.readTraces(file)).hasSize(1);
  }

  @Test
  void refusesNewerVersionsAndReportsWithNoTrace() throws IOException {
    Path newer = file("{\"version\": 2, \"results\": 5}");
    assertThatThrownBy(() -> ReportJson.read(newer)).hasMessageContaining("version 2");

    Path empty = file("{\"version\": 1, \"future\": [{}], \"results\": []}");
    assertThatThrownBy(() -> ReportJson.readTraces(empty))
        .hasMessageContaining("no counterexample");
  }

  @Test
  void pointsAtTheDamage() throws IOException {
    Path file = file("{\"results\": [\n  {\"verdict\": }]}");

    assertThatThrownBy(() -> ReportJson.read(file))
        .isInstanceOfSatisfying(Refusal.class, e -> assertThat(e.location().line()).isEqualTo(2));
  }

  @Test
  @Timeout(120)
  void damagedFilesAreRefusedOrCanBeSteppedThrough() throws IOException {
    String[] pieces = {
      "",
      "-1",
      "99999999999",
      "7",
      "null",
      "[",
      "]",
      "{",
      "\"",
      ".",
      "[[",
      "1e999",
      "[".repeat(5000)
    };
    Random random = new Random(7);
    String whole = json(report());
    int refused = 0;
    for (int i = 0; i < 3000; i++) {
      StringBuilder text = new StringBuilder(whole);
      int at = random.nextInt(whole.length());
      text.replace(at, at + random.nextInt(4), pieces[random.nextInt(pieces.length)]);
      try {
        for (Trace trace : ReportJson.readTraces(file(text.toString()))) {
          IntStream.rangeClosed(0, trace.steps().size()).forEach(trace::snapshot);
          trace.sources().forEach(Source::hasChanged);
        }
      } catch (Refusal refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(500, 2900);
  }
}
