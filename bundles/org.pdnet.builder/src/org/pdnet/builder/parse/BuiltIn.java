package org.pdnet.builder.parse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.pdnet.core.source.SourceFile;

/** The resources beside this class: headers, models and their tables. */
final class BuiltIn {
  private static final Map<String, String> READ = new ConcurrentHashMap<>();

  private BuiltIn() {}

  static Optional<String> header(String name) {
    return name.endsWith(".h") ? find("include/" + name) : Optional.empty();
  }

  static SourceFile model(String file) {
    return new SourceFile("<library>/" + file, text("models/" + file));
  }

  static String text(String path) {
    return find(path).orElseThrow();
  }

  private static Optional<String> find(String path) {
    if (!READ.containsKey(path)) {
      try (InputStream in = BuiltIn.class.getResourceAsStream(path)) {
        if (in == null) {
          return Optional.empty();
        }
        READ.put(path, new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Optional.of(READ.get(path));
  }
}
