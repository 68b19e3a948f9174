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

  /** A value is not {@code defined} after a division by zero. That matters only if it is used. */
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

  /** Whether CDT's signed arithmetic, with its few escapes, is sure to give C's value. */
  static boolean isSafeForCdt(List<Word> words) {
    boolean unsigned = false;
    boolean mayWrap = false;
    for (Word word : words) {
      if (word.isCharacter() && word.image().length != 3) {
        return false;
      } else if (word.type() == IToken.tINTEGER) {
        try {
          Value value = integer(word.text());
          unsigned |= value.unsigned();
          mayWrap |= value.bits() < 0;
        } catch (NumberFormatException e) {
          // It is part of a header's name, or CDT will report it.
        }
      }
      mayWrap |= List.of("-", "~", "<<", "*").contains(word.text());
    }
    return !(unsigned && mayWrap);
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
    } else if (word.isCharacter()) {
      return character(word);
    } else if (!word.isString()
        && Character.isJavaIdentifierStart(word.image()[0])
        && !word.text().equals("defined")
        && !word.text().contains(Macros.UNKNOWN)) {
      return accept("(") ? callOfNoMacro() : zero;
    }
    throw new IllegalArgumentException(word.text());
  }

  /** As in {@code defined(__GLIBC__) && __GLIBC_PREREQ(2, 3)}, with other headers than glibc's. */
  private Value callOfNoMacro() {
    for (int depth = 1; depth > 0; ) {
      depth += next().nesting();
    }
    return Value.truth(false, false);
  }

  private static Value character(Word word) {
    if (word.type() == IToken.tCHAR) {
      return new Value(Escapes.character(Escapes.units(word.text(), 1)), false, true);
    }
    List<Long> units = Escapes.units(word.text(), Integer.BYTES);
    if (units.size() != 1) {
      throw new IllegalArgumentException(word.text());
    }
    boolean unsigned = word.type() != IToken.tLCHAR;
    return new Value(unsigned ? units.get(0) : units.get(0).intValue(), unsigned, true);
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
