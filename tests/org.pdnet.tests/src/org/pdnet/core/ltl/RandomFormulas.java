package org.pdnet.core.ltl;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.pdnet.core.source.Location;

/** Seeded formulas and runs over the propositions p, q and r. */
public final class RandomFormulas {
  /** The order of the propositions in a letter. */
  public static final List<Proposition> ORDER =
      Stream.of("p", "q", "r")
          .<Proposition>map(name -> Proposition.Value.of(name, Location.of("formula")))
          .toList();

  private RandomFormulas() {}

  /** A formula with so many operators. */
  public static Formula formula(Random random, int operators) {
    if (operators == 0) {
      return random.nextInt(15) == 0
          ? new Formula.Constant(random.nextBoolean())
          : new Formula.Atom(ORDER.get(random.nextInt(ORDER.size())));
    }
    if (random.nextInt(5) < 2) {
      return new Formula.Unary(
          Formula.Prefix.values()[random.nextInt(3)], formula(random, operators - 1));
    }
    int left = random.nextInt(operators);
    return new Formula.Binary(
        Formula.Infix.values()[random.nextInt(Formula.Infix.values().length)],
        formula(random, left),
        formula(random, operators - 1 - left));
  }

  /** One to seven letters. Neighbours often agree, so that G and U get their chance to hold. */
  public static long[] letters(Random random) {
    long[] letters = new long[1 + random.nextInt(7)];
    long letter = random.nextInt(8);
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letter;
      letter ^= random.nextInt(8) & random.nextInt(8);
    }
    return letters;
  }
}
