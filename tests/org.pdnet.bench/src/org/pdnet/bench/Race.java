package org.pdnet.bench;

import java.util.List;

/**
 * One algorithm at one size, written in C and in Promela. Its property holds.
 *
 * @param model the stem of both files in {@code programs}
 * @param defines for both languages
 * @param options of {@code pdnet verify}
 * @param compilerFlags for SPIN's verifier
 * @param panOptions of that verifier, with a table and a stack that just fit
 */
record Race(
    String name,
    String model,
    String defines,
    List<String> options,
    String compilerFlags,
    String panOptions) {

  static final Race FILTER = safety("filter", "-DN=4", "assertions", "-w22 -m600000");
  static final Race PROGRESS =
      new Race(
          "filter, progress",
          "filter",
          "-DN=4 -DLIVE",
          List.of("--ltl", "G (level[0] == 1 -> F inside == 1)"),
          "-DNFAIR=3",
          "-a -f -w23 -m1400000");
  static final Race PHILOSOPHERS = safety("philosophers", "-DN=13", "deadlock", "-w23 -m4000000");
  static final Race BUFFER =
      safety("buffer", "-DN=3 -DITEMS=3", "assertions,deadlock", "-w24 -m1000");
  static final Race FIBONACCI =
      safety("fibonacci", "-DN=8 -DBOUND=2584", "assertions", "-w24 -m1000");
  static final List<Race> ALL = List.of(FILTER, PROGRESS, PHILOSOPHERS, BUFFER, FIBONACCI);

  /** This one is written in C only. */
  static final Race BAKERY = safety("bakery", "-DN=4 -DENTRIES=12", "assertions", "");

  private static Race safety(String model, String defines, String checks, String panOptions) {
    // The Promela models have no spurious wake-ups.
    List<String> options = List.of("--check", checks, "--no-spurious-wakeups");
    return new Race(model, model, defines, options, "-DSAFETY", panOptions);
  }

  /** The same algorithm at another size. */
  Race at(String size, String otherPanOptions) {
    return new Race(name, model, size, options, compilerFlags, otherPanOptions);
  }

  Race at(String size) {
    return at(size, panOptions);
  }

  String title() {
    return name + ", `" + defines + "`";
  }
}
