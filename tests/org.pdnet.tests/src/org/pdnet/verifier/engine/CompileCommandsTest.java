package org.pdnet.verifier.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;

class CompileCommandsTest {
  private static final Path BUILD = Path.of("build").toAbsolutePath();

  private static Map<Path, CompileCommands.Command> read(String json) {
    return CompileCommands.read(new SourceFile("db.json", json), BUILD);
  }

  @Test
  void splitsAsShellsDo() {
    assertThat(CompileCommands.split("cc  -DA=\\\"x\\\" '-I a b' \"-DB=\\\"y z\\\"\" -IC:\\inc"))
        .containsExactly("cc", "-DA=\"x\"", "-I a b", "-DB=\"y z\"", "-IC:\\inc");
  }

  @Test
  void resolvesPathsAndAppliesMacrosInOrder() {
    String json =
        """
        [{"directory": "out", "file": "../a.c",
        "arguments": ["cc", "-I", "inc", "-isystem../lib", "-DA", "-D", "B=2=2", "-DC", "-UC",
        "-include", "config.h"]}]
        """;
    CompileCommands.Command command = read(json).get(BUILD.resolve("a.c"));

    assertThat(command.includePaths())
        .containsExactly(BUILD.resolve("out/inc"), BUILD.resolve("lib"));
    assertThat(command.macros()).isEqualTo(Map.of("A", "1", "B", "2=2"));
    assertThat(command.unsupported()).containsExactly("-include");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{}",
        "[1]",
        "[{\"file\": \"a.c\"}]",
        "[{\"file\": null, \"command\": {}}]",
        "[{"
      })
  void refusesWhatIsNoDatabase(String json) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("db.json");
  }
}
