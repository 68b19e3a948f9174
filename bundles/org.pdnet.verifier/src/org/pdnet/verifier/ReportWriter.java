package org.pdnet.verifier;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Warning;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.Finding;
import org.pdnet.verifier.trace.Slot;
import org.pdnet.verifier.trace.Source;
import org.pdnet.verifier.trace.Step;
import org.pdnet.verifier.trace.Trace;

/** Streams a report out as JSON, one step to a line; docs/verdicts.md describes the format. */
final class ReportWriter {
  private final Writer out;
  private final JsonWriter json;

  ReportWriter(Writer out) {
    this.out = out;
    json = new JsonWriter(out);
    json.setFormattingStyle(FormattingStyle.PRETTY);
  }

  /** Writes one JSON value. */
  private interface Value {
    void write() throws IOException;
  }

  void write(Report report) throws IOException {
    json.beginObject().name("version").value(ReportJson.VERSION).name("results").beginArray();
    for (Result result : report.results()) {
      result(result);
    }
    json.endArray().name("warnings").beginArray();
    for (Warning warning : report.warnings()) {
      json.beginObject().name("message").value(warning.message());
      locationFields(warning.location());
      json.endObject();
    }
    json.endArray().endObject();
    out.write('\n');
    out.flush();
  }

  private void result(Result result) throws IOException {
    json.beginObject().name("name").value(result.name()).name("property").value(result.property());
    json.name("verdict").value(result.verdict().word()).name("reason").value(result.reason());
    location("declaration", result.declaration());
    location("location", result.location());
    json.name("states").value(result.states()).name("transitions").value(result.transitions());
    json.name("memory").value(result.memory());
    json.name("millis").beginObject().name("build").value(round(result.millis().build()));
    json.name("slice").value(round(result.millis().slice()));
    json.name("check").value(round(result.millis().check())).endObject();
    json.name("slice").beginObject().name("transitions").value(result.slice().transitions());
    json.name("of").value(result.slice().of()).endObject();
    if (result.trace().isPresent()) {
      trace(result.trace().get());
    } else {
      json.name("trace").beginArray().endArray().name("loopStart").nullValue();
    }
    json.endObject();
  }

  private void trace(Trace trace) throws IOException {
    json.name("parties").beginArray();
    for (Finding.Party party : trace.finding().parties()) {
      json.beginObject().name("thread").value(party.thread());
      json.name("message").value(party.message());
      locationFields(party.location());
      json.endObject();
    }
    json.endArray().name("sources").beginArray();
    for (Source source : trace.sources()) {
      json.beginObject().name("file").value(source.file()).name("path").value(source.path());
      json.name("sha256").value(source.sha256()).endObject();
    }
    json.endArray().name("initial").beginArray();
    for (Delta delta : trace.deltas(0)) {
      json.beginArray();
      onOneLine(() -> deltaFields(delta).endArray());
    }
    json.endArray().name("trace").beginArray();
    for (int i = 0; i < trace.steps().size(); i++) {
      Step step = trace.steps().get(i);
      List<Delta> deltas = trace.deltas(i + 1);
      json.beginObject();
      onOneLine(() -> stepFields(step, deltas).endObject());
    }
    json.endArray().name("loopStart");
    if (trace.loopStart().isPresent()) {
      json.value(trace.loopStart().getAsInt());
    } else {
      json.nullValue();
    }
  }

  private void onOneLine(Value value) throws IOException {
    json.setFormattingStyle(FormattingStyle.COMPACT);
    value.write();
    json.setFormattingStyle(FormattingStyle.PRETTY);
  }

  private JsonWriter stepFields(Step step, List<Delta> deltas) throws IOException {
    json.name("thread").value(step.thread());
    locationFields(step.location());
    json.name("text").value(step.text()).name("changes").beginObject();
    for (Map.Entry<String, String> change : step.changes().entrySet()) {
      json.name(change.getKey()).value(change.getValue());
    }
    json.endObject().name("depth").value(step.depth()).name("inSlice").value(step.inSlice());
    if (!step.note().isEmpty()) {
      json.name("note").value(step.note());
    }
    json.name("deltas").beginArray();
    for (Delta delta : deltas) {
      json.beginArray();
      deltaFields(delta).endArray();
    }
    return json.endArray();
  }

  private JsonWriter deltaFields(Delta delta) throws IOException {
    if (delta instanceof Delta.Assign assign) {
      json.value("assign");
      slot(assign.slot()).value(assign.value());
      if (assign.target().isPresent()) {
        slot(assign.target().get());
      }
    } else if (delta instanceof Delta.Remove remove) {
      json.value("remove");
      slot(remove.slot());
    } else if (delta instanceof Delta.Move move) {
      Location at = move.location();
      json.value("move").value(move.thread()).value(move.depth()).value(move.function());
      json.value(at.file()).value(at.line()).value(at.column());
      json.value(at.endLine()).value(at.endColumn());
    } else if (delta instanceof Delta.Status status) {
      json.value("status").value(status.thread());
      json.value(status.status().name().toLowerCase(Locale.ROOT)).value(status.waitsFor());
    } else if (delta instanceof Delta.Lock lock) {
      json.value("lock").value(lock.lock().name());
      strings(lock.lock().holders());
      strings(lock.lock().waiters());
    } else if (delta instanceof Delta.Truth truth) {
      json.value("truth").value(truth.atom()).value(truth.holds());
    }
    return json;
  }

  private JsonWriter slot(Slot slot) throws IOException {
    return json.value(slot.thread()).value(slot.depth()).value(slot.path());
  }

  private void strings(List<String> strings) throws IOException {
    json.beginArray();
    for (String string : strings) {
      json.value(string);
    }
    json.endArray();
  }

  private void location(String name, Optional<Location> location) throws IOException {
    if (location.isPresent()) {
      json.name(name).beginObject();
      locationFields(location.get());
      json.endObject();
    }
  }

  private void locationFields(Location at) throws IOException {
    json.name("file").value(at.file()).name("line").value(at.line());
    json.name("column").value(at.column());
    json.name("endLine").value(at.endLine()).name("endColumn").value(at.endColumn());
  }

  private static double round(double millis) {
    return Math.round(millis * 10) / 10.0;
  }
}
