package org.pdnet.ui.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** One thing that a user can set. Its value is stored, shown and typed as text. */
public enum Setting {
  FAIRNESS(Kind.CHOICE, "&Fairness", "weak", "none", "weak", "strong"),
  DATA_MODEL(Kind.CHOICE, "Data &model", "LP64", "LP64", "ILP32"),
  SPURIOUS_WAKEUPS(Kind.SWITCH, "A &wait may wake with no signal", "true"),
  ATOMIC_STATEMENTS(Kind.SWITCH, "Each statement is &one step", "false"),
  ENTRY(Kind.NAME, "&Entry function", "main"),
  INCLUDES(Kind.WORDS, "More &include folders", ""),
  MACROS(Kind.WORDS, "More ma&cros", ""),
  TIMEOUT(Kind.NUMBER, "&Time in seconds", ""),
  MAX_MEMORY(Kind.NUMBER, "Memor&y in MiB", ""),
  THREADS(Kind.NUMBER, "Search th&reads", ""),
  VERIFY_ON_SAVE(Kind.SWITCH, "&Verify a program when one of its files is saved", "false");

  /** What a value looks like. An empty number stands for no limit. */
  enum Kind {
    CHOICE,
    SWITCH,
    NAME,
    WORDS,
    NUMBER
  }

  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"]++|\"[^\"]*+\")++");

  /** A name, perhaps with parameters, as the command line's {@code -D} takes it. */
  private static final Pattern MACRO_NAME =
      Pattern.compile("[\\p{L}_$][\\p{L}0-9_$]*(\\([^()]*\\))?");

  final Kind kind;
  final String label;
  final String initial;
  final List<String> choices;

  Setting(Kind kind, String label, String initial, String... choices) {
    this.kind = kind;
    this.label = label;
    this.initial = initial;
    this.choices = List.of(choices);
  }

  /** Its name in a preference file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What is wrong with a value, if anything. */
  Optional<String> fault(String value) {
    return switch (kind) {
      case CHOICE -> unless(choices.contains(value), "one of " + String.join(", ", choices));
      case SWITCH -> unless(value.matches("true|false"), "true or false");
      case NAME -> unless(value.matches("[A-Za-z_]\\w*"), "the name of a function");
      case NUMBER -> unless(value.matches("|[1-9]\\d{0,6}"), "empty, or from 1 to 9999999");
      case WORDS ->
          unless(value.replaceAll("[^\"]", "").length() % 2 == 0, "closed by a quote")
              .or(() -> this == MACROS ? badMacro(value) : Optional.empty());
    };
  }

  /** The words of a list. Quotes keep a space within a word. */
  static List<String> words(String value) {
    return WORD.matcher(value).results().map(word -> word.group().replace("\"", "")).toList();
  }

  private Optional<String> badMacro(String value) {
    return words(value).stream()
        .filter(word -> !MACRO_NAME.matcher(word.split("=", 2)[0]).matches())
        .findFirst()
        .flatMap(word -> unless(false, "NAME or NAME=VALUE, not '" + word + "'"));
  }

  private Optional<String> unless(boolean valid, String expected) {
    return valid ? Optional.empty() : Optional.of(label.replace("&", "") + " must be " + expected);
  }
}
