package org.pdnet.builder.parse;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.core.parser.util.CharArrayMap;
import org.eclipse.cdt.internal.core.parser.scanner.CPreprocessor;
import org.eclipse.cdt.internal.core.parser.scanner.Lexer.LexerOptions;
import org.eclipse.cdt.internal.core.parser.scanner.MacroDefinitionParser;
import org.eclipse.cdt.internal.core.parser.scanner.ObjectStyleMacro;
import org.eclipse.cdt.internal.core.parser.scanner.TokenList;
import org.eclipse.cdt.internal.core.parser.scanner.TokenWithImage;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Limits the characters that the macros of one unit make. Counting tokens is not enough, since
 * {@code ##} and {@code #} can double the length of one.
 *
 * <p>CDT has no hook inside an expansion. So a macro's body gets a {@link Probe} as its first token
 * when CDT looks the macro up, and the probe measures the replacement when CDT rescans it.
 */
final class MacroMeter {
  /** A shorter body without parameters is limited well enough by the count of tokens. */
  private static final int LONG_BODY = 256;

  private long inUnit;
  private long inUse;
  private long longestToken = 1;
  private long longestReplacement;

  /** Unwinds CDT's expander. The reason names the limit. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;

    private Exceeded(String reason) {
      super(reason);
      this.reason = reason;
    }

    String reason() {
      return reason;
    }
  }

  /** Measures what a preprocessor expands from now on. */
  @NonNullByDefault({})
  void watch(CPreprocessor preprocessor) {
    try {
      Object macros = field(CPreprocessor.class, "fMacroDictionary").get(preprocessor);
      Object parser = field(CPreprocessor.class, "fMacroDefinitionParser").get(preprocessor);
      Object options = field(CPreprocessor.class, "fLexOptions").get(preprocessor);
      Field map = field(CharArrayMap.class, "map");
      Dictionary dictionary =
          new Dictionary((MacroDefinitionParser) parser, (LexerOptions) options);
      dictionary.putAll((Map<?, ?>) map.get(macros));
      map.set(macros, dictionary);
    } catch (ReflectiveOperationException | ClassCastException expected) {
      // A CDT with other fields still reads C, and the heap then bounds a token's length.
    }
  }

  /** Begins the count for the next use of a macro. */
  void nextUse() {
    inUse = 0;
    longestToken = 1;
    longestReplacement = 0;
  }

  @NonNullByDefault({})
  private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  /** Counts the tokens from this one to the end of a replacement. */
  @NonNullByDefault({})
  private void count(IToken first) {
    long characters = 0;
    for (IToken token = first;
        token != null && token.getType() != CPreprocessor.tSCOPE_MARKER;
        token = token.getNext()) {
      int length = token.getCharImage().length;
      longestToken = Math.max(longestToken, length);
      characters += length;
    }
    longestReplacement = Math.max(longestReplacement, characters);
    inUse += characters;
    inUnit += characters;
    checkUse(inUse);
    checkUnit(inUnit);
  }

  private static void checkUnit(long characters) {
    if (characters > InputLimits.MACRO_CHARACTERS) {
      throw new Exceeded(
          "macros make too much text in this file; the limit is "
              + InputLimits.MACRO_CHARACTERS
              + " characters");
    }
  }

  private static void checkUse(long characters) {
    if (characters > InputLimits.EXPANSION_CHARACTERS) {
      throw new Exceeded(
          "a macro's expansion is too long; the limit is "
              + InputLimits.EXPANSION_CHARACTERS
              + " characters");
    }
  }

  /** CDT's macros by name. It looks one up just before it replaces it. */
  @NonNullByDefault({})
  private final class Dictionary extends HashMap<Object, Object> {
    private static final long serialVersionUID = 1;

    private final transient MacroDefinitionParser parser;
    private final transient LexerOptions options;

    Dictionary(MacroDefinitionParser parser, LexerOptions options) {
      this.parser = parser;
      this.options = options;
    }

    @Override
    public Object get(Object name) {
      Object found = super.get(name);
      if (found instanceof ObjectStyleMacro macro
          && (macro.isFunctionStyle()
              || macro.getExpansionEndOffset() - macro.getExpansionOffset() > LONG_BODY)) {
        TokenList body = macro.getTokens(parser, options, null);
        if (!(body.first() instanceof Probe)) {
          body.prepend(new Probe(body));
        }
        ((Probe) body.first()).anticipate();
      }
      return found;
    }
  }

  /**
   * Poses as an identifier, so that CDT asks for its spelling, and then turns into CDT's mark for
   * "no space here", which leaves no trace in the output or in a string made by {@code #}.
   */
  @NonNullByDefault({})
  private final class Probe extends TokenWithImage {
    /** How often the body's {@code ##} copy an operand. Each copies its whole chain again. */
    private long copies;

    private long strings;

    Probe(TokenList body) {
      super(IToken.tIDENTIFIER, null, 0, 0, new char[0]);
      int chain = 0;
      boolean afterPaste = false;
      for (IToken token = body.first(); token != null; token = token.getNext()) {
        boolean pastes = token.getType() == IToken.tPOUNDPOUND;
        if (pastes) {
          copies += ++chain;
        } else if (token.getType() == IToken.tPOUND) {
          strings++;
        } else if (!afterPaste) {
          chain = 0;
        }
        afterPaste = pastes;
      }
    }

    /** One replacement with many operators could fill the heap before it can be measured. */
    void anticipate() {
      checkUse(copies * longestToken);
      checkUnit(strings * longestReplacement);
    }

    @Override
    public char[] getCharImage() {
      if (getType() == IToken.tIDENTIFIER) {
        setType(CPreprocessor.tNOSPACE);
        count(getNext());
      }
      return super.getCharImage();
    }
  }
}
