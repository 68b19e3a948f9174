package org.pdnet.core.property;

import org.pdnet.core.ltl.Formula;
import org.pdnet.core.ltl.FormulaParser;
import org.pdnet.core.ltl.FormulaParser.Parsed;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.text.Excerpt;

/** One question about a program, which gets one verdict. More kinds may be added. */
public sealed interface Property {

  /** What a report calls it: the name that the user gave, or else its text. */
  String name();

  /** The formula on one line, or the name of the check. */
  String text();

  /** Where it was asked for. */
  Location location();

  /**
   * Every run satisfies a formula. Clients get one from {@link #parse}: the constructor and {@code
   * formula}, the syntax tree, are PDNet's own and may change.
   */
  record Ltl(String name, String text, Formula formula, Location location) implements Property {

    /** Reads a typed formula, or refuses it. Its locations name {@code origin} as their file. */
    public static Ltl parse(String origin, String text) {
      Parsed parsed = FormulaParser.parse(Excerpt.of(new SourceFile(origin, text)));
      return new Ltl(parsed.text(), parsed.text(), parsed.formula(), parsed.location());
    }
  }

  /** A built-in check finds nothing. */
  record BuiltIn(Check check, Location location) implements Property {

    /** A check that no file asked for. */
    public static BuiltIn of(Check check) {
      return new BuiltIn(check, Location.of("--check"));
    }

    @Override
    public String name() {
      return check.label();
    }

    @Override
    public String text() {
      return check.label();
    }
  }

  /** SV-COMP's {@code unreach-call}. Unlike in LTL, a call counts if an assumption fails later. */
  record UnreachCall(String function, Location location) implements Property {
    @Override
    public String name() {
      return "unreach-call";
    }

    @Override
    public String text() {
      return "G !call(" + function + "())";
    }
  }
}
