package org.pdnet.builder.gcc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The models and the dialect against the system's library and compiler. */
class SystemLibraryTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"strings", "numbers", "formats", "math", "threads", "dialect", "gnu", "scanning"})
  void agreesWithBuiltInHeaders(String name) throws IOException {
    Comparison.assertAgree(new Gcc(folder), name, source(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"strings", "numbers", "threads", "dialect", "scanning"})
  void agreesWhenPreprocessedWithTheSystemsHeaders(String name) throws IOException {
    Comparison.assertAgree(new Gcc(folder), name, source(name), List.of("-E"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"strings", "numbers", "formats"})
  void agreesWhenPreprocessedForAnOptimisedBuild(String name) throws IOException {
    List<String> options = List.of("-E", "-P", "-O2", "-D_FORTIFY_SOURCE=2");
    Comparison.assertAgree(new Gcc(folder), name, source(name), options);
  }

  private static String source(String name) throws IOException {
    return Files.readString(Path.of("resources/library", name + ".c"));
  }
}
