package org.pdnet.builder.parse;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.cdt.core.parser.EndOfFileException;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.source.Refusal;

/** Hands tokens to CDT's parser, and stops it when it is cancelled or backtracks without end. */
final class Feed {
  private static final long VISITS = 50_000_000;
  private static final long VISITS_PER_TOKEN = 50;
  private static final List<String> CPP_WORDS =
      List.of("class", "namespace", "template", "using", "std", "public", "private");

  private final List<Word> words;
  private final Positions positions;
  private final BooleanSupplier cancelled;
  private @Nullable IToken last;
  private int handed;
  private long visits;

  Feed(List<Word> words, Positions positions, BooleanSupplier cancelled) {
    this.words = words;
    this.positions = positions;
    this.cancelled = cancelled;
  }

  IToken next() throws EndOfFileException {
    if (handed == words.size()) {
      throw new EndOfFileException(handed == 0 ? 0 : words.get(handed - 1).end());
    }
    IToken token = new Link(words.get(handed++));
    IToken before = last;
    if (before != null) {
      before.setNext(token);
    }
    last = token;
    return token;
  }

  /** The token that the parser has got furthest to. */
  Word furthest() {
    return words.get(Math.max(0, handed - 1));
  }

  /** The parser looks one token ahead, so the furthest one is the first that cannot be C. */
  Refusal syntaxError() {
    for (int at = handed - 1; at >= Math.max(0, handed - 3); at--) {
      if (CPP_WORDS.contains(words.get(at).text())) {
        return positions.refuse(
            words.get(at), "'" + words.get(at).text() + "' is C++: " + Admission.NOT_CPP);
      }
    }
    String text = furthest().text();
    return positions.refuse(
        furthest(), "syntax error at '" + text.substring(0, Math.min(40, text.length())) + "'");
  }

  private void visit() {
    if (++visits % 4096 != 0) {
      return;
    }
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    if (visits > VISITS + VISITS_PER_TOKEN * handed) {
      throw positions.refuse(furthest(), "the code is nested too deeply for the parser's limit");
    }
  }

  @NonNullByDefault({})
  private final class Link implements IToken {
    private final Word word;
    private int type;
    private IToken next;

    Link(Word word) {
      this.word = word;
      type = word.type();
    }

    @Override
    public int getType() {
      return type;
    }

    @Override
    public void setType(int type) {
      this.type = type;
    }

    @Override
    public String getImage() {
      return word.text();
    }

    @Override
    public char[] getCharImage() {
      return word.image();
    }

    @Override
    public int getOffset() {
      return word.offset();
    }

    @Override
    public int getLength() {
      return word.end() - word.offset();
    }

    @Override
    public int getEndOffset() {
      return word.end();
    }

    @Override
    public IToken getNext() {
      visit();
      return next;
    }

    @Override
    public void setNext(IToken next) {
      this.next = next;
    }

    /** Only C++ asks this. */
    @Override
    public boolean isOperator() {
      return false;
    }
  }
}
