package org.pdnet.core.ltl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pdnet.core.ltl.Proposition.Value;
import org.pdnet.core.ltl.Token.Kind;
import org.pdnet.core.source.Location;

/**
 * Finds where a C expression in a formula ends, and makes a proposition of it. Its grammar and its
 * names are left to the C front end, which alone knows the program's types and macros.
 */
final class ValueParser {
  private static final Set<String> PREFIX = Set.of("-", "+", "~", "!", "*", "&", "sizeof");
  private static final Set<String> ORDERINGS = Set.of("<", "<=", ">", ">=");
  private static final Set<String> OTHER_SIGNS =
      Set.of("(", ")", "[", "]", "&&", "||", "!", "~", "?", ":", ".", ",", "->", "true", "false");

  private final Tokens tokens;

  ValueParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Whether a token after an operand carries a C expression on. */
  static boolean continues(Token token) {
    return token.isArithmetic() || token.is("[") || token.is(".") || token.is("::");
  }

  /** Whether a token after a closing bracket shows that the bracket was a cast. */
  static boolean followsCast(Token token) {
    return token.kind() == Kind.LITERAL
        || token.kind() == Kind.NAME && !token.isReserved()
        || token.is("(")
        || token.is("~")
        || token.is("!");
  }

  /** Reads an expression that runs up to the next operator of LTL. */
  Value bare() {
    final int from = tokens.position();
    boolean ordered = false;
    skipOperand();
    while (tokens.peek().isArithmetic()) {
      Token operator = tokens.next();
      if (ORDERINGS.contains(operator.text())) {
        if (ordered) {
          throw tokens.refuse(operator, "C does not chain comparisons: write a < b && b < c");
        }
        ordered = true;
      } else if (operator.is("==") || operator.is("!=") || "&|^".contains(operator.text())) {
        ordered = false;
      }
      Token next = tokens.peek();
      if ((operator.is("&") || operator.is("|")) && (next.isReserved() || isModal(next))) {
        throw tokens.suggest(
            operator, operator.shown() + " works on bits", operator.text().repeat(2));
      }
      skipOperand();
    }
    return value(from, tokens.position(), false);
  }

  /** Reads the expression in the bracket that comes next, where every sign is C's. */
  Value quoted() {
    int open = tokens.position();
    int close = tokens.closer(open);
    if (close == open + 1) {
      throw tokens.unexpected(tokens.get(close), "a C expression");
    }
    tokens.moveTo(close + 1);
    return value(open + 1, close, true);
  }

  /** Whether the bracket at this index holds nothing but words and stars, as a type does. */
  boolean mayBeType(int open) {
    for (int i = open + 1; i < tokens.closer(open); i++) {
      Token token = tokens.get(i);
      if (token.kind() == Kind.NAME ? token.isReserved() : !token.is("*")) {
        return false;
      }
    }
    return tokens.get(open + 1).kind() == Kind.NAME;
  }

  private void skipOperand() {
    while (true) {
      int here = tokens.position();
      Token token = tokens.next();
      if (token.is("(")) {
        tokens.moveTo(tokens.closer(here) + 1);
        if (!mayBeType(here) || !followsCast(tokens.peek())) {
          break;
        }
      } else if (token.isReserved()) {
        throw tokens.reserved(token);
      } else if (!PREFIX.contains(token.text())) {
        if (token.kind() != Kind.NAME && token.kind() != Kind.LITERAL) {
          throw tokens.unexpected(token, "a value");
        }
        break;
      }
    }
    skipSuffixes();
  }

  private void skipSuffixes() {
    while (true) {
      if (tokens.peek().is("[") || tokens.peek().is("(")) {
        tokens.moveTo(tokens.closer(tokens.position()) + 1);
      } else if (tokens.accept(".") || tokens.accept("::")) {
        if (tokens.peek().kind() != Kind.NAME) {
          throw tokens.unexpected(tokens.peek(), "a name");
        }
        tokens.next();
      } else {
        return;
      }
    }
  }

  private Value value(int from, int to, boolean quoted) {
    StringBuilder expression = new StringBuilder();
    List<Local> locals = new ArrayList<>();
    Map<String, Location> names = new HashMap<>();
    for (int i = from; i < to; i++) {
      Token token = tokens.get(i);
      check(i, to, quoted);
      // One blank between all tokens, so that x==1 and x == 1 are the same proposition.
      expression.append(i > from && !isLiteralPrefix(i - 1) ? " " : "");
      if (token.kind() == Kind.NAME && tokens.get(i + 1).is("::")) {
        Local local = local(i, locals);
        names.putIfAbsent(local.alias(), local.location());
        expression.append(local.alias());
        i += 2;
      } else {
        if (token.kind() == Kind.NAME) {
          names.putIfAbsent(token.text(), tokens.locate(token));
        }
        expression.append(token.text());
      }
    }
    return new Value(
        tokens.text(from, to),
        expression.toString(),
        List.copyOf(locals),
        Map.copyOf(names),
        tokens.locate(from, to));
  }

  private boolean isLiteralPrefix(int index) {
    return tokens.get(index).kind() == Kind.NAME
        && tokens.get(index + 1).kind() == Kind.LITERAL
        && !tokens.isSpaced(index + 1);
  }

  private Local local(int index, List<Local> locals) {
    Token name = tokens.get(index + 2);
    if (name.kind() != Kind.NAME) {
      throw tokens.unexpected(name, "the name of a local variable");
    }
    Local local =
        new Local(
            Local.alias(locals.size()),
            name.text(),
            Optional.of(tokens.get(index).text()),
            0,
            Optional.empty(),
            tokens.locate(index, index + 3));
    if (!locals.contains(local)) {
      locals.add(local);
    }
    return locals.get(locals.indexOf(local));
  }

  private void check(int index, int to, boolean quoted) {
    Token token = tokens.get(index);
    if (token.kind() != Kind.SIGN) {
      return;
    }
    if (token.is("->") && !quoted) {
      throw tokens.refuse(
          token,
          "outside braces '->' is implication; for a member, put the whole comparison in"
              + " braces, as in {p->next == 0}");
    }
    if (isModal(token) || token.is("==>") || token.is("<->")) {
      throw tokens.refuse(token, token.shown() + " cannot stand inside a C expression");
    }
    if (!token.isArithmetic() && !OTHER_SIGNS.contains(token.text())) {
      throw tokens.unexpected(token, "a C expression");
    }
    boolean last = index + 1 == to || tokens.get(index + 1).closes();
    boolean endsType = token.is("*") && index + 1 < to;
    if (last && !token.closes() && !token.opens() && !endsType) {
      throw tokens.unexpected(tokens.get(index + 1), "a value");
    }
  }

  private static boolean isModal(Token token) {
    return token.is("[]") || token.is("<>") || token.is("()");
  }
}
