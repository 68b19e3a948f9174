package org.pdnet.core.source;

/** The decoded text of a file. Its lines end in {@code \n}, whatever they ended in on disk. */
public record SourceFile(String name, String text) {

  /** Turns CRLF and CR into LF, so that an editor's text can be passed as it is. */
  public SourceFile {
    text = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
