package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples do what their comments say. */
class ExamplesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "lost_update.c, weak, both_counted",
    "peterson.c, weak, ''",
    "peterson.c, none, progress",
    "transfer.c, weak, deadlock",
    "starvation.c, weak, service",
    "starvation.c, strong, ''",
    "mailbox.c, weak, ''"
  })
  void breaksOnlyWhatItSays(String file, String fairness, String violated) {
    Map<String, String> verdicts =
        Session.of(
                "verify",
                Session.EXAMPLES.resolve(file),
                "--fairness",
                fairness,
                "--format=json",
                "--timeout=60")
            .verdicts();

    assertThat(verdicts).containsKeys("assertions", "deadlock", "runtime");
    verdicts.values().removeIf("holds"::equals);
    assertThat(verdicts).isEqualTo(violated.isEmpty() ? Map.of() : Map.of(violated, "violated"));
  }

  @Test
  void petersonBreaksWithItsAssignmentsSwapped() throws IOException {
    assertThat(
            edited(
                "peterson.c", "want[me] = 1;\n  turn = other;", "turn = other;\n  want[me] = 1;"))
        .containsEntry("exclusion", "violated");
  }

  @Test
  void mailboxOverflowsWithoutItsLoop() throws IOException {
    assertThat(edited("mailbox.c", "while (letters == 1)", "if (letters == 1)"))
        .containsEntry("capacity", "violated");
  }

  private Map<String, String> edited(String name, String before, String after) throws IOException {
    String text = Files.readString(Session.EXAMPLES.resolve(name)).replace(before, after);
    return Session.of(
            "verify",
            Files.writeString(folder.resolve(name), text),
            "--format=json",
            "--timeout=60")
        .verdicts();
  }
}
