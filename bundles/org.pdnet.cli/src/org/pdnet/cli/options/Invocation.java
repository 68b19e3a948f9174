package org.pdnet.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pdnet.core.text.NearMiss;
import org.pdnet.verifier.DataModel;
import org.pdnet.verifier.Fairness;
import org.pdnet.verifier.Request;

/** A command line, taken apart. Options and files come in any order. */
public final class Invocation {
  private final Map<Option, List<String>> values = new EnumMap<>(Option.class);
  private final List<String> files = new ArrayList<>();
  private Optional<Command> command = Optional.empty();

  private Invocation() {}

  /** Reads the arguments; there is then a command, unless they ask for help or the version. */
  public static Invocation parse(List<String> arguments) throws UsageException {
    Invocation invocation = new Invocation();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      if (argument.equals("--")) {
        rest.forEachRemaining(invocation::word);
      } else if (argument.startsWith("-")) {
        invocation.option(argument.equals("-h") ? "--help" : argument, rest);
      } else {
        invocation.word(argument);
      }
    }
    invocation.validate();
    return invocation;
  }

  /** The command, if one was named. */
  public Optional<Command> command() {
    return command;
  }

  /** Tells whether an option was given. */
  public boolean has(Option option) {
    return values.containsKey(option);
  }

  /** The value that an option was given last. */
  public Optional<String> value(Option option) {
    List<String> all = values(option);
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(all.size() - 1));
  }

  /** The file that an option was given last. */
  public Optional<Path> path(Option option) {
    return value(option).map(Values::path);
  }

  /** Tells whether any option says what to check. */
  public boolean namesProperty() {
    return values.keySet().stream().anyMatch(option -> option.group() == Option.Group.PROPERTIES);
  }

  /** The format of the output. */
  public Format format() throws UsageException {
    List<Format> formats = command.orElseThrow().formats();
    return value(Option.FORMAT)
        .map(text -> Values.choice(Option.FORMAT, text, formats))
        .orElse(formats.get(0));
  }

  /** What the verifier is asked. */
  public Request request() throws UsageException {
    if (files.isEmpty() && !has(Option.COMPILE_COMMANDS)) {
      throw new UsageException("name a C file, or pass --compile-commands; --help has examples");
    }
    Request.Builder request = Request.builder();
    files.forEach(file -> request.file(Values.path(file)));
    values.forEach((option, all) -> all.forEach(value -> apply(option, value, request)));
    return request.build();
  }

  private static void apply(Option option, String value, Request.Builder request) {
    switch (option) {
      case LTL -> request.formula(value);
      case PROPERTY -> request.propertyFile(Values.path(value));
      case CHECK -> Values.checks(value).forEach(request::check);
      case ANNOTATION -> request.annotation(value);
      case INCLUDE -> request.includeDirectory(Values.path(value));
      case DEFINE -> request.define(Values.macroName(value), Values.macroBody(value));
      case COMPILE_COMMANDS -> request.compileCommands(Values.path(value));
      case ENTRY -> request.entry(value);
      case DATA_MODEL ->
          request.dataModel(Values.choice(option, value, List.of(DataModel.values())));
      case FAIRNESS -> request.fairness(Values.choice(option, value, List.of(Fairness.values())));
      case ATOMIC_STATEMENTS -> request.atomicStatements(true);
      case NO_SPURIOUS_WAKEUPS -> request.spuriousWakeups(false);
      case NO_SLICE -> request.slicing(false);
      case NO_POR -> request.partialOrderReduction(false);
      case THREADS -> request.threads(Values.threads(value));
      case TIMEOUT -> request.timeout(Values.duration(value));
      case MAX_MEMORY -> request.maxMemory(Values.size(value));
      default -> {
        // The rest concern only the output.
      }
    }
  }

  private List<String> values(Option option) {
    return values.getOrDefault(option, List.of());
  }

  private void word(String word) {
    if (word.endsWith(".prp") || word.endsWith(".xml")) {
      throw new UsageException("'" + word + "' is no C file; pass it with --property");
    } else if (word.endsWith(".json")) {
      throw new UsageException("'" + word + "' is no C file; pass it with --compile-commands");
    } else if (command.isPresent()) {
      files.add(word);
    } else if (word.equals("help")) {
      add(Option.HELP, "");
    } else {
      command = Optional.of(commandNamed(word));
    }
  }

  private static Command commandNamed(String word) {
    for (Command command : Command.values()) {
      if (command.word().equals(word)) {
        return command;
      }
    }
    if (word.endsWith(".c") || word.endsWith(".i")) {
      throw new UsageException(
          "a command comes before the files, as in 'pdnet verify " + word + "'");
    }
    if (word.equals("ide")) {
      throw new UsageException("'ide' works only in a checkout of the sources: releng/pdnet ide");
    }
    throw unknown("command", word, Arrays.stream(Command.values()).map(Command::word).toList());
  }

  /**
   * Reads {@code --name}, {@code --name value}, {@code --name=value}, {@code -Dx} or {@code -D x}.
   */
  private void option(String argument, Iterator<String> rest) {
    boolean isLong = argument.startsWith("--");
    int end = isLong ? (argument + "=").indexOf('=') : Math.min(2, argument.length());
    Option option =
        optionNamed(argument.substring(0, end), isLong ? argument.substring(0, end) : argument);
    boolean attached = end < argument.length();
    if (option.parameter().isEmpty()) {
      if (attached) {
        throw new UsageException(option.flag() + " takes no value");
      }
      add(option, "");
      return;
    }
    String value =
        attached ? argument.substring(isLong ? end + 1 : end) : rest.hasNext() ? rest.next() : "";
    if (value.isEmpty() || !attached && value.startsWith("--")) {
      throw new UsageException(
          option.flag() + " needs a value: " + option.flag() + " " + option.parameter());
    }
    add(option, value);
  }

  private static Option optionNamed(String flag, String typed) {
    for (Option option : Option.values()) {
      if (option.flag().equals(flag)) {
        return option;
      }
    }
    List<String> flags = Arrays.stream(Option.values()).map(Option::flag).toList();
    if (typed.matches("-(pthread|std=.*|[UOWfglm].*)") && !flags.contains("-" + typed)) {
      throw new UsageException(
          "unknown option '"
              + typed
              + "'; of a compiler's options, pass only -I and -D, or use --compile-commands");
    }
    throw unknown("option", typed, flags);
  }

  private static UsageException unknown(String kind, String typed, List<String> known) {
    String hint =
        NearMiss.of(typed, known)
            .map(near -> "did you mean '" + near + "'?")
            .orElse("--help lists them");
    return new UsageException("unknown " + kind + " '" + typed + "'; " + hint);
  }

  private void add(Option option, String value) {
    values.computeIfAbsent(option, key -> new ArrayList<>()).add(value);
  }

  private void validate() {
    if (has(Option.HELP) || has(Option.VERSION)) {
      return;
    }
    if (command.isEmpty()) {
      throw new UsageException("name a command, as in 'pdnet verify FILE.c'; --help lists them");
    }
    for (Option option : values.keySet()) {
      if (!option.appliesTo(command.get())) {
        throw new UsageException(command.get().word() + " has no option " + option.flag());
      }
    }
  }
}
