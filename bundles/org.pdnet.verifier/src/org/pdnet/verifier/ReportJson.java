package org.pdnet.verifier;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.verifier.trace.Trace;

/** The JSON form of a report. A saved trace is a report with one result. */
public final class ReportJson {
  /** The version that is written, and the newest that is read. */
  static final int VERSION = 1;

  private ReportJson() {}

  /** Writes a report, and flushes the writer but leaves it open. */
  public static void write(Report report, Writer out) throws IOException {
    new ReportWriter(out).write(report);
  }

  /** Saves a report whole or not at all. */
  public static void save(Report report, Path file) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path draft = target.resolveSibling(".pdnet-" + Long.toHexString(new Random().nextLong()));
    try {
      try (Writer out = Files.newBufferedWriter(draft, StandardOpenOption.CREATE_NEW)) {
        write(report, out);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Saves a trace whole or not at all. */
  public static void save(Trace trace, Path file) throws IOException {
    Result.Builder result = Result.builder(trace.property(), Verdict.VIOLATED);
    result.reason(trace.finding().message()).trace(trace);
    save(new Report(List.of(result.build()), List.of()), file);
  }

  /**
   * Reads a saved report, a saved trace or the command line's JSON output.
   *
   * @throws Refusal if the file cannot be read, is damaged or has a newer version
   */
  public static Report read(Path file) throws Refusal {
    return ReportReader.read(file);
  }

  /**
   * Reads the counterexamples in such a file.
   *
   * @throws Refusal as {@link #read} does, and if the file holds none
   */
  public static List<Trace> readTraces(Path file) throws Refusal {
    List<Trace> traces = new ArrayList<>();
    read(file).results().forEach(result -> result.trace().ifPresent(traces::add));
    if (traces.isEmpty()) {
      throw new Refusal(Location.of(file.toString()), "this report holds no counterexample");
    }
    return traces;
  }
}
