package org.pdnet.core.ltl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pdnet.core.ltl.Token.Kind;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.text.Excerpt;

/** Cuts a formula into C's tokens and LTL's, and gives each operator one spelling. */
final class Lexer {
  /** Each row is a token's spelling and then the ways to type it. Longer signs come first. */
  private static final String[][] SIGNS = {
    {"<->", "<==>", "<-->", "<->", "<=>", "↔", "⟷", "⇔", "⟺"},
    {"==>", "==>", "→", "⟶", "⇒", "⟹", "⊃"},
    {"[]", "[]", "[ ]", "□", "◻", "☐", "⬜"},
    {"<>", "<>", "◇", "◊", "♢", "⋄", "⬦"},
    {"()", "○", "◯"},
    {"&&", "&&", "/\\", "∧", "⋀"},
    {"||", "||", "\\/", "∨", "⋁"},
    {"!", "¬", "￢"},
    {"<=", "≤", "⩽", "≦"},
    {">=", "≥", "⩾", "≧"},
    {"!=", "≠"},
    {"-", "−"},
    {"true", "⊤"},
    {"false", "⊥"}
  };

  private static final String[] LONG_SIGNS =
      "<<= >>= -> :: == != <= >= << >> ++ -- += -= *= /= %= &= |= ^= => =<".split(" ");
  private static final String SHORT_SIGNS = "()[]{}<>+-*/%&|^~!?:.,;=";

  private final Excerpt source;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int position;

  private Lexer(Excerpt source) {
    this.source = source;
    this.text = source.text();
  }

  /** The tokens, of which the last is the end. */
  static List<Token> tokens(Excerpt source) {
    Lexer lexer = new Lexer(source);
    while (lexer.skipBlanks()) {
      lexer.readToken();
    }
    List<Token> tokens = lexer.tokens;
    // The end takes the place of the last token, so that there is something to underline.
    Token last = tokens.isEmpty() ? new Token(Kind.END, "", 0, 0) : tokens.get(tokens.size() - 1);
    tokens.add(new Token(Kind.END, "", last.start(), last.end()));
    return tokens;
  }

  private boolean skipBlanks() {
    while (position < text.length()) {
      if (text.startsWith("//", position)) {
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end;
      } else if (text.startsWith("/*", position)) {
        int end = text.indexOf("*/", position + 2);
        if (end < 0) {
          throw new Refusal(source.locate(position, position + 2), "this comment is never closed");
        }
        position = end + 2;
      } else if (isBlank(text.charAt(position))) {
        position++;
      } else {
        return true;
      }
    }
    return false;
  }

  /** Also what comes along unseen with pasted text: hard and zero-width spaces, and selectors. */
  private static boolean isBlank(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0x200B
        || c == 0xFEFF
        || c == 0xFE0E
        || c == 0xFE0F;
  }

  private void readToken() {
    char c = text.charAt(position);
    if (isDigit(position) || c == '.' && isDigit(position + 1)) {
      add(Kind.LITERAL, endOfNumber());
    } else if (isNamePart(c)) {
      int end = position;
      while (end < text.length() && isNamePart(text.charAt(end))) {
        end++;
      }
      add(Kind.NAME, end);
    } else if (c == '\'' || c == '"') {
      add(Kind.LITERAL, endOfQuote(c));
    } else {
      readSign(c);
    }
  }

  private void readSign(char c) {
    for (String[] row : SIGNS) {
      for (int i = 1; i < row.length; i++) {
        if (text.startsWith(row[i], position)) {
          tokens.add(new Token(Kind.SIGN, row[0], position, position + row[i].length()));
          position += row[i].length();
          return;
        }
      }
    }
    for (String sign : LONG_SIGNS) {
      if (text.startsWith(sign, position)) {
        add(Kind.SIGN, position + sign.length());
        return;
      }
    }
    if (SHORT_SIGNS.indexOf(c) < 0) {
      int point = text.codePointAt(position);
      String shown = point > ' ' && point < 0x7F ? "'" + c + "'" : String.format("U+%04X", point);
      throw new Refusal(
          source.locate(position, position + Character.charCount(point)),
          "the character " + shown + " has no meaning in a formula",
          c == '–' || c == '—' ? Optional.of("-") : Optional.empty());
    }
    add(Kind.SIGN, position + 1);
  }

  private int endOfNumber() {
    int end = position + 1;
    while (end < text.length()) {
      char c = text.charAt(end);
      boolean exponent = (c == '+' || c == '-') && "eEpP".indexOf(text.charAt(end - 1)) >= 0;
      if (!isNamePart(c) && c != '.' && !exponent) {
        break;
      }
      end++;
    }
    return end;
  }

  private int endOfQuote(char quote) {
    for (int i = position + 1; i < text.length() && text.charAt(i) != '\n'; i++) {
      if (text.charAt(i) == quote) {
        return i + 1;
      }
      if (text.charAt(i) == '\\' && !text.startsWith("\n", i + 1)) {
        i++;
      }
    }
    throw new Refusal(source.locate(position, position + 1), "this quote is never closed");
  }

  private void add(Kind kind, int end) {
    tokens.add(new Token(kind, text.substring(position, end), position, end));
    position = end;
  }

  private boolean isDigit(int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$';
  }
}
