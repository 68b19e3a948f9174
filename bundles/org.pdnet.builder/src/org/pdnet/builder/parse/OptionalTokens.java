package org.pdnet.builder.parse;

import java.util.function.Function;
import org.eclipse.cdt.core.dom.ast.IMacroBinding;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.parser.scanner.CPreprocessor;
import org.eclipse.cdt.internal.core.parser.scanner.FunctionStyleMacro;
import org.eclipse.cdt.internal.core.parser.scanner.ObjectStyleMacro;
import org.eclipse.cdt.internal.core.parser.scanner.Token;
import org.eclipse.cdt.internal.core.parser.scanner.TokenList;
import org.eclipse.cdt.internal.core.parser.scanner.TokenWithImage;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * {@code __VA_OPT__(tokens)}, which CDT lacks. A body that has it starts with a {@link Chooser} and
 * a copy of the variable arguments. When CDT rescans the replacement, the chooser sees whether they
 * are empty, and keeps or drops the tokens.
 */
@NonNullByDefault({})
final class OptionalTokens {
  static final String KEYWORD = "__VA_OPT__";

  /** Types of token that CDT does not have, and so copies as they are. */
  private static final int OPEN = -1000;

  private static final int CLOSE = -1001;

  private OptionalTokens() {}

  static void prepare(
      ObjectStyleMacro macro, TokenList body, Function<ObjectStyleMacro, TokenList> bodyOf) {
    if (!(macro instanceof FunctionStyleMacro function)
        || function.hasVarArgs() == FunctionStyleMacro.NO_VAARGS
        || !isUsedIn(macro)) {
      return;
    }
    final boolean supported = markAll(body);
    char[][] parameters = function.getParameterPlaceholderList();
    char[] last = parameters[parameters.length - 1];
    // Only CDT's parser can make a token that stands for a parameter.
    var copy = new FunctionStyleMacro(last, parameters, function.hasVarArgs(), last);
    body.prepend(mark(CLOSE));
    body.prepend(bodyOf.apply(copy));
    body.prepend(mark(OPEN));
    body.prepend(new Chooser(supported));
  }

  static boolean isUsedIn(IMacroBinding macro) {
    return new String(macro.getExpansionImage()).contains(KEYWORD);
  }

  private static Token mark(int type) {
    return new TokenWithImage(type, null, 0, 0, new char[0]);
  }

  /** Turns each keyword and its brackets into two marks. False if one is not plain. */
  private static boolean markAll(TokenList body) {
    boolean afterOperator = false;
    for (Token token = body.first(); token != null; token = next(token)) {
      if (isKeyword(token) && (afterOperator || !markBrackets(token))) {
        return false;
      }
      afterOperator = is(token, IToken.tPOUND) || pastes(token);
    }
    return true;
  }

  private static boolean markBrackets(Token keyword) {
    Token open = next(keyword);
    if (!is(open, IToken.tLPAREN)) {
      return false;
    }
    int depth = 1;
    for (Token last = open, token = next(open); token != null; last = token, token = next(token)) {
      depth += is(token, IToken.tLPAREN) ? 1 : is(token, IToken.tRPAREN) ? -1 : 0;
      if (depth == 0) {
        // CDT takes a gap between two tokens for a space, which '#' would show.
        keyword.setOffset(keyword.getOffset(), next(open).getOffset());
        if (last != open) {
          token.setOffset(last.getEndOffset(), token.getEndOffset());
        }
        keyword.setNext(next(open));
        keyword.setType(OPEN);
        token.setType(CLOSE);
        return !pastes(next(keyword)) && !pastes(last) && !pastes(next(token));
      } else if (isKeyword(token)) {
        return false;
      }
    }
    return false;
  }

  private static boolean isKeyword(Token token) {
    return is(token, IToken.tIDENTIFIER) && token.getImage().equals(KEYWORD);
  }

  private static boolean pastes(Token token) {
    return is(token, IToken.tPOUNDPOUND);
  }

  private static boolean is(Token token, int type) {
    return token != null && token.getType() == type;
  }

  private static Token next(Token token) {
    return (Token) token.getNext();
  }

  /** Poses as an identifier, as {@link MacroMeter.Probe} does, so that CDT asks its spelling. */
  private static final class Chooser extends TokenWithImage {
    private final boolean supported;

    Chooser(boolean supported) {
      super(IToken.tIDENTIFIER, null, 0, 0, new char[0]);
      this.supported = supported;
    }

    @Override
    public char[] getCharImage() {
      if (getType() == IToken.tIDENTIFIER) {
        setType(CPreprocessor.tNOSPACE);
        choose();
      }
      return super.getCharImage();
    }

    private void choose() {
      if (!supported) {
        throw new RefusedExpansion(
            KEYWORD + " needs its brackets, and is not supported in another or beside # or ##");
      }
      boolean keeps = false;
      for (Token token = next(next(this)); !is(token, CLOSE); token = next(token)) {
        keeps |= !is(token, CPreprocessor.tSPACE) && !is(token, CPreprocessor.tNOSPACE);
      }
      erase(next(this), false);
      for (Token token = this; !is(token, CPreprocessor.tSCOPE_MARKER); token = next(token)) {
        if (is(token, OPEN)) {
          erase(token, keeps);
        }
      }
    }

    /** Makes a pair of marks into CDT's "no space here", with or without what is between them. */
    private static void erase(Token open, boolean keeps) {
      Token close = open;
      while (!is(close, CLOSE)) {
        close = next(close);
      }
      open.setType(CPreprocessor.tNOSPACE);
      close.setType(CPreprocessor.tNOSPACE);
      if (!keeps) {
        open.setOffset(open.getOffset(), close.getOffset());
        open.setNext(close);
      }
    }
  }
}
