package org.pdnet.verifier.engine;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.text.SourceFiles;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.trace.Source;

/** Reads files as the request says, and remembers what they held. */
final class Texts {
  private final Request request;
  private final Map<String, byte[]> contents = new ConcurrentHashMap<>();

  Texts(Request request) {
    this.request = request;
  }

  SourceFile read(Path path) {
    String name = path.toString();
    Optional<Charset> charset = request.charset(path);
    Optional<String> text = request.text(path);
    if (text.isPresent()) {
      contents.put(name, text.get().getBytes(charset.orElse(StandardCharsets.UTF_8)));
      byte[] utf8 = text.get().getBytes(StandardCharsets.UTF_8);
      return SourceFiles.decode(name, utf8, Optional.of(StandardCharsets.UTF_8));
    }
    byte[] bytes = SourceFiles.bytes(path);
    contents.put(name, bytes);
    return SourceFiles.decode(name, bytes, charset);
  }

  /** A file as it was when it was read, for a trace to tell later whether it has changed. */
  Source source(SourceFile file) {
    byte[] content =
        contents.getOrDefault(file.name(), file.text().getBytes(StandardCharsets.UTF_8));
    return Source.of(file.name(), Path.of(file.name()), content);
  }
}
