package org.pdnet.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pdnet.cli.output.Terminal;

/** Typical runs, from which the launcher learns the classes to put in its class-data archive. */
public final class Rehearsal {
  private static final List<String> OPTIONS =
      List.of(
          "",
          "--format json --check all",
          "--format json --ltl F{done} --no-slice --no-por --threads 2 --timeout 20 -DROUNDS=4");

  private Rehearsal() {}

  /** Verifies a small program in several ways. */
  public static void main(String[] arguments) throws IOException {
    Path file = Files.createTempFile("pdnet", ".c");
    try (InputStream source = Rehearsal.class.getResourceAsStream("rehearsal.c")) {
      Files.write(file, source.readAllBytes());
      Terminal silent = Terminal.of(Writer.nullWriter(), false, Map.of());
      for (String options : OPTIONS) {
        List<String> words = new ArrayList<>(List.of("verify", file.toString()));
        words.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
        new CommandLine(silent, silent, () -> false).run(words);
      }
    } finally {
      Files.delete(file);
    }
    Main.main(new String[] {"--version"});
  }
}
