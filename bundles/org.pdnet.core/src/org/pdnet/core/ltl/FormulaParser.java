package org.pdnet.core.ltl;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.pdnet.core.ltl.Formula.Atom;
import org.pdnet.core.ltl.Formula.Binary;
import org.pdnet.core.ltl.Formula.Constant;
import org.pdnet.core.ltl.Formula.Infix;
import org.pdnet.core.ltl.Formula.Prefix;
import org.pdnet.core.ltl.Formula.Unary;
import org.pdnet.core.ltl.Token.Kind;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.text.Excerpt;

/** Reads a formula by recursive descent, or throws a {@link Refusal} that points at the fault. */
public final class FormulaParser {
  /** The most characters in a formula. */
  public static final int MAX_LENGTH = 65_536;

  /** The most operators in a formula. */
  public static final int MAX_OPERATORS = 1000;

  /** The deepest nesting of brackets and operators. */
  public static final int MAX_DEPTH = 200;

  /** Why no formula may speak of the next state. */
  public static final String NO_NEXT =
      "the next operator X is not supported, because slicing does not preserve it";

  /** A formula, with its text on one line and without comments, and where that stands. */
  public record Parsed(Formula formula, String text, Location location) {}

  private final Tokens tokens;
  private final ValueParser values;
  private final Set<Proposition> propositions = new HashSet<>();
  private int operators;
  private int depth;

  private FormulaParser(Tokens tokens) {
    this.tokens = tokens;
    this.values = new ValueParser(tokens);
  }

  /** Reads a formula that stands alone. Its locations name {@code origin} as their file. */
  public static Formula parse(String origin, String text) {
    return parse(Excerpt.of(new SourceFile(origin, text))).formula();
  }

  /** Reads a formula that is part of a file. It may end in a semicolon. */
  public static Parsed parse(Excerpt source) {
    if (source.text().length() > MAX_LENGTH) {
      throw new Refusal(
          source.locate(0, 1),
          "the formula is longer than the limit of " + MAX_LENGTH + " characters");
    }
    Tokens tokens = new Tokens(source);
    if (tokens.peek().kind() == Kind.END) {
      throw new Refusal(source.locate(0, 1), "the formula is empty");
    }
    FormulaParser parser = new FormulaParser(tokens);
    Formula formula = parser.implication();
    int end = tokens.position();
    tokens.accept(";");
    if (tokens.peek().kind() != Kind.END) {
      throw parser.noOperator();
    }
    return new Parsed(formula, tokens.text(0, end), tokens.locate(0, end));
  }

  /** The refusal of a formula that nests too deeply. */
  public static Refusal tooDeep(Location location) {
    return new Refusal(
        location, "the formula is nested deeper than the limit of " + MAX_DEPTH + " levels");
  }

  /** The refusal of a formula with too many operators. */
  public static Refusal tooLarge(Location location) {
    return new Refusal(
        location, "the formula has more than the limit of " + MAX_OPERATORS + " operators");
  }

  /** The refusal of a formula with too many propositions. */
  public static Refusal tooWide(Location location) {
    return new Refusal(
        location,
        "the formula has more than the limit of "
            + Formula.MAX_PROPOSITIONS
            + " different atoms; braces make one atom of several, as in {a == 0 && b == 0}");
  }

  private Formula implication() {
    Formula left = disjunction();
    Token token = tokens.peek();
    if (!token.is("->") && !token.is("==>") && !token.is("<->")) {
      return left;
    }
    enter();
    return leave(new Binary(token.is("<->") ? Infix.IFF : Infix.IMPLIES, left, implication()));
  }

  private Formula disjunction() {
    Formula formula = conjunction();
    while (tokens.peek().is("||")) {
      count(tokens.next());
      formula = new Binary(Infix.OR, formula, conjunction());
    }
    return formula;
  }

  private Formula conjunction() {
    Formula formula = until();
    while (tokens.peek().is("&&")) {
      count(tokens.next());
      formula = new Binary(Infix.AND, formula, until());
    }
    return formula;
  }

  private Formula until() {
    Formula left = unary();
    if (!tokens.peek().isTemporalInfix()) {
      return left;
    }
    Token token = enter();
    Infix operator =
        token.is("U")
            ? Infix.UNTIL
            : token.text().startsWith("W") ? Infix.WEAK_UNTIL : Infix.RELEASE;
    return leave(new Binary(operator, left, until()));
  }

  private Formula unary() {
    Token token = tokens.peek();
    Token after = tokens.peek(1);
    boolean operandFollows = !after.isArithmetic() || "-+*&".contains(after.text());
    if (token.isReserved() && (!operandFollows || after.is("[") || after.is("."))) {
      throw tokens.reserved(token);
    }
    String letters = prefixes(token, after);
    if (letters.isEmpty()) {
      return primary();
    }
    if (letters.contains("X")) {
      throw tokens.refuse(token, NO_NEXT);
    }
    enter();
    Formula formula = unary();
    for (int i = letters.length() - 1; i >= 0; i--) {
      char letter = letters.charAt(i);
      formula =
          new Unary(
              letter == '!' ? Prefix.NOT : letter == 'G' ? Prefix.GLOBALLY : Prefix.FINALLY,
              formula);
    }
    return leave(formula);
  }

  /** The prefix operators that a token stands for, one letter each. */
  private static String prefixes(Token token, Token after) {
    return switch (token.text()) {
      case "!", "G", "F", "X" -> token.text();
      case "[]" -> "G";
      case "<>" -> "F";
      case "()" -> "X";
      case "GF", "FG", "GX", "FX", "XG", "XF", "XX" -> startsFormula(after) ? token.text() : "";
      default -> "";
    };
  }

  private static boolean startsFormula(Token token) {
    return !token.isConnective()
        && (token.kind() == Kind.NAME
            || token.kind() == Kind.LITERAL
            || List.of("(", "{", "!", "[]", "<>").contains(token.text()));
  }

  private Formula primary() {
    Token token = tokens.peek();
    if (token.is("{")) {
      return atom(values.quoted());
    }
    if (token.is("(") && isGroup(tokens.position())) {
      return group();
    }
    if ((token.is("true") || token.is("false")) && !ValueParser.continues(tokens.peek(1))) {
      return new Constant(tokens.next().is("true"));
    }
    if (token.kind() == Kind.END || token.closes() || token.isConnective() || token.is(";")) {
      throw tokens.unexpected(token, "a formula");
    }
    if (token.kind() == Kind.NAME && tokens.peek(1).is("(")) {
      if (tokens.accept("AP")) {
        return atom(values.quoted());
      }
      Optional<Proposition> event = new EventParser(tokens).read();
      if (event.isPresent()) {
        return atom(event.get());
      }
    }
    return atom(values.bare());
  }

  /** Whether a bracket holds a formula, and is not the start of a C expression. */
  private boolean isGroup(int open) {
    int close = tokens.closer(open);
    Token after = tokens.get(close + 1);
    if (values.mayBeType(open) && ValueParser.followsCast(after)) {
      return false;
    }
    boolean conditional = false;
    for (int i = open + 1; i < close; i = tokens.get(i).opens() ? tokens.closer(i) : i + 1) {
      Token token = tokens.get(i);
      if (token.isReserved() && !tokens.get(i - 1).is(".") && !tokens.get(i - 1).is("::")) {
        return true;
      }
      conditional |= token.is("?");
    }
    return !conditional && !ValueParser.continues(after);
  }

  private Formula group() {
    tokens.next();
    Formula formula = implication();
    if (!tokens.accept(")")) {
      throw noOperator();
    }
    return formula;
  }

  private Formula atom(Proposition proposition) {
    if (propositions.add(proposition) && propositions.size() > Formula.MAX_PROPOSITIONS) {
      throw tooWide(proposition.location());
    }
    return new Atom(proposition);
  }

  /** Two operands stand side by side. Often the first was meant as an operator. */
  private Refusal noOperator() {
    Token token = tokens.peek();
    if (token.is("&") || token.is("|")) {
      return tokens.suggest(token, token.shown() + " works on bits", token.text().repeat(2));
    }
    Token before = tokens.peek(-1);
    String meant = prefixMeantBy(before.text().toLowerCase(Locale.ROOT));
    if (!meant.isEmpty() && startsFormula(token)) {
      return tokens.suggest(before, before.shown() + " is no operator", meant);
    }
    return tokens.unexpected(token, "an operator such as &&, -> or U");
  }

  private static String prefixMeantBy(String word) {
    return switch (word) {
      case "g", "always", "globally", "ag" -> "G";
      case "f", "eventually", "finally", "af" -> "F";
      case "never" -> "G !";
      case "not" -> "!";
      default -> "";
    };
  }

  /** Takes an operator whose operand nests. */
  private Token enter() {
    Token token = tokens.next();
    count(token);
    if (++depth > MAX_DEPTH) {
      throw tooDeep(tokens.locate(token));
    }
    return token;
  }

  private Formula leave(Formula formula) {
    depth--;
    return formula;
  }

  private void count(Token operator) {
    if (++operators > MAX_OPERATORS) {
      throw tooLarge(tokens.locate(operator));
    }
  }
}
