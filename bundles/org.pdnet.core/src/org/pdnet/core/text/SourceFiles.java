package org.pdnet.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;

/** Reads files as people save them: in any common encoding, and with any line ends. */
public final class SourceFiles {
  /** The size of the largest file that is read. */
  public static final int MAX_BYTES = 32 << 20;

  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char DOS_END_OF_FILE = 0x1A;

  private SourceFiles() {}

  /** Reads a file and works out its encoding. */
  public static SourceFile read(Path path) {
    return read(path, Optional.empty());
  }

  /** Reads a file, in the given encoding if there is one. */
  public static SourceFile read(Path path, Optional<Charset> charset) {
    return decode(path.toString(), bytes(path), charset);
  }

  /** One path for all the ways to name a file, since a build may see it through a link. */
  public static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }

  /** Reads a file's bytes, but at most one more than can be decoded. */
  public static byte[] bytes(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new Refusal(Location.of(name), "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(MAX_BYTES + 1);
    } catch (NoSuchFileException e) {
      throw new Refusal(Location.of(name), "no such file");
    } catch (AccessDeniedException e) {
      throw new Refusal(Location.of(name), "no permission to read the file");
    } catch (IOException e) {
      throw new Refusal(Location.of(name), "cannot read the file: " + e.getMessage());
    }
  }

  /** Decodes a file's bytes. A byte-order mark decides, and then the given encoding. */
  public static SourceFile decode(String name, byte[] bytes, Optional<Charset> charset) {
    if (bytes.length > MAX_BYTES) {
      throw new Refusal(
          Location.of(name), "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
    }
    String text = new String(bytes, Encodings.of(bytes, charset));
    int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    int end = text.length();
    if (end > start && text.charAt(end - 1) == DOS_END_OF_FILE) {
      end--;
    }
    SourceFile file = new SourceFile(name, text.substring(start, end));
    refuseBinary(file);
    return file;
  }

  private static void refuseBinary(SourceFile file) {
    String text = file.text();
    int zero = text.indexOf(0);
    if (zero >= 0) {
      boolean wide = zero < 2 && text.indexOf(0, zero + 1) == zero + 2;
      throw new Refusal(
          Excerpt.of(file).locate(zero, zero + 1),
          "this is a binary file, not text: it has a zero byte"
              + (wide ? " (UTF-16 needs a byte-order mark)" : ""));
    }
    int sample = Math.min(text.length(), 4096);
    int controls = 0;
    for (int i = 0; i < sample; i++) {
      if (text.charAt(i) < ' ' && !Character.isWhitespace(text.charAt(i))) {
        controls++;
      }
    }
    if (controls > 8 && controls > sample / 20) {
      throw new Refusal(
          Location.of(file.name(), 1, 1),
          "this is a binary file, not text: it is full of control characters");
    }
  }
}
