package org.pdnet.builder.parse;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Decodes the text of character constants and string literals. */
public final class Escapes {
  private static final String ESCAPES = "abefnrtvE";
  private static final int[] ESCAPED = {7, 8, 27, 12, 10, 13, 9, 11, 27};

  private Escapes() {}

  /** The value of a character constant without a prefix, from its bytes. */
  public static int character(List<Long> bytes) {
    long value = 0;
    for (long unit : bytes) {
      value = value << Byte.SIZE | unit & 0xff;
    }
    return bytes.size() == 1 ? (byte) value : (int) value;
  }

  /**
   * The code units between the quotes, each of so many bytes.
   *
   * @throws IllegalArgumentException if an escape names no character
   */
  public static List<Long> units(String text, long bytes) {
    List<Long> units = new ArrayList<>();
    int last = text.length() - 1;
    int at = text.indexOf(text.charAt(last)) + 1;
    while (at < last) {
      int point = text.codePointAt(at);
      at += Character.charCount(point);
      if (point != '\\') {
        encode(point, bytes, units);
        continue;
      }
      char kind = text.charAt(at);
      boolean universal = kind == 'u' || kind == 'U';
      int radix = kind == 'x' || universal ? 16 : 8;
      if (radix == 8 && Character.digit(kind, 8) < 0) {
        int index = ESCAPES.indexOf(kind);
        units.add((long) (index < 0 ? kind : ESCAPED[index]));
        at++;
        continue;
      }
      at += radix == 16 ? 1 : 0;
      int end = Math.min(last, at + (radix == 8 ? 3 : kind == 'u' ? 4 : kind == 'U' ? 8 : last));
      long value = 0;
      for (; at < end && Character.digit(text.charAt(at), radix) >= 0; at++) {
        value = value * radix + Character.digit(text.charAt(at), radix);
      }
      if (!universal) {
        units.add(value);
      } else if (value <= Character.MAX_CODE_POINT) {
        encode((int) value, bytes, units);
      } else {
        throw new IllegalArgumentException("this escape names no character");
      }
    }
    return units;
  }

  private static void encode(int point, long bytes, List<Long> units) {
    if (point < 0x80 || bytes == 4) {
      units.add((long) point);
    } else if (bytes == 2) {
      for (char unit : Character.toChars(point)) {
        units.add((long) unit);
      }
    } else {
      for (byte unit : Character.toString(point).getBytes(StandardCharsets.UTF_8)) {
        units.add((long) unit);
      }
    }
  }
}
