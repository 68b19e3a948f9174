package org.pdnet.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.cdt.core.dom.ast.gnu.c.GCCLanguage;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.core.parser.OffsetLimitReachedException;
import org.eclipse.cdt.internal.core.parser.scanner.AbstractCharArray;
import org.eclipse.cdt.internal.core.parser.scanner.ILexerLog;
import org.eclipse.cdt.internal.core.parser.scanner.Lexer;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.workbench.Span.Kind;

/** Finds the coloured stretches of a text with CDT's lexer. */
@SuppressWarnings("restriction") // CDT's public scanner preprocesses, and so loses the offsets.
final class Spans implements ILexerLog {
  /** Lexing runs on the UI thread at each key, so a longer text stays plain. */
  private static final int MAX_LENGTH = 1 << 20;

  private static final Pattern PROPERTY = Pattern.compile("/[/*]\\s*@\\s*ltl\\b");
  private static final Set<String> KEYWORDS = keywords();

  private final String text;
  private final List<Span> spans = new ArrayList<>();

  private Spans(String text) {
    this.text = text;
  }

  /** The spans of a text, in order. */
  static List<Span> of(String text) {
    Spans found = new Spans(text);
    if (text.length() <= MAX_LENGTH) {
      try {
        found.lex();
      } catch (OffsetLimitReachedException e) {
        throw new IllegalStateException("only content assist sets a limit", e);
      }
    }
    found.spans.sort(Comparator.comparingInt(Span::start));
    return found.spans;
  }

  @Override
  public void handleComment(boolean block, int start, int end, @Nullable AbstractCharArray input) {
    boolean property = PROPERTY.matcher(text).region(start, end).lookingAt();
    spans.add(new Span(start, end, property ? Kind.PROPERTY : Kind.COMMENT));
  }

  @Override
  public void handleProblem(int problem, char @Nullable [] info, int start, int end) {
    // Text that is being typed is often not C yet.
  }

  private void lex() throws OffsetLimitReachedException {
    Lexer lexer = new Lexer(text.toCharArray(), new Lexer.LexerOptions(), this, null);
    boolean afterPound = false;
    for (IToken token = lexer.nextToken();
        token.getType() != IToken.tEND_OF_INPUT;
        token = lexer.nextToken()) {
      switch (token.getType()) {
        case IToken.tPOUND -> add(token, Kind.DIRECTIVE);
        case IToken.tINTEGER, IToken.tFLOATINGPT -> add(token, Kind.NUMBER);
        case IToken.tSTRING, IToken.tLSTRING, IToken.tCHAR, IToken.tLCHAR ->
            add(token, Kind.STRING);
        case Lexer.tQUOTE_HEADER_NAME, Lexer.tSYSTEM_HEADER_NAME -> add(token, Kind.STRING);
        case IToken.tIDENTIFIER -> {
          if (afterPound) {
            add(token, Kind.DIRECTIVE);
          } else if (KEYWORDS.contains(token.getImage())) {
            add(token, Kind.KEYWORD);
          }
        }
        default -> {}
      }
      lexer.setInsideIncludeDirective(afterPound && token.getImage().equals("include"));
      afterPound = token.getType() == IToken.tPOUND;
    }
  }

  private void add(IToken token, Kind kind) {
    spans.add(new Span(token.getOffset(), token.getEndOffset(), kind));
  }

  private static Set<String> keywords() {
    Set<String> words = new HashSet<>(List.of(GCCLanguage.getDefault().getKeywords()));
    words.addAll(List.of(GCCLanguage.getDefault().getBuiltinTypes()));
    words.addAll(List.of("_Atomic", "_Generic", "_Noreturn", "_Static_assert", "_Thread_local"));
    return words;
  }
}
