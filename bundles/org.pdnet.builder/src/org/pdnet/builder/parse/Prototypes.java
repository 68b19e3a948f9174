package org.pdnet.builder.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/**
 * Drops the library's prototypes that a unit never mentions. They are most of a small program's
 * tokens, and parsing them would be most of its time.
 */
final class Prototypes {
  private final Positions positions;
  private final boolean preprocessed;
  private final Set<String> repeated = new HashSet<>();

  private Prototypes(List<Word> words, Positions positions, boolean preprocessed) {
    this.positions = positions;
    this.preprocessed = preprocessed;
    Set<String> seen = new HashSet<>();
    for (Word word : words) {
      if (word.type() == IToken.tIDENTIFIER && !seen.add(word.text())) {
        repeated.add(word.text());
      }
    }
  }

  static List<Word> withoutUnused(List<Word> words, Positions positions, boolean preprocessed) {
    Prototypes prototypes = new Prototypes(words, positions, preprocessed);
    List<Word> kept = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int at = 0; at < words.size(); at++) {
      depth += words.get(at).nesting();
      if (depth == 0 && words.get(at).type() == IToken.tSEMI) {
        List<Word> declaration = words.subList(start, at + 1);
        if (!prototypes.isUnused(declaration)) {
          kept.addAll(declaration);
        }
        start = at + 1;
      }
    }
    kept.addAll(words.subList(start, words.size()));
    return kept;
  }

  private boolean isUnused(List<Word> declaration) {
    int declarators = 1;
    int functions = 0;
    int depth = 0;
    for (int at = 0; at + 1 < declaration.size(); at++) {
      Word word = declaration.get(at);
      int type = word.type();
      depth += word.nesting();
      if (type == IToken.t_typedef || type == IToken.tLBRACE || type == IToken.tASSIGN) {
        return false;
      } else if (depth == 0 && type == IToken.tCOMMA) {
        declarators++;
      } else if (depth == 0
          && type == IToken.tIDENTIFIER
          && declaration.get(at + 1).type() == IToken.tLPAREN) {
        if (repeated.contains(word.text()) || !isLibrarys(word)) {
          return false;
        }
        functions++;
      }
    }
    return functions == declarators;
  }

  private boolean isLibrarys(Word name) {
    return preprocessed
        ? Catalogue.isStandard(name.text())
        : Headers.isBuiltIn(positions.of(name.offset(), name.end()).path());
  }
}
