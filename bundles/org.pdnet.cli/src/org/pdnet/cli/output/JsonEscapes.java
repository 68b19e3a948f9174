package org.pdnet.cli.output;

import java.io.IOException;
import java.io.Writer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Escapes the invisible characters that JSON allows in strings but that a terminal would obey. A
 * JSON reader gets the same text.
 */
@NonNullByDefault({})
final class JsonEscapes extends Writer {
  private final Writer out;

  JsonEscapes(Writer out) {
    this.out = out;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    int plain = offset;
    for (int i = offset; i < offset + length; i++) {
      char c = text[i];
      if (c > '~' && !Character.isSurrogate(c) && !Terminal.isPrintable(c)) {
        out.write(text, plain, i - plain);
        out.write(String.format("\\u%04x", (int) c));
        plain = i + 1;
      }
    }
    out.write(text, plain, offset + length - plain);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
