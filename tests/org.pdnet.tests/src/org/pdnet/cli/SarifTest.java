package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SarifTest {
  private static final JsonSchema SCHEMA =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
          .getSchema(SarifTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json"));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "lost_update.c, --check=all",
    "transfer.c, --check=deadlock",
    "starvation.c, --annotation=service",
    "peterson.c, --check=all",
    "lost_update.c, --ltl=counter == 1"
  })
  void isValid(String file, String option) {
    Session session =
        Session.of("verify", Session.EXAMPLES.resolve(file), option, "--format=sarif");

    assertThat(validResults(session)).hasSize(session.exitCode() == 0 ? 0 : 1);
  }

  @Test
  void schemaRejectsBadReports() {
    assertThat(SCHEMA.validate("{\"version\": \"2.1.0\", \"runs\": [{}]}", InputFormat.JSON))
        .isNotEmpty();
  }

  @Test
  void givesEachThreadItsFlow() throws IOException {
    Path file = Files.copy(Session.EXAMPLES.resolve("lost_update.c"), folder.resolve("a b#1%.c"));

    JsonObject result =
        validResults(Session.of("verify", file, "--ltl=F {counter == 2}", "--format=sarif")).get(0);

    assertThat(result.get("level").getAsString()).isEqualTo("error");
    assertThat(result.get("message").toString()).contains("F {{counter == 2}}");
    assertThat(result.get("locations").toString()).contains("file:///", "/a%20b%231%25.c");
    List<JsonObject> flows =
        Session.objects(Session.objects(result, "codeFlows").get(0), "threadFlows");
    assertThat(flows)
        .extracting(flow -> flow.get("id").getAsString())
        .containsExactlyInAnyOrder("main", "count#1", "count#2");
    List<Integer> order =
        flows.stream()
            .flatMap(flow -> Session.objects(flow, "locations").stream())
            .map(step -> step.get("executionOrder").getAsInt())
            .toList();
    assertThat(order).doesNotHaveDuplicates().contains(1, order.size());
  }

  @Test
  void abridgesVeryLongFlows() throws IOException {
    Path file =
        Files.writeString(folder.resolve("long.c"), "int n; int main(void) { for (;;) n++; }");

    JsonObject result =
        validResults(Session.of("verify", file, "--ltl=G n < 6000", "--format=sarif")).get(0);

    JsonObject flow = Session.objects(result, "codeFlows").get(0);
    List<JsonObject> steps =
        Session.objects(Session.objects(flow, "threadFlows").get(0), "locations");
    assertThat(flow.get("message").toString()).contains("left out; --full-trace");
    assertThat(steps).hasSizeLessThanOrEqualTo(5000);
    assertThat(steps.get(steps.size() - 1).get("state").toString()).contains("6000");
  }

  @Test
  void leavesAnUnknownVerdictOpen() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("wide.c"),
            "unsigned long n; void f(void); int main(void) { f(); for (;;) n++; }");

    Session session =
        Session.of("verify", file, "--ltl=G n + 1 != 0", "--max-memory=4M", "--format=sarif");

    assertThat(validResults(session))
        .extracting(result -> result.get("kind").getAsString())
        .containsExactly("open");
  }

  private static List<JsonObject> validResults(Session session) {
    JsonObject run = Session.objects(session.json(), "runs").get(0);
    assertThat(SCHEMA.validate(session.out(), InputFormat.JSON)).isEmpty();
    return Session.objects(run, "results");
  }
}
