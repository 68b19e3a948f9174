package org.pdnet.core.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pdnet.core.ltl.FormulaParser;
import org.pdnet.core.ltl.FormulaParser.Parsed;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.text.Excerpt;
import org.pdnet.core.text.NearMiss;

/**
 * Reads the properties that a C file states in its comments. It needs only the text, which need not
 * compile, so an editor can call it as the user types.
 */
public final class Annotations {
  private static final String NAME = "(?:invariant\\h++(?!:))?+([\\p{L}\\p{N}_.-]*+)\\h*+:(?!:)";
  private static final Pattern KEYWORD = Pattern.compile("(?i)ltl(?![\\p{L}\\p{N}_])");

  /** In capitals and with no sign, as in "LTL: G p", it is how prose mentions a formula. */
  private static final Pattern UNMARKED = Pattern.compile("(?:[#$%&\\\\＠]\\h*+(?i:ltl)|ltl)\\b");

  private static final Pattern HEAD = Pattern.compile("\\h*+(?:" + NAME + ")?");
  private static final Pattern WORD = Pattern.compile("\\w++");

  private final String text;
  private final Excerpt file;
  private final List<CommentLine> lines;
  private final List<Annotation> found = new ArrayList<>();

  private Annotations(SourceFile source) {
    this.text = source.text();
    this.file = Excerpt.of(source);
    this.lines = Comments.of(text);
  }

  /** Every annotation of a file, in order, whether it can be read or not. */
  public static List<Annotation> read(SourceFile source) {
    Annotations reader = new Annotations(source);
    for (int index = 0; index < reader.lines.size(); index++) {
      index = reader.readLine(index);
    }
    return List.copyOf(reader.found);
  }

  /** The properties of a file. Throws the refusal of the first annotation that cannot be read. */
  public static List<Property> properties(SourceFile source) {
    List<Property> properties = new ArrayList<>();
    for (Annotation annotation : read(source)) {
      if (annotation instanceof Annotation.Invalid invalid) {
        throw invalid.refusal();
      }
      properties.add(((Annotation.Valid) annotation).property());
    }
    return properties;
  }

  /** The comment, on one line, that states a formula. The name may be empty. */
  public static String write(String name, String formula) {
    String label = name.strip().replaceAll("[^\\p{L}\\p{N}_.-]+", "_");
    String line = Property.Ltl.parse("formula", formula).text();
    return "//@ ltl " + (label.isEmpty() ? "" : label + ": ") + line;
  }

  /** Reads the annotations that start on a line, and returns the last line that they take. */
  private int readLine(int first) {
    int index = first;
    int start = lines.get(index).start();
    while (lines.get(index).marked() && start < lines.get(index).end()) {
      Matcher keyword = at(KEYWORD, start, index);
      if (!keyword.lookingAt()) {
        break;
      }
      Matcher head = head(keyword.end(), index);
      Clause clause = Clause.read(file, lines, index, head.end());
      String name = head.group(1);
      found.add(annotation(name == null ? "" : name, start, clause));
      index = clause.lastLine();
      start = clause.rest();
    }
    if (start < lines.get(index).end()) {
      Location location = file.locate(start, lines.get(index).end());
      boolean leftOver = start != lines.get(first).start();
      Optional<Refusal> refusal = leftOver ? leftOver(start, index) : slip(index);
      refusal.ifPresent(reason -> found.add(new Annotation.Invalid(reason, location)));
    }
    return index;
  }

  private Annotation annotation(String name, int start, Clause clause) {
    Location location = file.locate(start, Math.max(clause.end(), start + 3));
    if (clause.formula().text().isBlank()) {
      return new Annotation.Invalid(
          new Refusal(location, "the annotation has no formula; write //@ ltl name: formula"),
          location);
    }
    try {
      Parsed parsed = FormulaParser.parse(clause.formula());
      return new Annotation.Valid(
          new Property.Ltl(
              name.isEmpty() ? parsed.text() : name, parsed.text(), parsed.formula(), location));
    } catch (Refusal refusal) {
      return new Annotation.Invalid(refusal, location);
    }
  }

  /** Text after an annotation's semicolon may be the rest of its formula, and must not be lost. */
  private Optional<Refusal> leftOver(int start, int index) {
    int end = lines.get(index).end();
    if (Clause.isForeign(text.substring(start, end))) {
      return Optional.empty();
    }
    return Optional.of(
        new Refusal(
            file.locate(start, end),
            "this follows the ';' that ends the formula; start another property with 'ltl', or a"
                + " remark with //"));
  }

  /** Refuses a comment that is no annotation, but was clearly meant as one. */
  private Optional<Refusal> slip(int index) {
    CommentLine line = lines.get(index);
    if (!line.marked()) {
      return missingMark(index);
    }
    Matcher word = at(WORD, line.start(), index);
    boolean specification = isSpecification(line);
    if (specification && statesFormula(line.start(), index)) {
      return Optional.of(
          new Refusal(
              file.locate(line.start(), line.end()),
              "a property starts with the word 'ltl'; write //@ ltl name: formula"));
    }
    if (!word.lookingAt()) {
      return Optional.empty();
    }
    String name = head(word.end(), index).group(1);
    boolean named = name != null && !name.isEmpty();
    boolean near =
        word.group().regionMatches(true, 0, "ltl", 0, 3)
            || NearMiss.of(word.group(), List.of("ltl")).isPresent();
    boolean misspelt =
        near && named || (near || specification && named) && statesFormula(word.end(), index);
    return misspelt
        ? refuse(word, "a property starts with the word 'ltl'", "ltl")
        : Optional.empty();
  }

  /** A comment that has all of an annotation but its at sign, or another sign in its place. */
  private Optional<Refusal> missingMark(int index) {
    Matcher word = at(UNMARKED, lines.get(index).start(), index);
    return word.lookingAt() && statesFormula(word.end(), index)
        ? refuse(word, "an annotation needs an '@'", "@ ltl")
        : Optional.empty();
  }

  /** Documentation has at signs too, as in "ttl: time to live" and "green: G channel". */
  private boolean isSpecification(CommentLine line) {
    String frame = text.substring(Math.max(0, line.start() - 16), line.start()).stripTrailing();
    return (frame.endsWith("//@") || frame.endsWith("/*@"))
        && !Clause.isForeign(text.substring(line.start(), line.end()));
  }

  private boolean statesFormula(int start, int index) {
    int from = head(start, index).end();
    Excerpt rest = file.part(from, lines.get(index).end());
    return Clause.parse(rest).filter(formula -> !formula.isStateFormula()).isPresent();
  }

  private Optional<Refusal> refuse(Matcher word, String reason, String suggestion) {
    return Optional.of(
        new Refusal(file.locate(word.start(), word.end()), reason, Optional.of(suggestion)));
  }

  /** Matches the optional name, as in {@code invariant safe:}, that comes before a formula. */
  private Matcher head(int start, int index) {
    Matcher head = at(HEAD, start, index);
    head.lookingAt();
    return head;
  }

  private Matcher at(Pattern pattern, int start, int index) {
    return pattern.matcher(text).region(start, lines.get(index).end());
  }
}
