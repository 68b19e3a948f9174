package org.pdnet.core.ltl;

import java.util.Optional;
import org.pdnet.core.ltl.Token.Kind;
import org.pdnet.core.source.Location;

/** Reads the propositions about a thread's next step: at, fireable and calls. */
final class EventParser {
  private final Tokens tokens;

  EventParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Reads {@code name(...)}, unless it is the start of a C expression, such as a macro. */
  Optional<Proposition> read() {
    Token name = tokens.peek();
    if (name.is("at") || name.is("fireable")) {
      tokens.moveTo(tokens.position() + 2);
      int from = tokens.position();
      Site site = site();
      Location location = tokens.locate(from, tokens.position());
      close();
      return Optional.of(
          name.is("at")
              ? new Proposition.At(site, location)
              : new Proposition.Fireable(site, location));
    }
    if (tokens.peek(2).is(")") && !ValueParser.continues(tokens.peek(3))) {
      return Optional.of(call());
    }
    if (name.is("call")) {
      tokens.moveTo(tokens.position() + 2);
      Proposition call = call();
      close();
      return Optional.of(call);
    }
    return Optional.empty();
  }

  private Proposition call() {
    Token function = name("the name of a function");
    if (tokens.accept("(")) {
      close();
    }
    return new Proposition.Call(function.text(), tokens.locate(function));
  }

  private Site site() {
    if (tokens.peek().kind() == Kind.LITERAL) {
      Token line = tokens.next();
      if (!line.text().matches("0*[1-9][0-9]{0,8}")) {
        throw tokens.refuse(line, line.shown() + " is not a line number");
      }
      return new Site.Line(Integer.parseInt(line.text()));
    }
    String first = name("a label, function:label or a line number").text();
    if (tokens.accept(":") || tokens.accept("::")) {
      return new Site.Label(Optional.of(first), name("a label").text());
    }
    return new Site.Label(Optional.empty(), first);
  }

  private Token name(String expected) {
    if (tokens.peek().kind() != Kind.NAME) {
      throw tokens.unexpected(tokens.peek(), expected);
    }
    return tokens.next();
  }

  private void close() {
    if (!tokens.accept(")")) {
      throw tokens.unexpected(tokens.peek(), "')'");
    }
  }
}
