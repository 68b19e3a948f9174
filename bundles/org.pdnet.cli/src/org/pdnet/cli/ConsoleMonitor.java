package org.pdnet.cli;

import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.pdnet.cli.output.ProgressLine;
import org.pdnet.cli.output.Style;
import org.pdnet.cli.output.Terminal;
import org.pdnet.core.source.Warning;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Program;
import org.pdnet.verifier.Progress;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Verifier;

/** Shows warnings and progress on standard error, and passes on Ctrl-C. */
final class ConsoleMonitor implements Monitor, AutoCloseable {
  private final Terminal err;
  private final BooleanSupplier cancelled;
  private final ProgressLine line;
  private final Set<String> warned = new HashSet<>();
  private Consumer<Result> listener = result -> {};

  ConsoleMonitor(Terminal err, BooleanSupplier cancelled) {
    this.err = err;
    this.cancelled = cancelled;
    this.line = new ProgressLine(err, System::nanoTime);
  }

  /** Hands each result to a listener, which may print: the progress line is erased first. */
  synchronized void onResult(Consumer<Result> newListener) {
    listener = newListener;
  }

  /** Builds a program, and shows its warnings. */
  Program load(Request request) {
    Program program = Verifier.load(request, this);
    program.warnings().forEach(this::warning);
    close();
    return program;
  }

  @Override
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  @Override
  public synchronized void progress(Progress progress) {
    line.show(progress);
  }

  @Override
  public synchronized void warning(Warning warning) {
    String text =
        Terminal.safe(warning.location().toString())
            + ": "
            + err.paint(Style.DOUBTFUL, "warning")
            + ": "
            + Terminal.safe(warning.message());
    if (warned.add(text)) {
      line.erase();
      err.note(text + "\n");
    }
  }

  @Override
  public synchronized void result(Result result) {
    line.erase();
    listener.accept(result);
  }

  @Override
  public synchronized void close() {
    line.erase();
  }
}
