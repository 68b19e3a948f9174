package org.pdnet.builder.parse;

import java.util.List;
import org.eclipse.cdt.core.parser.IToken;

/** A token, with its offsets in CDT's numbering of the whole translation unit. */
record Word(int type, char[] image, int offset, int end) {
  static Word of(IToken token) {
    return new Word(token.getType(), token.getCharImage(), token.getOffset(), token.getEndOffset());
  }

  /** Text that gives these tokens again. */
  static String spell(List<Word> words) {
    StringBuilder text = new StringBuilder();
    for (Word word : words) {
      text.append(word.image).append(' ');
    }
    return text.toString();
  }

  /** Another token in the same place. */
  Word as(int otherType, String text) {
    return new Word(otherType, text.toCharArray(), offset, end);
  }

  String text() {
    return new String(image);
  }

  /** 1 for an opening bracket, -1 for a closing one, and otherwise 0. */
  int nesting() {
    return switch (type) {
      case IToken.tLPAREN, IToken.tLBRACKET, IToken.tLBRACE -> 1;
      case IToken.tRPAREN, IToken.tRBRACKET, IToken.tRBRACE -> -1;
      default -> 0;
    };
  }

  boolean isCharacter() {
    return type == IToken.tCHAR
        || type == IToken.tLCHAR
        || type == IToken.tUTF16CHAR
        || type == IToken.tUTF32CHAR;
  }

  boolean isString() {
    return type == IToken.tSTRING
        || type == IToken.tLSTRING
        || type == IToken.tUTF16STRING
        || type == IToken.tUTF32STRING;
  }
}
