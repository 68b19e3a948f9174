package org.pdnet.cli.options;

import java.util.List;

/** Every option, in the order of the help text. */
public enum Option {
  LTL(Group.PROPERTIES, "--ltl", "FORMULA", "an LTL formula, such as 'G (x > 0 -> F done)'"),
  PROPERTY(Group.PROPERTIES, "--property", "FILE", "an SV-COMP .prp or a DAMER XML file"),
  CHECK(Group.PROPERTIES, "--check", "A,B", "assertions, deadlock, races, runtime, or all"),
  ANNOTATION(Group.PROPERTIES, "--annotation", "NAME", "the '//@ ltl NAME: ...' in the source"),
  INCLUDE(Group.PROGRAM, "-I", "DIR", "look for headers here; standard ones are built in"),
  DEFINE(Group.PROGRAM, "-D", "NAME[=VALUE]", "define a macro"),
  COMPILE_COMMANDS(
      Group.PROGRAM, "--compile-commands", "FILE", "files, -I and -D from compile_commands.json"),
  ENTRY(Group.PROGRAM, "--entry", "FUNCTION", "start here instead of in main"),
  DATA_MODEL(Group.PROGRAM, "--data-model", "MODEL", "LP64 (default) or ILP32"),
  FAIRNESS(Group.SEMANTICS, "--fairness", "KIND", "none, weak (default) or strong"),
  ATOMIC_STATEMENTS(Group.SEMANTICS, "--atomic-statements", "", "make each statement one step"),
  NO_SPURIOUS_WAKEUPS(
      Group.SEMANTICS, "--no-spurious-wakeups", "", "a wait ends only when it is signalled"),
  NO_SLICE(Group.SEARCH, "--no-slice", "", "check the whole net", Command.VERIFY),
  NO_POR(Group.SEARCH, "--no-por", "", "no partial-order reduction", Command.VERIFY),
  THREADS(
      Group.SEARCH, "--threads", "N", "search with N threads (default: all cores)", Command.VERIFY),
  TIMEOUT(
      Group.SEARCH,
      "--timeout",
      "SECONDS",
      "for all properties together (default: none)",
      Command.VERIFY),
  MAX_MEMORY(
      Group.SEARCH, "--max-memory", "SIZE", "for the search, such as 512M or 4G", Command.VERIFY),
  FORMAT(Group.OUTPUT, "--format", "FORMAT", "one of"),
  FULL_TRACE(
      Group.OUTPUT,
      "--full-trace",
      "",
      "print every step of a long counterexample",
      Command.VERIFY),
  SAVE_TRACE(
      Group.OUTPUT,
      "--save-trace",
      "FILE",
      "also save the report, to replay it in Eclipse",
      Command.VERIFY),
  WHY(
      Group.OUTPUT,
      "--why",
      "[FILE:]LINE",
      "print the dependencies that keep this line",
      Command.SLICE),
  HELP(Group.OUTPUT, "--help", "", "print this text"),
  VERSION(Group.OUTPUT, "--version", "", "print the version");

  /** A heading of the help text. */
  enum Group {
    PROPERTIES("Properties (each may repeat, and they add up)"),
    PROGRAM("Program"),
    SEMANTICS("Semantics"),
    SEARCH("Search (a limit that is reached gives 'unknown')"),
    OUTPUT("Output");

    final String heading;

    Group(String heading) {
      this.heading = heading;
    }
  }

  private final Group group;
  private final String flag;
  private final String parameter;
  private final String purpose;
  private final List<Command> commands;

  Option(Group group, String flag, String parameter, String purpose, Command... only) {
    this.group = group;
    this.flag = flag;
    this.parameter = parameter;
    this.purpose = purpose;
    this.commands = List.of(only.length == 0 ? Command.values() : only);
  }

  /** The option as it is typed. */
  public String flag() {
    return flag;
  }

  Group group() {
    return group;
  }

  /** What its value is called, or nothing for a switch. */
  String parameter() {
    return parameter;
  }

  String purpose() {
    return purpose;
  }

  boolean appliesTo(Command command) {
    return commands.contains(command);
  }
}
