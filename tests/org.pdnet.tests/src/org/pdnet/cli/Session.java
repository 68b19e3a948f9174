package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pdnet.cli.output.Terminal;

/** One run of the command line, inside this JVM unless it is started as a process. */
record Session(int exitCode, String out, String err) {
  /** Maven runs the tests in their module's folder. */
  static final Path EXAMPLES = Path.of("../../docs/examples");

  static Session of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    CommandLine commandLine =
        new CommandLine(
            Terminal.of(out, false, Map.of()), Terminal.of(err, false, Map.of()), () -> false);
    int exitCode = commandLine.run(Stream.of(arguments).map(Object::toString).toList());
    return new Session(exitCode, out.toString(), err.toString());
  }

  /** Starts the command line in a JVM of its own. */
  static Process start(String heap, Object... arguments) throws IOException {
    return startIn(Path.of("."), heap, arguments);
  }

  static Process startIn(Path folder, String heap, Object... arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Stream<String> jvm =
        Stream.of(java, heap, "-Xmn16m", "-XX:+UseSerialGC", "-cp", classes, Main.class.getName());
    Stream<String> words = Stream.concat(jvm, Stream.of(arguments).map(Object::toString));
    return new ProcessBuilder(words.toList()).directory(folder.toFile()).start();
  }

  /** Waits for a process that prints less than a pipe holds, and leaves none behind. */
  static Session awaiting(Process process) throws InterruptedException {
    try {
      int exitCode = process.waitFor();
      return new Session(exitCode, rest(process.inputReader()), rest(process.errorReader()));
    } finally {
      process.destroyForcibly();
    }
  }

  private static String rest(BufferedReader reader) {
    return reader.lines().collect(Collectors.joining("\n"));
  }

  JsonObject json() {
    assertThat(out).as("output, with errors: %s", err).isNotEmpty();
    return JsonParser.parseString(out).getAsJsonObject();
  }

  List<JsonObject> results() {
    return objects(json(), "results");
  }

  /** Each property's verdict, by name. */
  Map<String, String> verdicts() {
    Map<String, String> verdicts = new LinkedHashMap<>();
    results()
        .forEach(
            result ->
                verdicts.put(
                    result.get("name").getAsString(), result.get("verdict").getAsString()));
    return verdicts;
  }

  static List<JsonObject> objects(JsonObject parent, String array) {
    return parent.getAsJsonArray(array).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  /** Asserts a refusal: one line on standard error, and nothing else. */
  void assertRefused(String... parts) {
    assertThat(err).contains(parts).hasLineCount(1);
    assertThat(out).isEmpty();
    assertThat(exitCode).isEqualTo(2);
  }
}
