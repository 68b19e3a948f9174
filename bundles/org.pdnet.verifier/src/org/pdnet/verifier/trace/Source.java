package org.pdnet.verifier.trace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A file that a trace was made from.
 *
 * @param file the name by which the trace's locations know it
 * @param path where it was, as an absolute path
 * @param sha256 the hash of its bytes, or of its UTF-8 form if the text was not read from disk
 */
public record Source(String file, String path, String sha256) {
  /** Describes a file with this content. */
  public static Source of(String file, Path path, byte[] content) {
    return new Source(file, path.toAbsolutePath().normalize().toString(), hash(content));
  }

  /** Tells whether the file is gone or differs from what was verified. */
  public boolean hasChanged() {
    try {
      Path file = Path.of(path);
      return !Files.isRegularFile(file)
          || Files.size(file) > Integer.MAX_VALUE / 8
          || !hash(Files.readAllBytes(file)).equals(sha256);
    } catch (IOException | InvalidPathException e) {
      return true;
    }
  }

  private static String hash(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
