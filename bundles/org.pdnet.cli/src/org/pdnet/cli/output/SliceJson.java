package org.pdnet.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.Slice;

/** Slices for other tools; docs/command-line.md describes the format. */
public final class SliceJson {
  private static final int VERSION = 1;

  private final Writer out;
  private final JsonWriter json;

  /** Writes to this stream, and leaves it open. */
  public SliceJson(Writer out) {
    this.out = out;
    json = new JsonWriter(out);
    json.setIndent("  ");
  }

  /** Writes the slices and, if a line is given, the chain that keeps it in each. */
  public void write(List<PropertySlice> slices, Optional<Location> why) throws IOException {
    json.beginObject().name("version").value(VERSION).name("slices").beginArray();
    for (PropertySlice each : slices) {
      Slice slice = each.slice();
      json.beginObject().name("name").value(each.property().name());
      json.name("property").value(each.property().text());
      json.name("transitions")
          .value(slice.size().transitions())
          .name("of")
          .value(slice.size().of());
      locations("criterion", slice.criterion());
      locations("kept", slice.kept());
      if (why.isPresent()) {
        chain(slice.why(why.get().file(), why.get().line()));
      }
      json.endObject();
    }
    json.endArray().endObject();
    out.write('\n');
  }

  private void chain(List<Slice.Link> links) throws IOException {
    json.name("why").beginArray();
    for (Slice.Link link : links) {
      beginLocation(link.location()).name("text").value(link.text());
      json.name("dependency")
          .value(link.dependency())
          .name("detail")
          .value(link.detail())
          .endObject();
    }
    json.endArray();
  }

  private void locations(String name, List<Location> locations) throws IOException {
    json.name(name).beginArray();
    for (Location location : locations) {
      beginLocation(location).endObject();
    }
    json.endArray();
  }

  private JsonWriter beginLocation(Location at) throws IOException {
    json.beginObject().name("file").value(at.file());
    json.name("line").value(at.line()).name("column").value(at.column());
    return json.name("endLine").value(at.endLine()).name("endColumn").value(at.endColumn());
  }
}
