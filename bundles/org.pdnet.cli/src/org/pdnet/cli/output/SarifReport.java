package org.pdnet.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Warning;
import org.pdnet.verifier.Report;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Verdict;
import org.pdnet.verifier.trace.Finding;
import org.pdnet.verifier.trace.Step;
import org.pdnet.verifier.trace.Trace;

/**
 * A report in SARIF 2.1.0. Each property is a rule. One that holds has no result, since a
 * code-scanning page may show any result as an alert.
 */
public final class SarifReport {
  private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

  /** A code-scanning page may turn down the whole file for one endless flow. */
  private static final int MAX_STEPS = 5000;

  private final Writer out;
  private final JsonWriter json;
  private final String version;
  private final Location fallback;
  private final int maxSteps;
  private final Path workingFolder = Path.of("").toAbsolutePath();

  /** A result that has no place of its own is put at {@code fallback}. */
  public SarifReport(Writer out, String version, Location fallback, boolean fullTrace) {
    maxSteps = fullTrace ? Integer.MAX_VALUE : MAX_STEPS;
    this.out = out;
    this.version = version;
    this.fallback = fallback;
    json = new JsonWriter(out);
    json.setIndent(" ");
  }

  /** Writes the report, and leaves the stream open. */
  public void write(Report report) throws IOException {
    json.beginObject().name("$schema").value(SCHEMA).name("version").value("2.1.0");
    json.name("runs").beginArray().beginObject().name("columnKind").value("utf16CodeUnits");
    List<String> ids = ruleIds(report);
    tool(report, ids);
    invocation(report.warnings());
    json.name("results").beginArray();
    for (int i = 0; i < ids.size(); i++) {
      if (report.results().get(i).verdict() != Verdict.HOLDS) {
        result(report.results().get(i), ids.get(i), i);
      }
    }
    json.endArray().endObject().endArray().endObject();
    out.write('\n');
  }

  /** Two properties may share a name, but two rules may not. */
  private static List<String> ruleIds(Report report) {
    Set<String> ids = new LinkedHashSet<>();
    for (Result result : report.results()) {
      String id = result.name();
      for (int n = 2; !ids.add(id); n++) {
        id = result.name() + "-" + n;
      }
    }
    return List.copyOf(ids);
  }

  private void tool(Report report, List<String> ids) throws IOException {
    json.name("tool").beginObject().name("driver").beginObject();
    json.name("name").value("PDNet").name("version").value(version).name("rules").beginArray();
    for (int i = 0; i < ids.size(); i++) {
      Result result = report.results().get(i);
      json.beginObject().name("id").value(ids.get(i));
      message("shortDescription", Claims.of(result));
      json.name("properties").beginObject().name("verdict").value(result.verdict().word());
      json.name("states").value(result.states()).endObject().endObject();
    }
    json.endArray().endObject().endObject();
  }

  private void invocation(List<Warning> warnings) throws IOException {
    json.name("invocations").beginArray().beginObject().name("executionSuccessful").value(true);
    json.name("toolExecutionNotifications").beginArray();
    for (Warning warning : warnings) {
      json.beginObject().name("level").value("warning");
      message("message", warning.message());
      locations(warning.location());
      json.endObject();
    }
    json.endArray().endObject().endArray();
  }

  private void result(Result result, String ruleId, int ruleIndex) throws IOException {
    boolean violated = result.verdict() == Verdict.VIOLATED;
    json.beginObject().name("ruleId").value(ruleId).name("ruleIndex").value(ruleIndex);
    json.name("kind")
        .value(violated ? "fail" : "open")
        .name("level")
        .value(violated ? "error" : "none");
    message("message", result.name() + " is " + result.verdict().word() + ": " + result.reason());
    locations(result.location().or(result::declaration).orElse(fallback));
    if (result.trace().isPresent()) {
      parties(result.trace().get().finding().parties());
      codeFlow(result.trace().get());
    }
    json.endObject();
  }

  private void parties(List<Finding.Party> parties) throws IOException {
    json.name("relatedLocations").beginArray();
    for (int i = 0; i < parties.size(); i++) {
      beginLocation(parties.get(i).location()).name("id").value(i);
      message("message", parties.get(i).message()).endObject();
    }
    json.endArray();
  }

  /** One flow for each thread; {@code executionOrder} gives their interleaving. */
  private void codeFlow(Trace trace) throws IOException {
    Map<String, List<Integer>> stepsByThread = new LinkedHashMap<>();
    BitSet shown = Abridgement.of(trace, maxSteps);
    for (int i : shown.stream().toArray()) {
      stepsByThread.computeIfAbsent(trace.steps().get(i).thread(), key -> new ArrayList<>()).add(i);
    }
    if (stepsByThread.isEmpty()) {
      return;
    }
    json.name("codeFlows").beginArray().beginObject();
    int missing = trace.steps().size() - shown.cardinality();
    if (missing > 0) {
      message("message", Figures.count(missing, "step") + " left out; --full-trace gives all");
    }
    json.name("threadFlows").beginArray();
    for (Map.Entry<String, List<Integer>> thread : stepsByThread.entrySet()) {
      json.beginObject().name("id").value(thread.getKey()).name("locations").beginArray();
      for (int index : thread.getValue()) {
        step(trace, index);
      }
      json.endArray().endObject();
    }
    json.endArray().endObject().endArray();
  }

  private void step(Trace trace, int index) throws IOException {
    Step step = trace.steps().get(index);
    json.beginObject()
        .name("executionOrder")
        .value(index + 1)
        .name("nestingLevel")
        .value(step.depth());
    json.name("importance").value(step.inSlice() ? "important" : "unimportant").name("location");
    beginLocation(step.location());
    String note = step.note().isEmpty() ? "" : " (" + step.note() + ")";
    String loop = index == trace.loopStart().orElse(-1) ? " (the loop starts here)" : "";
    message("message", step.thread() + ": " + step.text() + note + loop).endObject();
    json.name("state").beginObject();
    for (Map.Entry<String, String> change : step.changes().entrySet()) {
      message(change.getKey(), change.getValue());
    }
    json.endObject().endObject();
  }

  /** A place such as {@code --ltl} is an option, which a viewer cannot open. */
  private void locations(Location location) throws IOException {
    json.name("locations").beginArray();
    beginLocation(location.file().startsWith("--") ? fallback : location).endObject().endArray();
  }

  private JsonWriter beginLocation(Location at) throws IOException {
    json.beginObject().name("physicalLocation").beginObject();
    json.name("artifactLocation").beginObject().name("uri").value(uri(at.file())).endObject();
    json.name("region").beginObject().name("startLine").value(Math.max(1, at.line()));
    if (at.line() > 0 && at.column() > 0 && at.endLine() > 0 && at.endColumn() > 0) {
      json.name("startColumn").value(at.column());
      json.name("endLine").value(at.endLine()).name("endColumn").value(at.endColumn());
    }
    return json.endObject().endObject();
  }

  /**
   * Relative to the working folder where possible, which is how a page finds it in a repository.
   */
  private String uri(String file) {
    URI absolute = new File(file).getAbsoluteFile().toURI().normalize();
    URI relative = workingFolder.toFile().toURI().relativize(absolute);
    // URI.toASCIIString would normalise accents, and so name another file.
    StringBuilder uri = new StringBuilder(relative.isAbsolute() ? "file://" : "");
    for (byte b : relative.getPath().getBytes(StandardCharsets.UTF_8)) {
      boolean plain = b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0);
      uri.append(plain ? Character.toString(b) : String.format("%%%02X", b & 0xff));
    }
    return uri.toString();
  }

  /** In SARIF's plain text, braces are placeholders and {@code [a](b)} is a link. */
  private JsonWriter message(String name, String text) throws IOException {
    String plain = text.replace("{", "{{").replace("}", "}}").replace("](", "] (");
    return json.name(name).beginObject().name("text").value(plain).endObject();
  }
}
