package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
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
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "verify",
                file.toString(),
                "--ltl",
                "G n + 1 != 0",
                "--format=json")
            .start();
    try (BufferedReader err = process.errorReader()) {
      // The warning about log_it shows that the program is built.
      assertThat(err.lines().filter(line -> line.contains("log_it")).findFirst()).isPresent();
      process.toHandle().destroy();

      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      Session session =
          new Session(process.waitFor(), out, err.lines().collect(Collectors.joining()));
      assertThat(session.verdicts()).containsValue("unknown");
      assertThat(session.results().get(0).get("reason").getAsString()).contains("cancel");
      assertThat(session.err()).isEmpty();
      assertThat(session.exitCode()).isEqualTo(128 + 15);
    } finally {
      process.destroyForcibly();
    }
  }
}
