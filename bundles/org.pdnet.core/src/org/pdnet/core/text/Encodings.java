package org.pdnet.core.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * Tells which encoding some bytes are in.
 *
 * <p>Shift-JIS and Windows-1252 must not be confused even in comments. The second byte of a
 * Japanese character may be that of a backslash, which would swallow the next line or a closing
 * quote; and the other way round, an accented letter would swallow a real backslash.
 */
final class Encodings {
  private static final String SHIFT_JIS = "windows-31j";

  private Encodings() {}

  static Charset of(byte[] bytes, Optional<Charset> given) {
    if (at(bytes, 0) == 0xEF && at(bytes, 1) == 0xBB && at(bytes, 2) == 0xBF) {
      return StandardCharsets.UTF_8;
    }
    if (at(bytes, 0) == 0xFF && at(bytes, 1) == 0xFE) {
      return StandardCharsets.UTF_16LE;
    }
    if (at(bytes, 0) == 0xFE && at(bytes, 1) == 0xFF) {
      return StandardCharsets.UTF_16BE;
    }
    if (given.isPresent()) {
      return given.get();
    }
    if (isValid(bytes, StandardCharsets.UTF_8)) {
      return StandardCharsets.UTF_8;
    }
    boolean japanese =
        Charset.isSupported(SHIFT_JIS)
            && isValid(bytes, Charset.forName(SHIFT_JIS))
            && japaneseEvidence(bytes) > 0;
    return Charset.forName(japanese ? SHIFT_JIS : "windows-1252");
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** For bytes that are valid in both encodings: positive if they read better as Japanese. */
  private static long japaneseEvidence(byte[] bytes) {
    long evidence = 0;
    boolean inWord = false;
    for (int i = 0; i < bytes.length; i++) {
      int first = at(bytes, i);
      if (isHalfWidthKana(first)) {
        // Kana come in runs. The same bytes are Western capitals and signs, which stand alone.
        evidence += isHalfWidthKana(at(bytes, i - 1)) ? 2 : -1;
      } else if (first >= 0x80) {
        evidence += pairEvidence(first, at(bytes, i + 1), at(bytes, i + 2), inWord);
        i++;
      }
      inWord = isLetter(first);
    }
    return evidence;
  }

  private static int pairEvidence(int first, int second, int next, boolean inWord) {
    if (second == '\\') {
      if (next == '\n' || next == '\r' || next == ' ' || next >= 0x80) {
        return 4; // Nobody glues such a backslash to an accented letter.
      }
      if (next == 'n' || next == 't' || next == 'r') {
        return -2;
      }
    }
    if (first >= 0xE0) {
      return inWord || second < 0x80 ? -2 : 0; // Rare kanji, or common accented letters.
    }
    if (first >= 0x91 && first <= 0x97 || first == 0x9C || first == 0x9A || first == 0x9E) {
      // Common kanji, or quotes, dashes and a few Western letters.
      return isLetter(second) && (inWord || isLetter(next)) ? -2 : 1;
    }
    return 3; // Kana and common kanji, or bytes that Western text hardly has.
  }

  private static boolean isHalfWidthKana(int value) {
    return value >= 0xA1 && value <= 0xDF;
  }

  private static boolean isLetter(int value) {
    return value < 0x80 && Character.isLetter(value);
  }

  private static int at(byte[] bytes, int index) {
    return index >= 0 && index < bytes.length ? bytes[index] & 0xFF : 0;
  }
}
