package org.pdnet.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiExampleTest {
  @Test
  void theManualsExampleCompilesAndRuns(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("../../docs/api.md"));
    int start = page.indexOf("```java") + "```java".length();
    Path example =
        Files.writeString(
            folder.resolve("Example.java"), page.substring(start, page.indexOf("```", start)));
    Path program =
        Files.writeString(folder.resolve("a.c"), "int count; int main(void) { count = 1; }");
    String classPath = System.getProperty("java.class.path");

    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, example.toString()))
        .isZero();
    assertThat(run(folder, program))
        .contains("F count == 2: violated", "main count = 1; {count=1}", "deadlock: holds");
  }

  private String run(Path classes, Path program) throws Exception {
    PrintStream original = System.out;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    URL[] urls = {classes.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(urls, getClass().getClassLoader())) {
      System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
      Object arguments = new String[] {program.toString()};
      loader.loadClass("Example").getMethod("main", String[].class).invoke(null, arguments);
    } finally {
      System.setOut(original);
    }
    return out.toString(StandardCharsets.UTF_8);
  }
}
