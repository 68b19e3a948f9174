package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pdnet.cli.output.Terminal;
import org.pdnet.verifier.ReportJson;
import org.pdnet.verifier.trace.Trace;

class CommandLineTest {
  private static final Path LOST_UPDATE = Session.EXAMPLES.resolve("lost_update.c");
  private static final Path MAILBOX = Session.EXAMPLES.resolve("mailbox.c");
  private static final String ENDLESS = "unsigned long n; int main(void) { for (;;) n++; }";

  @TempDir Path folder;

  @Test
  void showsCounterexampleStepByStep() {
    Session session = Session.of("verify", LOST_UPDATE);

    assertThat(session.exitCode()).isEqualTo(1);
    assertThat(session.err()).isEmpty();
    assertThat(session.out())
        .contains(
            "violated  both_counted: F counter == 2", "holds     deadlock: no run may deadlock")
        .containsPattern("count#\\d +\\S*lost_update.c:11 +counter\\+\\+;? +counter = 1")
        .contains("4 properties: 1 violated (both_counted), 3 hold\n", "--check races");
  }

  @Test
  void linksFilesWithHeadersAndMacros() throws IOException {
    Path headers = Files.createDirectory(folder.resolve("my headers"));
    Files.writeString(headers.resolve("size.h"), "int size(void);");
    Path main = write("main.c", "#include <size.h>\nint x; void start(void) { x = size(); }");
    Path size = write("size.c", "int size(void) { return N + sizeof(long); }");

    Session session =
        Session.of(
            "verify",
            main,
            "-I",
            headers,
            "-DN=3",
            "--entry",
            "start",
            "--data-model",
            "ILP32",
            size,
            "--ltl",
            "F x == 7",
            "--format",
            "json");

    assertThat(session.verdicts()).isEqualTo(Map.of("F x == 7", "holds"));
    assertThat(session.exitCode()).isZero();
  }

  @Test
  void lineWithNoFileIsOneOfTheFileThatWasNamed() throws IOException {
    write("set.h", "int x;\nvoid set(void) { x = 1; }");
    Path main = write("main.c", "#include \"set.h\"\nint main(void) {\n  set();\n}");

    assertThat(Session.of("slice", main, "--ltl", "G x < 2", "--why=3").out())
        .containsSubsequence("main.c:3", "call", "set.h:2");
  }

  @Test
  void refusesBadInputWithItsPlace() throws IOException {
    Session.of("verify", write("bad.c", "int main(void) {\n  return nope;\n}"))
        .assertRefused("bad.c:2:10: error: ", "nope");
    Session.of("verify", folder.resolve("absent.c")).assertRefused("absent.c: error: ");
    Session.of("verify", write("a.cpp", "int main() {}")).assertRefused("C++");
    Session.of("verify", LOST_UPDATE, "--ltl", "G conter < 3").assertRefused(":1:3: ", "counter");
  }

  @ParameterizedTest
  @CsvSource({"--timeout=0.5, time", "--max-memory=4M, memory"})
  @Timeout(120)
  void limitGivesUnknown(String limit, String reason) throws IOException {
    Session session =
        Session.of("verify", write("endless.c", ENDLESS), "--ltl", "G n + 1 != 0", limit);

    assertThat(session.out()).startsWith("unknown").contains(reason);
    assertThat(session.exitCode()).isEqualTo(3);
  }

  @Test
  void savesTraceThatCanBeReadAgain() {
    Path saved = folder.resolve("trace.json");
    Session.of("verify", LOST_UPDATE, "--check", "races", "--save-trace", saved);
    Session.of("verify", LOST_UPDATE, "--save-trace", saved);

    assertThat(ReportJson.readTraces(saved))
        .extracting(Trace::property)
        .containsExactly("both_counted");
  }

  @Test
  void neverSavesOverAnotherFile() throws IOException {
    Path source = write("mine.c", ENDLESS);

    Session.of("verify", LOST_UPDATE, "--save-trace", source).assertRefused("not a saved trace");
    Session.of("verify", LOST_UPDATE, "--save-trace", folder.resolve("no/t"))
        .assertRefused("folder does not exist");
    assertThat(source).hasContent(ENDLESS);
  }

  @Test
  void marksTheSliceInTheSource() {
    String listing = Session.of("slice", MAILBOX, "--annotation", "capacity").out();

    assertThat(listing)
        .containsPattern("(?m)^\\* 19 +letters\\+\\+;")
        .containsPattern("(?m)^\\+ 17 +pthread_mutex_lock")
        .containsPattern("(?m)^  32 +delivered");
  }

  @Test
  void explainsLines() {
    assertThat(Session.of("slice", MAILBOX, "--annotation=capacity", "--why=mailbox.c:18").out())
        .contains("capacity keeps ", "mailbox.c:18")
        .endsWith("criterion: the property speaks of this\n");
    assertThat(Session.of("slice", MAILBOX, "--annotation=capacity", "--why=32").out())
        .contains("keeps nothing on");
    Session.of("slice", MAILBOX, "--why=999").assertRefused("which has 43");
    Session.of("slice", MAILBOX, "--why=other.c:1").assertRefused("mailbox.c");
  }

  @Test
  void writesTheSliceAsJson() {
    JsonObject json =
        Session.of("slice", MAILBOX, "--annotation=capacity", "--why=18", "--format=json").json();

    JsonObject slice = Session.objects(json, "slices").get(0);
    assertThat(Session.objects(slice, "kept"))
        .extracting(at -> at.get("line").getAsInt())
        .contains(18, 19)
        .doesNotContain(32);
    assertThat(Session.objects(slice, "why"))
        .extracting(link -> link.get("dependency").getAsString())
        .endsWith("criterion");
  }

  @Test
  void writesTheNetOrOneSlice() {
    assertThat(Session.of("net", MAILBOX).out()).contains("digraph", "delivered++");
    assertThat(Session.of("net", MAILBOX, "--annotation=capacity", "--format=pnml").out())
        .contains("<pnml", "letters++")
        .doesNotContain("delivered++");
    Session.of("net", MAILBOX, "--check=all").assertRefused("one property");
  }

  @Test
  void reportsOutputThatCannotBeWritten() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    CommandLine commandLine =
        new CommandLine(
            Terminal.of(closed, false, Map.of()), Terminal.of(err, false, Map.of()), () -> false);

    assertThat(commandLine.run(List.of("--version"))).isEqualTo(2);
    assertThat(err.toString()).contains("cannot write the output");
  }

  @Test
  @Timeout(120)
  void stopsSearchingOnceTheReaderHasGone() throws IOException {
    Writer pipe =
        new FilterWriter(Writer.nullWriter()) {
          @Override
          public void flush() throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    StringWriter err = new StringWriter();
    CommandLine commandLine =
        new CommandLine(
            Terminal.of(pipe, false, Map.of()), Terminal.of(err, false, Map.of()), () -> false);
    String file = write("endless.c", ENDLESS).toString();

    assertThat(commandLine.run(List.of("verify", file, "--ltl=true", "--ltl=G n + 1 != 0")))
        .isEqualTo(141);
    assertThat(err.toString()).isEmpty();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
