package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program's headers and conditionals are read as a compiler would, wherever it is started. */
class ProjectLayoutTest {
  @TempDir Path project;

  @BeforeEach
  void writeProject() throws IOException {
    write("inc/x.h", "#pragma once\nstruct s { int n; };\nextern int x;\n//@ ltl low: G x <= N\n");
    write("src/near.h", "#include \"next.h\"\n");
    write("src/next.h", "#ifndef NEXT\n#define NEXT\n#define N 1\n//@ ltl set: F x\n#endif\n");
    write(
        "src/main.c",
        """
        #include "near.h"
        #include "next.h"
        #include "../inc/x.h"
        #include <x.h>
        #ifdef FAST
        //@ ltl fast: G y == 0
        int y;
        #elif defined(DRAFT)
        //@ ltl draft: G (
        #else
        //@ ltl slow: G x >= 0
        #endif
        int main(void) { x = N; }
        """);
    write("src/x.c", "#include \"next.h\"\n#include <x.h>\nint x;\n");
  }

  @ParameterizedTest
  @CsvSource({"src, '', ../inc", "., ./src/, inc", "inc, ../src/, ."})
  void findsEachHeaderOnceFromAnyFolder(String start, String sources, String headers)
      throws Exception {
    Session session =
        Session.awaiting(
            Session.startIn(
                project.resolve(start),
                "-Xmx256m",
                "verify",
                sources + "main.c",
                sources + "x.c",
                "-I" + headers));

    assertThat(session.out()).contains("6 properties: 6 hold");
  }

  @Test
  void countsHeaderOnceThroughLink() throws IOException {
    Path link = Files.createSymbolicLink(project.resolve("link"), project.resolve("src"));

    Session session =
        Session.of("verify", project.resolve("src/main.c"), link.resolve("x.c"), "-I", inc());

    assertThat(session.out()).contains("6 properties: 6 hold");
  }

  @Test
  void checksOnlyTheAnnotationsOfBranchesThatAreTaken() {
    Session slow = verify("--format=json");
    Session fast = verify("--format=json", "-DFAST");

    assertThat(slow.verdicts()).containsKeys("slow", "set", "low").doesNotContainKey("fast");
    assertThat(slow.err()).contains("main.c:6:5: warning: 'fast' is not checked").hasLineCount(1);
    assertThat(fast.verdicts()).containsKey("fast").doesNotContainKey("slow");
    verify("-DDRAFT").assertRefused("main.c:9");
  }

  @Test
  void refusesSkippedAnnotationOnlyIfItIsAskedFor() {
    Session other = verify("--format=json", "--annotation=slow");

    assertThat(other.verdicts()).isEqualTo(Map.of("slow", "holds"));
    assertThat(other.err()).isEmpty();
    verify("--annotation=fast").assertRefused("main.c:6:5", "-D");
  }

  private Session verify(String... options) {
    Object[] first = {"verify", project.resolve("src/main.c"), project.resolve("src/x.c")};
    return Session.of(
        Stream.concat(Stream.of(first), Stream.concat(Stream.of("-I" + inc()), Stream.of(options)))
            .toArray());
  }

  private Path inc() {
    return project.resolve("inc");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(project.resolve(name).getParent());
    Files.writeString(project.resolve(name), text);
  }
}
