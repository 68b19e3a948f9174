package org.pdnet.ui.slice;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pdnet.core.source.Location;
import org.pdnet.ui.Labels;
import org.pdnet.verifier.Slice;

/** A kept statement, with the lines of text that say why it is kept. */
public record Shade(Location location, boolean isCriterion, List<String> why) {
  /** A hover shows the two ends of a longer chain. */
  private static final int MAX_LINKS = 6;

  private static final int MAX_TEXT = 60;

  /** The shades of a slice, one for each kept statement. */
  static List<Shade> of(Slice slice, String property) {
    Set<Location> criterion = Set.copyOf(slice.criterion());
    List<Shade> shades = new ArrayList<>();
    for (Location kept : slice.kept()) {
      if (kept.line() == 0) {
        continue;
      }
      List<String> why =
          criterion.contains(kept)
              ? List.of("Criterion of " + shorten(property) + ":", "the property speaks of this.")
              : explain(slice.why(kept.file(), kept.line()), kept.file(), property);
      shades.add(new Shade(kept, criterion.contains(kept), why));
    }
    return shades;
  }

  /** A chain of dependencies, from the kept one to the criterion. */
  static List<String> explain(List<Slice.Link> chain, String file, String property) {
    List<String> lines =
        new ArrayList<>(List.of("Kept, as it can affect " + shorten(property) + ":"));
    for (int index = 0; index < chain.size(); index++) {
      int left = chain.size() - index;
      if (index < MAX_LINKS - 2 || left <= 2) {
        lines.addAll(describe(chain.get(index), file));
      } else if (index == MAX_LINKS - 2) {
        lines.add("… " + (left - 2) + " more");
      }
    }
    return lines;
  }

  private static List<String> describe(Slice.Link link, String file) {
    Location at = link.location();
    String place = at.file().equals(file) ? "line " : at.fileName() + ":";
    String detail = link.detail().isEmpty() ? "" : " (" + link.detail() + ")";
    String statement = place + at.line() + ":  " + shorten(link.text());
    return link.dependency().equals("criterion")
        ? List.of(statement + "  (the criterion)")
        : List.of(statement, "    ↓ " + link.dependency() + " dependency" + detail);
  }

  private static String shorten(String text) {
    return Labels.shorten(text.strip().replaceAll("\\s+", " "), MAX_TEXT);
  }
}
