package org.pdnet.builder.parse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.text.SourceFiles;

/**
 * One file, and what a compiler would be told about it. A name that ends in {@code .i} is taken as
 * preprocessed.
 *
 * @param includePaths searched before the built-in headers
 * @param quotePaths searched before those, but only for a name in quotes
 * @param forcedIncludes headers that are read before the file's first line
 * @param macros each name, perhaps with parameters, and its replacement; {@code -DN} is N to "1"
 * @param headerReader gives the text of a header of the user's, which exists
 */
public record Source(
    SourceFile file,
    List<Path> includePaths,
    List<Path> quotePaths,
    List<String> forcedIncludes,
    Map<String, String> macros,
    Function<Path, SourceFile> headerReader) {
  /** A file whose headers are read from the disk. */
  public Source(SourceFile file, List<Path> includePaths, Map<String, String> macros) {
    this(file, includePaths, List.of(), List.of(), macros, SourceFiles::read);
  }

  /** A file that needs no options. */
  public static Source of(SourceFile file) {
    return new Source(file, List.of(), Map.of());
  }

  boolean isPreprocessed() {
    return file.name().endsWith(".i");
  }
}
