package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LauncherTest {
  /** The JVM ignores a hint for a method that is gone, and the search just gets slower. */
  @Test
  void namesOnlyMethodsThatExist() throws IOException, ClassNotFoundException {
    String script = Files.readString(Path.of("../../releng/org.pdnet.dist/bin/pdnet"));
    List<MatchResult> hints =
        Pattern.compile("(\\w+\\.\\w+)::(\\w+)").matcher(script).results().toList();
    assertThat(hints).isNotEmpty();
    for (MatchResult hint : hints) {
      assertThat(Class.forName("org.pdnet.checker." + hint.group(1)).getDeclaredMethods())
          .extracting(Method::getName)
          .contains(hint.group(2));
    }
  }
}
