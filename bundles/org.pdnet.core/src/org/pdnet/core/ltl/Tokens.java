package org.pdnet.core.ltl;

import java.util.List;
import java.util.Optional;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.text.Excerpt;

/** The tokens of a formula with their brackets matched, and how far they have been read. */
final class Tokens {
  private final Excerpt source;
  private final List<Token> tokens;
  private final int[] partner;
  private int position;

  Tokens(Excerpt source) {
    this.source = source;
    this.tokens = Lexer.tokens(source);
    this.partner = new int[tokens.size()];
    matchBrackets();
  }

  private void matchBrackets() {
    int[] open = new int[FormulaParser.MAX_DEPTH];
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.opens()) {
        if (depth == open.length) {
          throw FormulaParser.tooDeep(locate(token));
        }
        open[depth++] = i;
      } else if (token.closes()) {
        if (depth == 0) {
          throw refuse(token, "this " + token.shown() + " closes nothing");
        }
        Token opener = tokens.get(open[--depth]);
        if ("([{".indexOf(opener.text()) != ")]}".indexOf(token.text())) {
          throw refuse(token, "this " + token.shown() + " does not match " + opener.shown());
        }
        partner[open[depth]] = i;
      }
    }
    if (depth > 0) {
      Token opener = tokens.get(open[depth - 1]);
      throw refuse(opener, "this " + opener.shown() + " is never closed");
    }
  }

  int position() {
    return position;
  }

  void moveTo(int index) {
    position = index;
  }

  Token get(int index) {
    return tokens.get(Math.min(index, tokens.size() - 1));
  }

  Token peek() {
    return get(position);
  }

  Token peek(int ahead) {
    return get(position + ahead);
  }

  Token next() {
    return get(position++);
  }

  boolean accept(String spelling) {
    boolean found = peek().is(spelling);
    if (found) {
      position++;
    }
    return found;
  }

  /** The index of the bracket that closes the one at this index. */
  int closer(int index) {
    return partner[index];
  }

  /** Whether there is a blank before the token at this index. */
  boolean isSpaced(int index) {
    return get(index - 1).end() < get(index).start();
  }

  /** The tokens from {@code from} up to {@code to} as they were typed, on one line. */
  String text(int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < to; i++) {
      text.append(i > from && isSpaced(i) ? " " : "");
      text.append(source.text(), get(i).start(), get(i).end());
    }
    return text.toString();
  }

  Location locate(Token token) {
    return source.locate(token.start(), token.end());
  }

  Location locate(int from, int to) {
    return source.locate(get(from).start(), get(to - 1).end());
  }

  Refusal refuse(Token token, String reason) {
    return new Refusal(locate(token), reason);
  }

  /** Refuses a token that cannot stand here, with what is known about the usual slips. */
  Refusal unexpected(Token token, String expected) {
    String text = token.text();
    return switch (text) {
      case "=" -> suggest(token, "'=' assigns, and a formula can only compare", "==");
      case "=>" -> suggest(token, "'=>' is neither '>=' nor the implication '->'", "->");
      case "=<" -> suggest(token, "'=<' is no operator", "<=");
      case "++", "--", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=" ->
          refuse(token, token.shown() + " has a side effect, which a formula cannot have");
      case "and", "AND" -> suggest(token, token.shown() + " is no operator", "&&");
      case "or", "OR" -> suggest(token, token.shown() + " is no operator", "||");
      case "implies" -> suggest(token, token.shown() + " is no operator", "->");
      case "until", "u" -> suggest(token, token.shown() + " is no operator", "U");
      case "?" -> refuse(token, "put a conditional expression in brackets or braces");
      default -> refuse(token, "expected " + expected + ", but found " + token.shown());
    };
  }

  Refusal suggest(Token token, String reason, String suggestion) {
    return new Refusal(locate(token), reason, Optional.of(suggestion));
  }

  Refusal reserved(Token token) {
    return refuse(
        token,
        token.shown()
            + " is a temporal operator and cannot stand here; if it is a variable, put its"
            + " whole comparison in braces, as in {"
            + token.text()
            + " == 0}");
  }
}
