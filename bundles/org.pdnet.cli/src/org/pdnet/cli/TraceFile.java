package org.pdnet.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.verifier.Report;
import org.pdnet.verifier.ReportJson;

/** Where {@code --save-trace} puts the report. */
record TraceFile(Path path) {

  /** Fails now rather than after a long search, and keeps a slip from costing a source file. */
  void requireWritable() {
    Path folder = path.toAbsolutePath().getParent();
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw refusal("it is not a plain file");
    }
    if (folder == null || !Files.isDirectory(folder)) {
      throw refusal("its folder does not exist");
    }
    if (!Files.isWritable(folder) || Files.exists(path) && !Files.isWritable(path)) {
      throw refusal("permission denied");
    }
    if (path.toFile().length() > 0 && !isReport()) {
      throw refusal("it exists and is not a saved trace; choose another name, or delete it");
    }
  }

  void save(Report report) {
    try {
      ReportJson.save(report, path);
    } catch (IOException e) {
      throw refusal(e.getMessage());
    }
  }

  private boolean isReport() {
    try {
      ReportJson.read(path);
      return true;
    } catch (Refusal e) {
      return false;
    }
  }

  private Refusal refusal(String cause) {
    return new Refusal(Location.of(path.toString()), "cannot save the trace here: " + cause);
  }
}
