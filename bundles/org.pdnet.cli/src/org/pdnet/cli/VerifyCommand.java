package org.pdnet.cli;

import java.io.IOException;
import java.util.Optional;
import org.pdnet.cli.options.Format;
import org.pdnet.cli.options.Invocation;
import org.pdnet.cli.options.Option;
import org.pdnet.cli.output.SarifReport;
import org.pdnet.cli.output.Terminal;
import org.pdnet.cli.output.TextReport;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.Report;
import org.pdnet.verifier.ReportJson;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Verifier;

/** {@code pdnet verify}: checks the properties, and prints the report. */
final class VerifyCommand {
  private final Invocation invocation;
  private final Terminal out;

  VerifyCommand(Invocation invocation, Terminal out) {
    this.invocation = invocation;
    this.out = out;
  }

  int run(Request request, ConsoleMonitor monitor) throws IOException {
    Format format = invocation.format();
    Optional<TraceFile> traceFile = invocation.path(Option.SAVE_TRACE).map(TraceFile::new);
    traceFile.ifPresent(TraceFile::requireWritable);
    boolean fullTrace = invocation.has(Option.FULL_TRACE);
    TextReport text = new TextReport(out, fullTrace);
    if (format == Format.TEXT) {
      monitor.onResult(text::result);
    }
    Report report = Verifier.verify(request, monitor);
    monitor.close();
    try {
      switch (format) {
        case JSON -> ReportJson.write(report, out.json());
        case SARIF ->
            new SarifReport(out.json(), CommandLine.version(), mainFile(request), fullTrace)
                .write(report);
        default -> {
          text.summary(report);
          if (!invocation.namesProperty()) {
            text.remindOfRaces();
          }
        }
      }
      out.flush();
    } finally {
      traceFile.ifPresent(file -> file.save(report));
    }
    return ExitCode.of(report.verdict());
  }

  private static Location mainFile(Request request) {
    return Location.of(
        request.files().isEmpty()
            ? request.compileCommands().orElseThrow().toString()
            : request.files().get(0).toString());
  }
}
