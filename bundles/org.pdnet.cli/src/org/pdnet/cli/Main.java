package org.pdnet.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pdnet.cli.output.Terminal;

/** Connects the command line to the process: its streams, Ctrl-C and its exit code. */
public final class Main {
  private static final int SECONDS_TO_STOP = 3;
  private static final int MILLIS_TO_SAY_SO = 200;
  private static final String CUT_SHORT =
      "pdnet: error: the work was cancelled, and the output is incomplete";

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] arguments) {
    AtomicBoolean interrupted = new AtomicBoolean();
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(interrupted, finished)));
    Terminal out = terminal(FileDescriptor.out, "pdnet.terminal.out");
    Terminal err = terminal(FileDescriptor.err, "pdnet.terminal.err");
    int exitCode = new CommandLine(out, err, interrupted::get).run(List.of(arguments));
    finished.countDown();
    System.exit(exitCode);
  }

  /** Cancels the command, and gives it a moment to report what it has found so far. */
  private static void stop(AtomicBoolean interrupted, CountDownLatch finished) {
    interrupted.set(true);
    try {
      if (!finished.await(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
        // A stalled reader may hold up standard error too, which must not keep the process alive.
        Thread note = new Thread(() -> System.err.println(CUT_SHORT));
        note.start();
        note.join(MILLIS_TO_SAY_SO);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Java 17 cannot tell whether a stream is a terminal, so the launcher says so in a property. */
  private static Terminal terminal(FileDescriptor stream, String property) {
    Writer writer = new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
    return Terminal.of(new BufferedWriter(writer), Boolean.getBoolean(property), System.getenv());
  }
}
