package org.pdnet.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Repeats measurements, sums them up, and writes them as Markdown. */
final class Figures {
  private Figures() {}

  /** Runs something once, and then again until so many runs are made or so much time is spent. */
  static <T> List<T> repeat(int most, double seconds, Supplier<T> run) {
    long end = System.nanoTime() + (long) (seconds * 1e9);
    List<T> results = new ArrayList<>();
    do {
      results.add(run.get());
    } while (results.size() < most && System.nanoTime() - end < 0);
    return results;
  }

  static double millisOf(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  static <T> double median(List<T> items, ToDoubleFunction<T> value) {
    double[] sorted = items.stream().mapToDouble(value).sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  static <T> double geometricMean(List<T> items, ToDoubleFunction<T> value) {
    return Math.exp(items.stream().mapToDouble(value).map(Math::log).average().orElse(Double.NaN));
  }

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String decimal(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%,.0f", value);
  }

  static String header(String... titles) {
    return row((Object[]) titles)
        + "\n|"
        + String.join("", Collections.nCopies(titles.length, "---|"));
  }

  static String row(Object... cells) {
    return Stream.of(cells)
        .map(cell -> cell.toString().replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }
}
