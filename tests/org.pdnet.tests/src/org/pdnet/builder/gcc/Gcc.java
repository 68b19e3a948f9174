package org.pdnet.builder.gcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The system's GCC, as an oracle. */
public final class Gcc {
  private static final boolean AVAILABLE = targetsLinuxOnX86();

  private final Path folder;

  /** Skips the test that asks, where there is no such compiler. */
  public Gcc(Path folder) {
    assumeTrue(AVAILABLE, "skipped: there is no gcc for x86-64 Linux with glibc to compare with");
    this.folder = folder;
  }

  /** What a program prints. Signed overflow wraps, as it does in PDNet. */
  String run(String source) {
    String program = folder.resolve("program").toString();
    compile(source, "-fwrapv", "-fno-builtin", "-o", program, "-lm", "-pthread");
    return execute(List.of(program));
  }

  /** What the compiler writes to standard output. */
  public String compile(String source, String... options) {
    Path file = folder.resolve("program.c");
    try {
      Files.writeString(file, source);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> command = new ArrayList<>(List.of("gcc", "-std=gnu11", "-w", file.toString()));
    command.addAll(List.of(options));
    return execute(command);
  }

  private static boolean targetsLinuxOnX86() {
    try {
      return execute(List.of("gcc", "-dumpmachine")).matches("(?s)x86_64.*linux(-gnu)?\\s*");
    } catch (UncheckedIOException e) {
      return false;
    }
  }

  private static String execute(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.onExit().join().exitValue()).as("%s%n%s", command, output).isZero();
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
