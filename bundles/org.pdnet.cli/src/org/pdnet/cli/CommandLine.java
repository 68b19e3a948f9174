package org.pdnet.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.pdnet.cli.options.Help;
import org.pdnet.cli.options.Invocation;
import org.pdnet.cli.options.Option;
import org.pdnet.cli.options.UsageException;
import org.pdnet.cli.output.Style;
import org.pdnet.cli.output.Terminal;
import org.pdnet.core.source.Refusal;
import org.pdnet.verifier.Request;

/** Runs one command, and turns whatever goes wrong into one message and an exit code. */
final class CommandLine {
  private final Terminal out;
  private final Terminal err;
  private final BooleanSupplier cancelled;

  CommandLine(Terminal out, Terminal err, BooleanSupplier cancelled) {
    this.out = out;
    this.err = err;
    this.cancelled = cancelled;
  }

  /** Returns the exit code. */
  int run(List<String> arguments) {
    try {
      int exitCode = dispatch(arguments);
      out.flush();
      return exitCode;
    } catch (UsageException e) {
      error("pdnet", e.getMessage());
      return ExitCode.REFUSED;
    } catch (Refusal e) {
      error(e.location().toString(), e.reason());
      return ExitCode.REFUSED;
    } catch (CancellationException e) {
      error("pdnet", "the work was cancelled, and nothing was written");
      return ExitCode.UNKNOWN;
    } catch (IOException e) {
      return outputFailed(e);
    } catch (OutOfMemoryError e) {
      error("pdnet", "Java ran out of memory; give it more, as in PDNET_OPTS=-Xmx8g");
      return ExitCode.UNKNOWN;
    } catch (RuntimeException | Error e) {
      // Left to the JVM, this would exit with 1, which means "violated".
      if (System.getenv("PDNET_DEBUG") != null) {
        e.printStackTrace();
      }
      error("pdnet", "internal fault (" + e + "); PDNET_DEBUG=1 shows where");
      return ExitCode.UNKNOWN;
    }
  }

  private int dispatch(List<String> arguments) throws IOException {
    if (arguments.isEmpty()) {
      err.note(Help.of(Optional.empty()));
      return ExitCode.REFUSED;
    }
    Invocation invocation = Invocation.parse(arguments);
    if (invocation.has(Option.HELP)) {
      out.writer().write(Help.of(invocation.command()));
      return ExitCode.SUCCESS;
    }
    if (invocation.has(Option.VERSION)) {
      out.line("pdnet " + version());
      return ExitCode.SUCCESS;
    }
    Request request = invocation.request();
    try (ConsoleMonitor monitor =
        new ConsoleMonitor(err, () -> cancelled.getAsBoolean() || out.hasFailed())) {
      return switch (invocation.command().orElseThrow()) {
        case VERIFY -> new VerifyCommand(invocation, out).run(request, monitor);
        case SLICE -> new SliceCommand(invocation, out).run(request, monitor);
        case NET -> new NetCommand(invocation, out).run(request, monitor);
      };
    }
  }

  /** The version in the jar's manifest. */
  static String version() {
    String version = CommandLine.class.getPackage().getImplementationVersion();
    return version == null ? "development" : version;
  }

  private int outputFailed(IOException e) {
    if ("Broken pipe".equals(e.getMessage())) {
      return ExitCode.BROKEN_PIPE;
    }
    error("pdnet", "cannot write the output: " + e.getMessage());
    return ExitCode.REFUSED;
  }

  private void error(String place, String message) {
    err.note(
        Terminal.safe(place)
            + ": "
            + err.paint(Style.BAD, "error")
            + ": "
            + Terminal.safe(message)
            + "\n");
  }
}
