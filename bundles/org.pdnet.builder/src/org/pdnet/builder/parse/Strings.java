package org.pdnet.builder.parse;

import java.util.List;
import org.eclipse.cdt.core.parser.IToken;

/**
 * Joins adjacent string literals. CDT pastes their text, so that {@code "\1" "2"} is one escape.
 */
final class Strings {
  private Strings() {}

  static Word join(List<Word> pieces) {
    Word widest = pieces.get(0);
    StringBuilder body = new StringBuilder();
    for (Word piece : pieces) {
      if (piece.type() != IToken.tSTRING) {
        widest = piece;
      }
      String text = piece.text();
      int start = text.indexOf('"') + 1;
      if (endsInNumericEscape(body) && Character.digit(text.charAt(start), 16) >= 0) {
        String octal = Integer.toOctalString(text.charAt(start++));
        body.append("\\000", 0, 4 - octal.length()).append(octal);
      }
      body.append(text, start, text.length() - 1);
    }
    String prefix = widest.type() == IToken.tSTRING ? "" : widest.text().substring(0, 1);
    char[] image = body.insert(0, '"').insert(0, prefix).append('"').toString().toCharArray();
    return new Word(
        widest.type(), image, pieces.get(0).offset(), pieces.get(pieces.size() - 1).end());
  }

  /** May say yes too often, which only costs an escape. */
  private static boolean endsInNumericEscape(CharSequence body) {
    int at = body.length() - 1;
    while (at >= 0 && (Character.digit(body.charAt(at), 16) >= 0 || body.charAt(at) == 'x')) {
      at--;
    }
    return at >= 0 && body.charAt(at) == '\\';
  }
}
