package org.pdnet.verifier;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.Finding;
import org.pdnet.verifier.trace.LockState;
import org.pdnet.verifier.trace.Slot;
import org.pdnet.verifier.trace.Source;
import org.pdnet.verifier.trace.Step;
import org.pdnet.verifier.trace.ThreadState;
import org.pdnet.verifier.trace.Trace;

/** Reads the parts of a JSON result that make up its trace. Bad values are illegal arguments. */
final class TraceReader {
  /** Snapshots recurse on the parts of a path. */
  private static final int MAX_PATH_PARTS = 500;

  private final JsonReader json;

  /** Long traces repeat few names, texts and places. */
  private final Map<String, String> strings = new HashMap<>();

  TraceReader(JsonReader json) {
    this.json = json;
  }

  /** Reads one element of an array. */
  interface Element<T> {
    T read() throws IOException;
  }

  private record Entry(Step step, List<Delta> deltas) {}

  /** The arrays of one result, which may come in any order. */
  static final class Parts {
    private List<Finding.Party> parties = List.of();
    private List<Source> sources = List.of();
    private List<Delta> initial = List.of();
    private List<Entry> entries = List.of();

    Trace trace(String property, String reason, int loopStart) {
      Trace.Builder trace = Trace.builder(property).finding(new Finding(reason, parties));
      sources.forEach(trace::source);
      initial.forEach(trace::delta);
      for (Entry entry : entries) {
        trace.step(entry.step);
        entry.deltas.forEach(trace::delta);
      }
      return trace.loopStart(loopStart).build();
    }
  }

  void part(String name, Parts parts) throws IOException {
    switch (name) {
      case "parties" -> parts.parties = list(this::party);
      case "sources" -> parts.sources = list(this::source);
      case "initial" -> parts.initial = list(this::delta);
      case "trace" -> parts.entries = list(this::entry);
      default -> json.skipValue();
    }
  }

  <T> List<T> list(Element<T> element) throws IOException {
    List<T> list = new ArrayList<>();
    json.beginArray();
    while (json.hasNext()) {
      list.add(element.read());
    }
    json.endArray();
    return list;
  }

  /** Reads an object's scalar fields as text. */
  Map<String, String> fields() throws IOException {
    Map<String, String> fields = new LinkedHashMap<>();
    json.beginObject();
    while (json.hasNext()) {
      field(json.nextName(), fields);
    }
    json.endObject();
    return fields;
  }

  void field(String name, Map<String, String> fields) throws IOException {
    switch (json.peek()) {
      case STRING, NUMBER -> fields.put(name, string());
      case BOOLEAN -> fields.put(name, String.valueOf(json.nextBoolean()));
      default -> json.skipValue();
    }
  }

  static Location location(Map<String, String> fields) {
    int line = number(fields, "line");
    return new Location(
        fields.getOrDefault("file", ""),
        line,
        number(fields, "column"),
        Math.max(line, number(fields, "endLine")),
        number(fields, "endColumn"));
  }

  static int number(Map<String, String> fields, String name) {
    return natural(Integer.parseInt(fields.getOrDefault(name, "0")));
  }

  static <E extends Enum<E>> E constant(E[] constants, String word) {
    for (E constant : constants) {
      if (constant.name().equalsIgnoreCase(word)) {
        return constant;
      }
    }
    throw new IllegalArgumentException("an unknown verdict or status");
  }

  private static int natural(int number) {
    if (number < 0) {
      throw new IllegalArgumentException("a negative line, column or count");
    }
    return number;
  }

  private Finding.Party party() throws IOException {
    Map<String, String> fields = fields();
    return new Finding.Party(
        fields.getOrDefault("thread", ""), fields.getOrDefault("message", ""), location(fields));
  }

  private Source source() throws IOException {
    Map<String, String> fields = fields();
    return new Source(
        fields.getOrDefault("file", ""),
        fields.getOrDefault("path", ""),
        fields.getOrDefault("sha256", ""));
  }

  private Entry entry() throws IOException {
    Map<String, String> fields = new HashMap<>();
    Map<String, String> changes = Map.of();
    List<Delta> deltas = List.of();
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      switch (name) {
        case "changes" -> changes = fields();
        case "deltas" -> deltas = list(this::delta);
        default -> field(name, fields);
      }
    }
    json.endObject();
    Step step =
        new Step(
            fields.getOrDefault("thread", "main"),
            location(fields),
            fields.getOrDefault("text", ""),
            changes,
            number(fields, "depth"),
            !"false".equals(fields.get("inSlice")),
            fields.getOrDefault("note", ""));
    return new Entry(step, deltas);
  }

  private Delta delta() throws IOException {
    json.beginArray();
    Delta delta = delta(json.nextString());
    while (json.hasNext()) {
      json.skipValue();
    }
    json.endArray();
    return delta;
  }

  private Delta delta(String kind) throws IOException {
    return switch (kind) {
      case "assign" ->
          new Delta.Assign(
              slot(), string(), json.hasNext() ? Optional.of(slot()) : Optional.empty());
      case "remove" -> new Delta.Remove(slot());
      case "move" ->
          new Delta.Move(
              string(), next(), string(), new Location(string(), next(), next(), next(), next()));
      case "status" ->
          new Delta.Status(string(), constant(ThreadState.Status.values(), string()), string());
      case "lock" ->
          new Delta.Lock(new LockState(string(), list(this::string), list(this::string)));
      case "truth" -> new Delta.Truth(string(), json.nextBoolean());
      default -> throw new IllegalArgumentException("an unknown kind of delta");
    };
  }

  private Slot slot() throws IOException {
    Slot slot = new Slot(string(), json.nextInt(), string());
    if (slot.path().length() > MAX_PATH_PARTS
        && slot.path().chars().filter(c -> c == '.' || c == '[').count() > MAX_PATH_PARTS) {
      throw new IllegalArgumentException("a variable is nested too deeply");
    }
    return slot;
  }

  private int next() throws IOException {
    return natural(json.nextInt());
  }

  private String string() throws IOException {
    return strings.computeIfAbsent(json.nextString(), Function.identity());
  }
}
