package org.pdnet.bench;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.text.SourceFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of {@code releng/bench}. It exits with 1 if a benchmark's check fails. */
@Command(name = "releng/bench", description = "Measures slicing, and prints Markdown.")
public final class Bench {
  private final PrintWriter out = new PrintWriter(System.out);

  @Option(names = "--help", usageHelp = true, scope = CommandLine.ScopeType.INHERIT)
  private boolean help;

  /** Runs the benchmark that the arguments name. */
  public static void main(String[] arguments) {
    CommandLine command = new CommandLine(new Bench());
    command.setExecutionExceptionHandler(
        (failure, line, parsed) -> {
          if (!(failure instanceof Refusal)) {
            throw failure;
          }
          line.getErr().println(failure.getMessage());
          return CommandLine.ExitCode.USAGE;
        });
    System.exit(command.execute(arguments));
  }

  @Command(
      name = "slicing",
      description = "Compares no slicing, PS, TraPNSlice and PDNet; their verdicts must agree.")
  int slicing(
      @Option(names = "--no-por", description = "Check without partial-order reduction.")
          boolean noPor,
      @Option(
              names = "--timeout",
              paramLabel = "SECONDS",
              defaultValue = "3",
              description = "For each check; 3 by default.")
          double timeout,
      @Option(
              names = "--warm-up",
              paramLabel = "SECONDS",
              defaultValue = "20",
              description = "20 by default.")
          double warmUp,
      @Parameters(
              paramLabel = "FILE",
              arity = "0..*",
              description =
                  "C files, or .tsv case tables, to measure before the generated programs.")
          List<Path> files) {
    Map<String, List<Problem>> groups = new LinkedHashMap<>();
    for (Path file : files == null ? List.<Path>of() : files) {
      boolean table = file.toString().endsWith(".tsv");
      String stem = CaseTable.stem(file);
      groups
          .computeIfAbsent(table ? stem : "given", name -> new ArrayList<>())
          .addAll(table ? CaseTable.read(file) : Problem.of(stem, SourceFiles.read(file)));
    }
    groups.computeIfAbsent("generated", name -> new ArrayList<>()).addAll(Programs.larger());
    Comparison comparison = new Comparison(!noPor, timeout, out);
    comparison.warmUp(groups.values().stream().flatMap(List::stream).toList(), warmUp);
    return exitCode(comparison.print(groups), "the methods' verdicts differ");
  }

  @Command(
      name = "growth",
      description =
          "Grows a program tenfold; its states must stay, and its time grow at most 15-fold.")
  int growth() {
    return exitCode(Growth.print(out), "the states differ, or the time grew more than 15-fold");
  }

  private static int exitCode(boolean passed, String otherwise) {
    if (!passed) {
      System.err.println("bench: " + otherwise);
    }
    return passed ? 0 : 1;
  }
}
