package org.pdnet.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.slicer.Slice;
import org.pdnet.slicer.Slicer;

/** Grows a program tenfold with modules that the property does not touch. */
final class Growth {
  private static final List<Integer> MODULES = List.of(49, 124, 249, 499);
  private static final int ROUNDS = 15;
  private static final double MOST_TIMES = 15;

  /** Besides a whole check: a second slice of the same net, and the needs that it looked at. */
  private record Run(double frontEnd, Sample sample, double nextSlice, long needs) {}

  private Growth() {}

  /** Prints the table, and tells whether the states stay the same and the time grows slowly. */
  static boolean print(PrintWriter out) {
    List<Problem> problems = MODULES.stream().map(Programs::modules).toList();
    // Sizes take turns, so that a busy moment of the machine falls on all of them.
    Figures.repeat(ROUNDS, 15, () -> round(problems));
    List<List<Run>> rounds = Figures.repeat(ROUNDS, 30, () -> round(problems));
    out.println(
        Figures.header(
            "Lines",
            "Transitions",
            "In the slice",
            "Verdict",
            "States",
            "Front end (ms)",
            "Arcs and first slice (ms)",
            "Both, over the first row",
            "Needs met",
            "Next slice (ms)"));
    List<Double> times = new ArrayList<>();
    List<Sample> samples = new ArrayList<>();
    for (Problem problem : problems) {
      List<Run> runs = rounds.stream().map(round -> round.get(problems.indexOf(problem))).toList();
      Sample sample = Sample.median(runs.stream().map(Run::sample).toList());
      double frontEnd = Figures.median(runs, Run::frontEnd);
      samples.add(sample);
      times.add(frontEnd + sample.slicing());
      out.println(
          Figures.row(
              Figures.count(problem.source().text().lines().count()),
              Figures.count(problem.build().net().transitions().size()),
              Figures.count(sample.transitions()),
              sample.verdict(),
              Figures.count(sample.states()),
              Figures.decimal(frontEnd),
              Figures.decimal(sample.slicing()),
              Figures.decimal((frontEnd + sample.slicing()) / times.get(0)),
              Figures.count(runs.get(0).needs()),
              Figures.decimal(Figures.median(runs, Run::nextSlice))));
    }
    out.flush();
    return samples.stream().allMatch(s -> s.isDecided() && s.states() == samples.get(0).states())
        && times.get(times.size() - 1) <= MOST_TIMES * times.get(0);
  }

  private static List<Run> round(List<Problem> problems) {
    List<Run> runs = new ArrayList<>();
    for (Problem problem : problems) {
      long start = System.nanoTime();
      Problem.Built built = problem.build();
      double frontEnd = (System.nanoTime() - start) / 1e6;
      Sample sample = Method.PDNET.run(built, problem.rules(), true, 10);
      Slicer slicer = new Slicer(new Arcs(built.net()));
      Supplier<Slice> slice = () -> slicer.slice(built.goal(), problem.rules().fairness());
      long needs = slice.get().work();
      runs.add(new Run(frontEnd, sample, Figures.millisOf(slice::get), needs));
    }
    return runs;
  }
}
