package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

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
}
