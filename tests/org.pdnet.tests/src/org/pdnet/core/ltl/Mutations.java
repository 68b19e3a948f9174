package org.pdnet.core.ltl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.pdnet.core.source.Location;

/** Seeded damage to good input, for fuzzing. */
public final class Mutations {
  private static final List<String> PIECES =
      List.of(
          ("{ ( ) [ ] } ! G F U X W -> <-> && || == = < > * / - . :: : ; ? , ' \" \\ @ # 0 x"
                  + " \n \t // /* */ //@ ltl □ ≤ é 😀 at( call( AP( true </ & <!-- #if #endif")
              .split(" "));

  private Mutations() {}

  /** The text with a few pieces put in, cut out or repeated. */
  public static String mutate(Random random, String text) {
    StringBuilder result = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(result.length() + 1);
      int end = Math.min(result.length(), at + random.nextInt(8));
      switch (random.nextInt(8)) {
        case 0, 1 -> result.delete(at, end);
        case 2 -> result.insert(at, result.substring(at, end));
        case 3 -> result.setLength(Math.max(at, random.nextInt(result.length() + 1)));
        case 4 -> result.insert(at, ' ');
        default -> result.insert(at, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return result.toString();
  }

  /** Asserts that a location starts within a text, and does not end before it starts. */
  public static void assertWithin(Location location, String text) {
    String[] lines = text.split("\n", -1);
    assertThat(location.line()).as(text).isBetween(1, lines.length);
    assertThat(location.column()).as(text).isBetween(1, lines[location.line() - 1].length() + 1);
    assertThat(location.endLine()).as(text).isGreaterThanOrEqualTo(location.line());
  }
}
