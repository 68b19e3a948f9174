package org.pdnet.builder.parse;

import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.parser.scanner.CPreprocessor;
import org.eclipse.cdt.internal.core.parser.scanner.TokenList;
import org.eclipse.cdt.internal.core.parser.scanner.TokenWithImage;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Limits the characters that the macros of one unit make. Counting tokens is not enough, since
 * {@code ##} and {@code #} can double the length of one.
 *
 * <p>{@link MacroLookups} gives a macro's body a {@link Probe} as its first token, which measures
 * the replacement when CDT rescans it.
 */
final class MacroMeter {
  private long inUnit;
  private long inUse;
  private long longestToken = 1;
  private long longestReplacement;

  /** Begins the count for the next use of a macro. */
  void nextUse() {
    inUse = 0;
    longestToken = 1;
    longestReplacement = 0;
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
      throw new RefusedExpansion(
          "macros make too much text in this file; the limit is "
              + InputLimits.MACRO_CHARACTERS
              + " characters");
    }
  }

  private static void checkUse(long characters) {
    if (characters > InputLimits.EXPANSION_CHARACTERS) {
      throw new RefusedExpansion(
          "a macro's expansion is too long; the limit is "
              + InputLimits.EXPANSION_CHARACTERS
              + " characters");
    }
  }

  /**
   * Poses as an identifier, so that CDT asks for its spelling, and then turns into CDT's mark for
   * "no space here", which leaves no trace in the output or in a string made by {@code #}.
   */
  @NonNullByDefault({})
  final class Probe extends TokenWithImage {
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
