package org.pdnet.cli.options;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pdnet.core.property.Check;

/** Reads the values of options. */
final class Values {
  private static final int MAX_THREADS = 1024;
  private static final List<Check> ALL_CHECKS =
      List.of(Check.ASSERTIONS, Check.DEADLOCK, Check.RACES, Check.RUNTIME);

  private Values() {}

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static <T extends Enum<T>> String words(List<T> choices) {
    return String.join(", ", choices.stream().map(Values::word).toList());
  }

  static <T extends Enum<T>> T choice(Option option, String text, List<T> choices) {
    for (T choice : choices) {
      if (choice.name().equalsIgnoreCase(text)) {
        return choice;
      }
    }
    throw UsageException.badValue(option, text, "one of " + words(choices));
  }

  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new UsageException("'" + text + "' cannot name a file here: " + e.getReason());
    }
  }

  static List<Check> checks(String text) {
    List<Check> checks = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      String name = part.strip().toLowerCase(Locale.ROOT);
      if (name.equals("all")) {
        checks.addAll(ALL_CHECKS);
      } else {
        checks.add(
            Check.named(name)
                .orElseThrow(
                    () -> UsageException.badValue(Option.CHECK, text, Option.CHECK.purpose())));
      }
    }
    return checks;
  }

  static String macroName(String definition) {
    String name = definition.split("=", 2)[0];
    if (!name.matches("[\\p{L}_$][\\p{L}0-9_$]*(\\([^()]*\\))?")) {
      throw UsageException.badValue(Option.DEFINE, definition, "NAME or NAME=VALUE");
    }
    return name;
  }

  static String macroBody(String definition) {
    int equals = definition.indexOf('=');
    return equals < 0 ? "1" : definition.substring(equals + 1);
  }

  static int threads(String text) {
    int count = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > MAX_THREADS) {
      throw UsageException.badValue(Option.THREADS, text, "a number from 1 to " + MAX_THREADS);
    }
    return count;
  }

  static Duration duration(String text) {
    Matcher decimal = Pattern.compile("([0-9]{1,9}|[0-9]{0,9}\\.[0-9]+) ?s?").matcher(text);
    long millis =
        decimal.matches() ? (long) Math.ceil(Double.parseDouble(decimal.group(1)) * 1000) : 0;
    if (millis == 0) {
      throw UsageException.badValue(Option.TIMEOUT, text, "seconds above 0, such as 30 or 0.5");
    }
    return Duration.ofMillis(millis);
  }

  /** Reads a size. A small bare number is refused, as its unit was most likely forgotten. */
  static long size(String text) {
    Matcher size =
        Pattern.compile("([0-9]+(?:\\.[0-9]+)?) ?(?:([KMGT])I?)?B?")
            .matcher(text.toUpperCase(Locale.ROOT));
    double bytes = 0;
    if (size.matches()) {
      int power = size.group(2) == null ? 0 : "KMGT".indexOf(size.group(2)) + 1;
      bytes = Double.parseDouble(size.group(1)) * Math.pow(1024, power);
    }
    if (bytes < 1 << 20) {
      throw UsageException.badValue(
          Option.MAX_MEMORY, text, "a size of 1M or more, such as 512M or 4G");
    }
    return (long) bytes;
  }
}
