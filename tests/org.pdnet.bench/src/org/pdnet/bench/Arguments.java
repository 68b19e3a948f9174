package org.pdnet.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The words of a command line, from which options are taken one by one. What is wrong with them is
 * thrown as a {@link Mistake}.
 */
final class Arguments {
  private final List<String> words;

  /** A fault in the words. */
  static final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Mistake(String message) {
      super(message);
    }
  }

  Arguments(List<String> words) {
    this.words = new ArrayList<>(words);
  }

  boolean flag(String name) {
    return words.removeIf(name::equals);
  }

  /** The value of each occurrence of an option. */
  List<String> values(String name) {
    List<String> values = new ArrayList<>();
    for (int at = words.indexOf(name); at >= 0; at = words.indexOf(name)) {
      words.remove(at);
      if (at == words.size()) {
        throw new Mistake(name + " needs a value");
      }
      values.add(words.remove(at));
    }
    return values;
  }

  double seconds(String name, double otherwise) {
    double seconds = otherwise;
    for (String value : values(name)) {
      if (!value.matches("[0-9]+([.][0-9]+)?")) {
        throw new Mistake(name + " needs a number of seconds, not '" + value + "'");
      }
      seconds = Double.parseDouble(value);
    }
    return seconds;
  }

  <E extends Enum<E>> E choice(String name, E otherwise) {
    E choice = otherwise;
    for (String value : values(name)) {
      try {
        choice = Enum.valueOf(otherwise.getDeclaringClass(), value.toUpperCase(Locale.ROOT));
      } catch (IllegalArgumentException e) {
        throw new Mistake(name + " cannot be '" + value + "'");
      }
    }
    return choice;
  }

  /** What is left once all options are taken. */
  List<String> operands() {
    for (String word : words) {
      if (word.startsWith("-")) {
        throw new Mistake("unknown option " + word);
      }
    }
    return words;
  }

  /** Makes sure that nothing is left. */
  void finish() {
    if (!operands().isEmpty()) {
      throw new Mistake("unexpected '" + words.get(0) + "'");
    }
  }
}
