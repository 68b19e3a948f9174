package org.pdnet.bench;

import static org.pdnet.bench.Figures.count;
import static org.pdnet.bench.Figures.decimal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.pdnet.bench.Track.Lap;

/** The tables of {@code docs/performance.md}. */
final class Speed {
  static final List<String> TABLES = List.of("race", "raw", "threads", "scale", "start");

  private static final int HEATS = 3;
  private static final double SECONDS_A_ROW = 90;
  private static final String[] RAW = {"--no-slice", "--no-por", "--threads", "1"};

  /** Two runs, one right after the other, so that a machine's changes of pace affect both. */
  private record Heat(Lap first, Lap second) {
    double ratio() {
      return second.seconds() / first.seconds();
    }
  }

  private final Track track;
  private final PrintWriter out;

  Speed(Track track, PrintWriter out) {
    this.track = track;
    this.out = out;
  }

  void print(String table) {
    switch (table) {
      case "race" -> race(Race.ALL);
      case "raw" -> raw();
      case "threads" -> threads();
      case "scale" -> scale();
      case "start" -> race(List.of(Race.FILTER.at("-DN=2", "-w10")));
      default -> throw new Arguments.Mistake("the tables are " + String.join(", ", TABLES));
    }
    out.println();
    out.flush();
  }

  private void race(List<Race> races) {
    header("Program", "States", "Seconds", "Peak MB", "Time ratio", "Memory ratio");
    List<Double> times = new ArrayList<>();
    List<Double> memories = new ArrayList<>();
    for (Race race : races) {
      Heat heat = median(() -> new Heat(track.spin(race), track.pdnet(race)));
      Lap spin = heat.first();
      Lap ours = heat.second();
      double time = ours.seconds() / spin.seconds();
      double memory = (double) ours.peakBytes() / spin.peakBytes();
      times.add(time);
      memories.add(memory);
      row(
          race.title(),
          count(ours.states()) + " / " + count(spin.states()),
          decimal(ours.seconds()) + " / " + decimal(spin.seconds()),
          count(ours.peakBytes() >> 20) + " / " + count(spin.peakBytes() >> 20),
          decimal(time),
          decimal(memory));
    }
    if (races.size() > 1) {
      row("geometric mean", "", "", "", mean(times), mean(memories));
    }
  }

  private void raw() {
    header("Program", "States", "Million states a second", "Bytes a state");
    // With every local step a state, two of the races take too long at their full size.
    List<Race> races =
        List.of(
            Race.FILTER,
            Race.PROGRESS,
            Race.PHILOSOPHERS.at("-DN=10", "-w18 -m200000"),
            Race.BUFFER.at("-DN=3 -DITEMS=2", "-w22 -m1000"),
            Race.FIBONACCI);
    for (Race race : races) {
      Heat heat = median(() -> new Heat(track.spin(race), track.pdnet(race, RAW)));
      Lap spin = heat.first();
      Lap ours = heat.second();
      row(
          race.title(),
          count(ours.states()) + " / " + count(spin.states()),
          rate(ours) + " / " + rate(spin),
          bytes(ours) + " / " + bytes(spin));
    }
  }

  private void threads() {
    header("Program", "States", "Seconds, one thread", "Seconds, two", "Speed-up");
    List<Race> races =
        List.of(
            Race.FILTER.at("-DN=5"),
            Race.FIBONACCI.at("-DN=9 -DBOUND=6765"),
            Race.BAKERY,
            Race.PROGRESS.at("-DN=5"));
    for (Race race : races) {
      Heat heat = median(() -> new Heat(onThreads(race, 1), onThreads(race, 2)));
      Lap one = heat.first();
      Lap two = heat.second();
      row(
          race.title(),
          count(one.states()),
          decimal(one.seconds()),
          decimal(two.seconds()),
          decimal(one.seconds() / two.seconds()));
    }
  }

  private void scale() {
    header("Program", "States", "Seconds", "Nanoseconds a state", "Peak bytes a state");
    for (int entries : List.of(9, 14)) {
      Race race = Race.BAKERY.at("-DN=4 -DENTRIES=" + entries);
      Lap lap = track.pdnet(race);
      row(
          race.title(),
          count(lap.states()),
          decimal(lap.seconds()),
          decimal(lap.seconds() * 1e9 / lap.states()),
          decimal((double) lap.peakBytes() / lap.states()));
    }
  }

  private Lap onThreads(Race race, int threads) {
    return track.pdnet(race, "--threads", Integer.toString(threads));
  }

  /** Of two heats, this is the one that is worse for the second side. */
  private static Heat median(Supplier<Heat> run) {
    List<Heat> heats = Figures.repeat(HEATS, SECONDS_A_ROW, run);
    heats.sort(Comparator.comparingDouble(Heat::ratio));
    return heats.get(heats.size() / 2);
  }

  private static String mean(List<Double> ratios) {
    return decimal(Figures.geometricMean(ratios, ratio -> ratio));
  }

  private static String rate(Lap lap) {
    return decimal(lap.states() / lap.searchSeconds() / 1e6);
  }

  private static String bytes(Lap lap) {
    return decimal((double) lap.searchBytes() / lap.states());
  }

  private void header(String... titles) {
    out.println(Figures.header(titles));
  }

  private void row(Object... cells) {
    out.println(Figures.row(cells));
    out.flush();
  }
}
