package org.pdnet.ui.run;

import java.util.Locale;
import org.pdnet.ui.Labels;
import org.pdnet.verifier.Progress;
import org.pdnet.verifier.Result;

/** The figures of a run, as people read them. */
public final class Figures {
  private Figures() {}

  /** Such as {@code 83,053} or {@code 12.4 M}. */
  public static String count(long count) {
    return count < 1_000_000
        ? Labels.number(count)
        : String.format(Locale.ROOT, "%,.1f M", count / 1e6);
  }

  /** Such as {@code 23 ms}, {@code 4.1 s} or {@code 2:05 min}. */
  public static String time(double millis) {
    long rounded = Math.max(1, Math.round(millis));
    if (rounded < 1000) {
      return rounded + " ms";
    }
    return rounded < 59_950
        ? String.format(Locale.ROOT, "%.1f s", rounded / 1e3)
        : String.format(
            Locale.ROOT, "%d:%02d min", (rounded + 500) / 60_000, (rounded + 500) / 1000 % 60);
  }

  /** Such as {@code 21 of 37}, or nothing if no slice was made. */
  public static String slice(Result.SliceSize size) {
    return size.of() == 0 ? "" : size.transitions() + " of " + size.of();
  }

  /** The phase of a run or, in a search, its states, rate, depth and memory. */
  public static String progress(Progress progress) {
    return switch (progress.phase()) {
      case BUILDING -> "building the net";
      case SLICING -> "slicing";
      case REPLAYING -> "replaying the counterexample";
      case CHECKING ->
          "%s states, %s a second, depth %s, %s MiB"
              .formatted(
                  count(progress.states()),
                  count(progress.statesPerSecond()),
                  count(progress.depth()),
                  count(progress.memory() >> 20));
    };
  }
}
