package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.pdnet.cli.output.Terminal;

/** One run of the command line inside this JVM. */
record Session(int exitCode, String out, String err) {
  /** Maven runs the tests in their module's folder. */
  static final Path EXAMPLES = Path.of("../../docs/examples");

  static Session of(Object... arguments) {
    return cancelledWhen(() -> false, arguments);
  }

  static Session cancelledWhen(BooleanSupplier cancelled, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    CommandLine commandLine =
        new CommandLine(
            Terminal.of(out, false, Map.of()), Terminal.of(err, false, Map.of()), cancelled);
    int exitCode = commandLine.run(Stream.of(arguments).map(Object::toString).toList());
    return new Session(exitCode, out.toString(), err.toString());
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
