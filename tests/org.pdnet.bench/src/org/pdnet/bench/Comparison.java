package org.pdnet.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Sets the methods side by side, problem by problem. */
final class Comparison {
  private static final int RUNS = 21;
  private static final double SECONDS_A_CELL = 0.2;
  private static final double WARM_UP_LIMIT = 0.02;

  private final boolean partialOrder;
  private final double limit;
  private final PrintWriter out;

  /** One problem's figures; the front end's milliseconds are the same for every method. */
  private record Row(Problem problem, double frontEnd, Map<Method, Sample> samples) {
    List<String> verdicts() {
      return samples.values().stream()
          .filter(Sample::isDecided)
          .map(Sample::verdict)
          .distinct()
          .toList();
    }

    String each(Function<Sample, String> figure) {
      return samples.values().stream().map(figure).collect(Collectors.joining(" / "));
    }

    double ratio(Method method, ToDoubleFunction<Sample> figure) {
      return figure.applyAsDouble(samples.get(method))
          / figure.applyAsDouble(samples.get(Method.PDNET));
    }
  }

  Comparison(boolean partialOrder, double limit, PrintWriter out) {
    this.partialOrder = partialOrder;
    this.limit = limit;
    this.out = out;
  }

  /** Lets the JIT compiler see every method, on short searches. */
  void warmUp(List<Problem> problems, double seconds) {
    List<Problem> small =
        problems.stream().filter(p -> p.source().text().length() < 50_000).toList();
    int[] turn = {0};
    Figures.repeat(
        Integer.MAX_VALUE,
        seconds,
        () -> {
          Problem problem = small.get(turn[0]++ % small.size());
          Problem.Built built = problem.build();
          for (Method method : Method.values()) {
            method.run(built, problem.rules(), partialOrder, WARM_UP_LIMIT);
          }
          return problem;
        });
  }

  /** Prints the table and its summary, and tells whether all verdicts that were reached agree. */
  boolean print(Map<String, List<Problem>> groups) {
    out.println("Each cell is unsliced / PS / TraPNSlice / PDNet. Times are in milliseconds.\n");
    out.println(
        Figures.header(
            "Program, property",
            "Verdict",
            "Places",
            "Transitions",
            "States",
            "Front end",
            "Slicing",
            "Checking"));
    List<String> summary = new ArrayList<>();
    boolean agree = true;
    for (var group : groups.entrySet()) {
      List<Row> rows = group.getValue().stream().map(this::measure).toList();
      rows.forEach(this::printRow);
      agree &= rows.stream().allMatch(row -> row.verdicts().size() < 2);
      for (Method method : List.of(Method.UNSLICED, Method.PS, Method.TRA_PN_SLICE)) {
        summary.add(summary(group.getKey(), method, rows));
      }
    }
    out.println("\nEach figure over PDNet's, as a geometric mean of the rows that both decide:\n");
    out.println(
        Figures.header(
            "Programs",
            "Method",
            "Rows",
            "Transitions",
            "States",
            "Slicing",
            "Front end and slicing",
            "Checking",
            "In all"));
    summary.forEach(out::println);
    out.flush();
    return agree;
  }

  private Row measure(Problem problem) {
    Problem.Built built = problem.build();
    List<Double> builds =
        Figures.repeat(RUNS, SECONDS_A_CELL, () -> Figures.millisOf(problem::build));
    Map<Method, Sample> samples = new EnumMap<>(Method.class);
    for (Method method : Method.values()) {
      List<Sample> runs =
          Figures.repeat(
              RUNS, SECONDS_A_CELL, () -> method.run(built, problem.rules(), partialOrder, limit));
      samples.put(method, Sample.median(runs));
    }
    return new Row(problem, Figures.median(builds, millis -> millis), samples);
  }

  private void printRow(Row row) {
    List<String> verdicts = row.verdicts();
    out.println(
        Figures.row(
            row.problem().name(),
            verdicts.size() == 1 ? verdicts.get(0) : "**" + row.each(Sample::verdict) + "**",
            row.each(sample -> Figures.count(sample.places())),
            row.each(sample -> Figures.count(sample.transitions())),
            row.each(sample -> sample.isDecided() ? Figures.count(sample.states()) : "-"),
            Figures.decimal(row.frontEnd()),
            row.each(sample -> Figures.decimal(sample.slicing())),
            row.each(sample -> sample.isDecided() ? Figures.decimal(sample.checking()) : "-")));
    out.flush();
  }

  private static String summary(String group, Method method, List<Row> all) {
    List<Row> rows =
        all.stream()
            .filter(
                r ->
                    r.samples().get(method).isDecided()
                        && r.samples().get(Method.PDNET).isDecided())
            .toList();
    return Figures.row(
        group,
        method,
        rows.size() + " of " + all.size(),
        mean(rows, row -> row.ratio(method, Sample::transitions)),
        mean(rows, row -> row.ratio(method, sample -> Math.max(1, sample.states()))),
        mean(rows, row -> row.ratio(method, Sample::slicing)),
        mean(rows, row -> row.ratio(method, sample -> row.frontEnd() + sample.slicing())),
        mean(rows, row -> row.ratio(method, Sample::checking)),
        mean(rows, row -> row.ratio(method, s -> row.frontEnd() + s.slicing() + s.checking())));
  }

  private static String mean(List<Row> rows, ToDoubleFunction<Row> ratio) {
    return rows.isEmpty() ? "-" : Figures.decimal(Figures.geometricMean(rows, ratio));
  }
}
