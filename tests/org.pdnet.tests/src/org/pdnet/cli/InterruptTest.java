package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the command line as a process of its own, and signals it. */
class InterruptTest {
  @Test
  @Timeout(120)
  void printsTheResultsSoFar(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("endless.c"),
            "unsigned long n; void log_it(void); int main(void) { log_it(); for (;;) n++; }");
    Process process =
        Session.start("-Xmx1g", "verify", file, "--ltl=G n + 1 != 0", "--format=json");

    // The warning about log_it shows that the program is built.
    String warning = process.errorReader().readLine();
    process.toHandle().destroy();
    Session session = Session.awaiting(process);

    assertThat(warning).contains("log_it");
    assertThat(session.verdicts()).containsValue("unknown");
    assertThat(session.results().get(0).get("reason").getAsString()).contains("cancel");
    assertThat(session.err()).isEmpty();
    assertThat(session.exitCode()).isEqualTo(128 + 15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"net", "slice"})
  @Timeout(120)
  void writesNothingAndSaysSo(String command, @TempDir Path folder) throws Exception {
    Process process = Session.start("-Xmx1g", command, manyCalls(folder, 4));

    String warning = process.errorReader().readLine();
    process.toHandle().destroy();
    Session session = Session.awaiting(process);

    assertThat(warning).contains("log_it");
    assertThat(session.out()).isEmpty();
    assertThat(session.err()).contains("cancelled, and nothing was written");
    assertThat(session.exitCode()).isEqualTo(128 + 15);
  }

  @Test
  @Timeout(120)
  void saysWhenTheOutputIsCutShort(@TempDir Path folder) throws Exception {
    Process process = Session.start("-Xmx1g", "net", manyCalls(folder, 3));

    // The rest of the net is more than the pipe holds.
    process.inputReader().readLine();
    process.toHandle().destroy();

    assertThat(Session.awaiting(process).err()).contains("the output is incomplete");
  }

  /** A program whose net grows tenfold with each level of calls. */
  private static Path manyCalls(Path folder, int levels) throws IOException {
    StringBuilder text = new StringBuilder("#include <assert.h>\nint g[64], x;\n");
    text.append("void f0(int i) { g[i & 63] += x; if (g[3] > i) x++; assert(x != -5); }\n");
    for (int i = 1; i <= levels; i++) {
      String calls = "f%d(i + x); ".formatted(i - 1).repeat(10);
      text.append("void f%d(int i) { %s}\n".formatted(i, calls));
    }
    text.append("void log_it(void); int main(void) { log_it(); f%d(x); }".formatted(levels));
    return Files.writeString(folder.resolve("calls.c"), text);
  }
}
