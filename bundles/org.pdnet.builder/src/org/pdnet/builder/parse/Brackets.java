package org.pdnet.builder.parse;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A list in round brackets, split at its commas.
 *
 * @param end the index after the closing bracket
 */
record Brackets(List<List<Word>> parts, Word closing, int end) {
  static final String TOO_DEEP =
      "brackets are nested deeper than the limit of " + InputLimits.BRACKETS;

  /** The list that follows the token at an index, if one does. */
  static @Nullable Brackets after(List<Word> words, int index) {
    if (index + 1 >= words.size() || words.get(index + 1).type() != IToken.tLPAREN) {
      return null;
    }
    List<List<Word>> parts = new ArrayList<>();
    int start = index + 2;
    int depth = 0;
    for (int at = start; at < words.size(); at++) {
      Word word = words.get(at);
      depth += word.nesting();
      if (depth < 0 || depth == 0 && word.type() == IToken.tCOMMA) {
        parts.add(words.subList(start, at));
        start = at + 1;
      }
      if (depth < 0) {
        return new Brackets(parts, word, at + 1);
      }
    }
    return null;
  }

  /** The index of the first token of a type that is in no brackets, or -1. */
  static int outermost(List<Word> words, int type) {
    int depth = 0;
    for (int at = 0; at < words.size(); at++) {
      depth += words.get(at).nesting();
      if (depth == 0 && words.get(at).type() == type) {
        return at;
      }
    }
    return -1;
  }

  /** Refuses brackets that do not match, or that are nested past the limit. */
  static void check(List<Word> words, Positions positions) {
    List<Word> open = new ArrayList<>();
    for (Word word : words) {
      if (word.nesting() > 0) {
        open.add(word);
        if (open.size() > InputLimits.BRACKETS) {
          throw positions.refuse(word, TOO_DEEP);
        }
      } else if (word.nesting() < 0) {
        if (open.isEmpty()) {
          throw positions.refuse(word, "syntax error: this '" + word.text() + "' closes nothing");
        }
        Word opening = open.remove(open.size() - 1);
        // CDT numbers each closing bracket after its opening one.
        if (opening.type() + 1 != word.type()) {
          throw opening.type() == IToken.tLBRACE
              ? positions.refuse(word, "syntax error: this '" + word.text() + "' closes nothing")
              : unclosed(opening, positions);
        }
      }
    }
    if (!open.isEmpty()) {
      throw unclosed(open.get(open.size() - 1), positions);
    }
  }

  private static RuntimeException unclosed(Word opening, Positions positions) {
    return positions.refuse(opening, "syntax error: this '" + opening.text() + "' is never closed");
  }
}
