package org.pdnet.cli.options;

import java.util.Optional;

/** The text of {@code --help}. */
public final class Help {
  private static final String OVERVIEW_END =
      """
        ide      open a workbench with PDNet in it (only in a checkout)

      Examples:
        pdnet verify queue.c
        pdnet verify queue.c --ltl 'G (size > 0 -> F size == 0)'
        pdnet slice queue.c --ltl 'G size <= 4'

      'pdnet COMMAND --help' lists a command's options.
      """;

  private static final String VERIFY_EXAMPLES =
      """
      With no property, it checks the source's '//@ ltl' annotations, and assertions,
      deadlock and runtime, but not races.

      Examples:
        pdnet verify queue.c
        pdnet verify queue.c --ltl 'G (size > 0 -> F size == 0)' --fairness strong
        pdnet verify main.c queue.c -I include -DSLOTS=4 --check races,deadlock
        pdnet verify --compile-commands compile_commands.json --format sarif

      Exit code: 0 all hold, 1 one is violated, 2 bad input, 3 one is unknown.
      """;

  private static final String SLICE_EXAMPLES =
      """
      Examples:
        pdnet slice queue.c --ltl 'G size <= 4'
        pdnet slice queue.c --ltl 'G size <= 4' --why 27
      """;

  private static final String NET_EXAMPLES =
      """
      Examples:
        pdnet net queue.c | dot -Tsvg > queue.svg
        pdnet net queue.c --ltl 'G size <= 4' --format pnml > slice.pnml
      """;

  private Help() {}

  /** The help for one command, or for the program as a whole. */
  public static String of(Optional<Command> command) {
    return command.isPresent() ? of(command.get()) : overview();
  }

  private static String of(Command command) {
    StringBuilder text =
        new StringBuilder("Usage: pdnet " + command.word() + " [options] FILE...\n");
    text.append("\nLinks the .c and .i files into one program, to\n" + command.purpose() + ".\n");
    for (Option.Group group : Option.Group.values()) {
      String heading = "\n" + group.heading + ":\n";
      for (Option option : Option.values()) {
        if (option.group() == group && option.appliesTo(command)) {
          text.append(heading).append(row(option, command));
          heading = "";
        }
      }
    }
    return text.append('\n').append(examples(command)).toString();
  }

  private static String row(Option option, Command command) {
    String purpose = option.purpose();
    if (option == Option.FORMAT) {
      purpose += " " + Values.words(command.formats()) + "; the first is the default";
    }
    return String.format("  %-24s %s\n", option.flag() + " " + option.parameter(), purpose);
  }

  private static String overview() {
    StringBuilder text = new StringBuilder("PDNet verifies multithreaded C programs.\n\n");
    text.append("Usage: pdnet COMMAND [options] FILE...\n\nCommands:\n");
    for (Command command : Command.values()) {
      text.append(String.format("  %-8s %s\n", command.word(), command.purpose()));
    }
    return text + OVERVIEW_END;
  }

  private static String examples(Command command) {
    return switch (command) {
      case VERIFY -> VERIFY_EXAMPLES;
      case SLICE -> SLICE_EXAMPLES;
      case NET -> NET_EXAMPLES;
    };
  }
}
