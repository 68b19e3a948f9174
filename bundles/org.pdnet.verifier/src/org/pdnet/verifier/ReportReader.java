package org.pdnet.verifier;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.Warning;
import org.pdnet.verifier.engine.JsonPlaces;

/** Streams a report in from JSON. Unknown fields are skipped, so that the format can grow. */
final class ReportReader {
  private final JsonReader json;
  private final TraceReader traces;

  private ReportReader(JsonReader json) {
    this.json = json;
    traces = new TraceReader(json);
  }

  static Report read(Path file) {
    String name = file.toString();
    try (JsonReader json = new JsonReader(open(file))) {
      try {
        return new ReportReader(json).report(name);
      } catch (MalformedJsonException | IllegalStateException | NumberFormatException e) {
        throw damaged(name, json, "unexpected text");
      } catch (EOFException e) {
        throw damaged(name, json, "it ends too early");
      } catch (IllegalArgumentException e) {
        throw damaged(name, json, String.valueOf(e.getMessage()));
      }
    } catch (NoSuchFileException e) {
      throw new Refusal(Location.of(name), "no such file");
    } catch (IOException e) {
      throw new Refusal(Location.of(name), "cannot be read: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      throw new Refusal(Location.of(name), "too large for the memory of this JVM; raise its -Xmx");
    }
  }

  /** Windows PowerShell saves redirected output as UTF-16. */
  private static Reader open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      in.mark(1);
      boolean utf16 = in.read() >= 0xFE;
      in.reset();
      return new InputStreamReader(in, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static Refusal damaged(String name, JsonReader json, String cause) {
    Location location = JsonPlaces.of(name, json.toString());
    return new Refusal(location, "not a PDNet report or trace, or a damaged one: " + cause);
  }

  private Report report(String name) throws IOException {
    List<Result> results = null;
    List<Warning> warnings = new ArrayList<>();
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "version" -> checkVersion(name, json.nextInt());
        case "results" -> results = traces.list(this::result);
        case "warnings" -> warnings = traces.list(this::warning);
        default -> json.skipValue();
      }
    }
    json.endObject();
    if (results == null || json.peek() != JsonToken.END_DOCUMENT) {
      throw new IllegalArgumentException("it has no results");
    }
    return new Report(results, warnings);
  }

  private static void checkVersion(String name, int version) {
    if (version > ReportJson.VERSION) {
      throw new Refusal(
          Location.of(name),
          "written in format version %d, but this PDNet reads up to version %d; update PDNet"
              .formatted(version, ReportJson.VERSION));
    }
  }

  private Warning warning() throws IOException {
    Map<String, String> fields = traces.fields();
    return new Warning(TraceReader.location(fields), fields.getOrDefault("message", ""));
  }

  private Result result() throws IOException {
    Map<String, String> fields = new HashMap<>();
    Map<String, Map<String, String>> objects = new HashMap<>();
    TraceReader.Parts parts = new TraceReader.Parts();
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (json.peek() == JsonToken.BEGIN_OBJECT) {
        objects.put(name, traces.fields());
      } else if (json.peek() == JsonToken.BEGIN_ARRAY) {
        traces.part(name, parts);
      } else {
        traces.field(name, fields);
      }
    }
    json.endObject();
    return result(fields, objects, parts);
  }

  private static Result result(
      Map<String, String> fields,
      Map<String, Map<String, String>> objects,
      TraceReader.Parts parts) {
    String property = fields.getOrDefault("property", "");
    String name = fields.getOrDefault("name", property);
    String reason = fields.getOrDefault("reason", "");
    Verdict verdict = TraceReader.constant(Verdict.values(), fields.getOrDefault("verdict", ""));
    Result.Builder result = Result.builder(property, verdict).name(name).reason(reason);
    Optional.ofNullable(objects.get("declaration"))
        .map(TraceReader::location)
        .ifPresent(result::declaration);
    Optional.ofNullable(objects.get("location"))
        .map(TraceReader::location)
        .ifPresent(result::location);
    result.states(count(fields, "states")).transitions(count(fields, "transitions"));
    result.memory(count(fields, "memory"));
    Map<String, String> millis = objects.getOrDefault("millis", Map.of());
    result.millis(
        new Result.Millis(time(millis, "build"), time(millis, "slice"), time(millis, "check")));
    Map<String, String> slice = objects.getOrDefault("slice", Map.of());
    result.slice(
        new Result.SliceSize(
            TraceReader.number(slice, "transitions"), TraceReader.number(slice, "of")));
    if (verdict == Verdict.VIOLATED) {
      result.trace(
          parts.trace(name, reason, Integer.parseInt(fields.getOrDefault("loopStart", "-1"))));
    }
    return result.build();
  }

  private static long count(Map<String, String> fields, String name) {
    return Long.parseLong(fields.getOrDefault(name, "0"));
  }

  private static double time(Map<String, String> fields, String name) {
    return Double.parseDouble(fields.getOrDefault(name, "0"));
  }
}
