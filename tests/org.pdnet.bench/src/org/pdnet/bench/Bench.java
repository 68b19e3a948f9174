package org.pdnet.bench;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.text.SourceFiles;

/** The command line of {@code releng/bench}. It exits with 1 if a benchmark's check fails. */
public final class Bench {
  private static final String USAGE =
      """
      Runs a benchmark, and prints its tables as Markdown.

      releng/bench speed [race|raw|threads|scale|start]...
        Races SPIN, and measures the checker; all five tables by default. A cell with two
        figures is PDNet / SPIN. It needs spin, gcc and GNU time.

      releng/bench slicing [--no-por] [--timeout SECONDS] [--warm-up SECONDS] [FILE...]
        Compares no slicing, PS, TraPNSlice and PDNet, whose verdicts must agree, on
        the given C files and .tsv case tables, and on generated programs. Each check
        gets 3 seconds by default, and the warm-up 20.

      releng/bench growth
        Grows a program tenfold. Its states must stay, and its time grow at most 15-fold.
      """;

  private Bench() {}

  /** Runs the benchmark that the first word names. */
  public static void main(String[] words) {
    int exitCode = 2;
    try {
      exitCode = run(List.of(words), new PrintWriter(System.out));
    } catch (Refusal | Arguments.Mistake e) {
      System.err.println("bench: " + e.getMessage());
    }
    System.exit(exitCode);
  }

  private static int run(List<String> words, PrintWriter out) {
    if (words.isEmpty() || words.contains("--help")) {
      out.append(USAGE).flush();
      return words.isEmpty() ? 2 : 0;
    }
    Arguments arguments = new Arguments(words.subList(1, words.size()));
    return switch (words.get(0)) {
      case "speed" -> speed(arguments.operands(), out);
      case "slicing" -> slicing(arguments, out);
      case "growth" -> growth(arguments, out);
      default -> throw new Arguments.Mistake("the benchmarks are 'speed', 'slicing' and 'growth'");
    };
  }

  private static int speed(List<String> tables, PrintWriter out) {
    Speed speed = new Speed(new Track(Path.of(System.getProperty("pdnet.root", "."))), out);
    (tables.isEmpty() ? Speed.TABLES : tables).forEach(speed::print);
    return 0;
  }

  private static int slicing(Arguments arguments, PrintWriter out) {
    Comparison comparison =
        new Comparison(!arguments.flag("--no-por"), arguments.seconds("--timeout", 3), out);
    double warmUp = arguments.seconds("--warm-up", 20);
    Map<String, List<Problem>> groups = new LinkedHashMap<>();
    for (String operand : arguments.operands()) {
      Path file = Path.of(operand);
      boolean table = file.toString().endsWith(".tsv");
      String stem = CaseTable.stem(file);
      groups
          .computeIfAbsent(table ? stem : "given", name -> new ArrayList<>())
          .addAll(table ? CaseTable.read(file) : Problem.of(stem, SourceFiles.read(file)));
    }
    groups.computeIfAbsent("generated", name -> new ArrayList<>()).addAll(Programs.larger());
    comparison.warmUp(groups.values().stream().flatMap(List::stream).toList(), warmUp);
    return exitCode(comparison.print(groups), "the methods' verdicts differ");
  }

  private static int growth(Arguments arguments, PrintWriter out) {
    arguments.finish();
    return exitCode(Growth.print(out), "the states differ, or the time grew more than 15-fold");
  }

  private static int exitCode(boolean passed, String otherwise) {
    if (!passed) {
      System.err.println("bench: " + otherwise);
    }
    return passed ? 0 : 1;
  }
}
