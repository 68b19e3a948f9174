package org.pdnet.builder.parse;

import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.parser.IToken;
import org.pdnet.core.net.Operator;
import org.pdnet.core.type.Scalar;

/** The value of an {@code #if} whose macros are expanded, in C's 64-bit arithmetic. */
final class Condition {
  private static final List<List<String>> LOOSEST_FIRST =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("|"),
          List.of("^"),
          List.of("&"),
          List.of("==", "!="),
          List.of("<", ">", "<=", ">="),
          List.of("<<", ">>"),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  private final List<Word> words;
  private int at;

  /** A value that is not {@code defined} divided by zero, which matters only if it is used. */
  private record Value(long bits, boolean unsigned, boolean defined) {
    static Value truth(boolean truth, boolean defined) {
      return new Value(truth ? 1 : 0, false, defined);
    }
  }

  private Condition(List<Word> words) {
    this.words = words;
  }

  /** Empty if the condition is faulty, or has more than integers and operators in it. */
  static Optional<Boolean> evaluate(List<Word> words) {
    try {
      Condition condition = new Condition(words);
      Value value = condition.choice();
      boolean whole = condition.at == words.size();
      return whole && value.defined() ? Optional.of(value.bits() != 0) : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private Value choice() {
    Value test = binary(0);
    if (!accept("?")) {
      return test;
    }
    Value then = choice();
    expect(":");
    Value otherwise = choice();
    Value chosen = test.bits() != 0 ? then : otherwise;
    return new Value(
        chosen.bits(), then.unsigned() || otherwise.unsigned(), test.defined() && chosen.defined());
  }

  private Value binary(int level) {
    if (level == LOOSEST_FIRST.size()) {
      return unary();
    }
    Value left = binary(level + 1);
    while (at < words.size() && LOOSEST_FIRST.get(level).contains(words.get(at).text())) {
      left = apply(words.get(at++).text(), left, binary(level + 1));
    }
    return left;
  }

  private static Value apply(String symbol, Value left, Value right) {
    if (symbol.equals("&&") || symbol.equals("||")) {
      Value decisive = (left.bits() != 0) == symbol.equals("||") ? left : right;
      return Value.truth(decisive.bits() != 0, left.defined() && decisive.defined());
    }
    if (symbol.equals(">") || symbol.equals(">=")) {
      return apply(symbol.replace('>', '<'), right, left);
    }
    boolean shifts = symbol.equals("<<") || symbol.equals(">>");
    boolean unsigned = left.unsigned() || right.unsigned() && !shifts;
    boolean byZero = right.bits() == 0 && (symbol.equals("/") || symbol.equals("%"));
    for (Operator operator : Operator.values()) {
      if (operator.symbol().equals(symbol)) {
        return new Value(
            operator.apply(unsigned ? Scalar.U64 : Scalar.I64, left.bits(), right.bits()),
            unsigned && !operator.compares(),
            left.defined() && right.defined() && !byZero);
      }
    }
    throw new IllegalArgumentException(symbol);
  }

  private Value unary() {
    if (accept("(")) {
      Value inner = choice();
      expect(")");
      return inner;
    }
    Value zero = Value.truth(false, true);
    if (accept("!")) {
      return apply("==", zero, unary());
    } else if (accept("-")) {
      return apply("-", zero, unary());
    } else if (accept("+")) {
      return unary();
    } else if (accept("~")) {
      return apply("^", new Value(-1, false, true), unary());
    }
    Word word = next();
    if (word.type() == IToken.tINTEGER) {
      return integer(word.text());
    } else if (word.type() == IToken.tCHAR && word.image().length == 3) {
      return new Value(word.image()[1], false, true);
    } else if (word.type() == IToken.tIDENTIFIER && !word.text().equals("defined")) {
      return zero;
    }
    throw new IllegalArgumentException(word.text());
  }

  private static Value integer(String text) {
    int end = text.length();
    while ("uUlL".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    int letter = end > 2 && text.charAt(0) == '0' ? Character.toLowerCase(text.charAt(1)) : '0';
    int base = letter == 'x' ? 16 : letter == 'b' ? 2 : text.charAt(0) == '0' ? 8 : 10;
    long bits = Long.parseUnsignedLong(text, base == 16 || base == 2 ? 2 : 0, end, base);
    return new Value(bits, bits < 0 || text.contains("u") || text.contains("U"), true);
  }

  private Word next() {
    if (at == words.size()) {
      throw new IllegalArgumentException("the condition ends early");
    }
    return words.get(at++);
  }

  private void expect(String symbol) {
    if (!accept(symbol)) {
      throw new IllegalArgumentException(symbol);
    }
  }

  private boolean accept(String symbol) {
    boolean found = at < words.size() && words.get(at).text().equals(symbol);
    at += found ? 1 : 0;
    return found;
  }
}
