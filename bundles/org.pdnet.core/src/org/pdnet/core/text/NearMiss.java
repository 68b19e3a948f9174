package org.pdnet.core.text;

import java.util.Locale;
import java.util.Optional;

/** Finds the name that someone probably meant to type. */
public final class NearMiss {
  private static final int LONGEST_NAME = 200;

  private NearMiss() {}

  /** The candidate nearest to a name, if a slip explains the difference. Ties go by alphabet. */
  public static Optional<String> of(String name, Iterable<String> candidates) {
    if (name.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    // Every one-letter name is one slip from every other, so only its case may differ.
    int allowed = name.length() < 2 ? 0 : Math.min(3, 1 + name.length() / 5);
    String lower = name.toLowerCase(Locale.ROOT);
    Optional<String> best = Optional.empty();
    for (String candidate : candidates) {
      if (candidate.equals(name) || Math.abs(candidate.length() - name.length()) > allowed) {
        continue;
      }
      int slips = slips(lower, candidate.toLowerCase(Locale.ROOT));
      if (slips < allowed
          || slips == allowed && (best.isEmpty() || candidate.compareTo(best.get()) < 0)) {
        best = Optional.of(candidate);
        allowed = slips;
      }
    }
    return best;
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours between two words. */
  private static int slips(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
