package org.pdnet.builder.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.source.Warning;
import org.pdnet.core.type.DataModel;

/**
 * The user's files, parsed, and the library that goes with them. No tree holds a problem node.
 * {@link Dialect} says how the C that CDT lacks is spelled in them.
 *
 * @param headers the user's own headers that were read, each once
 */
public record Program(
    List<Unit> units, List<SourceFile> headers, List<Warning> warnings, Library library) {

  /**
   * Parses each source as a translation unit.
   *
   * @throws org.pdnet.core.source.Refusal at the first thing that is not C, or is past a limit
   * @throws java.util.concurrent.CancellationException soon after {@code cancelled} says so
   */
  public static Program parse(List<Source> sources, DataModel model, BooleanSupplier cancelled) {
    List<Unit> units = new ArrayList<>();
    Map<String, SourceFile> headers = new LinkedHashMap<>();
    List<Warning> warnings = new ArrayList<>();
    Set<String> used = new HashSet<>();
    boolean preprocessed = false;
    for (Source source : sources) {
      preprocessed |= source.isPreprocessed();
      ParsedUnit unit = new ParsedUnit(source, model, false, cancelled);
      units.add(unit);
      Reading reading = unit.reading();
      for (SourceFile header : reading.headers()) {
        headers.putIfAbsent(header.name(), header);
      }
      warnings.addAll(reading.warnings());
      used.addAll(reading.survey().used());
    }
    return new Program(
        List.copyOf(units),
        List.copyOf(headers.values()),
        List.copyOf(warnings),
        new Library(model, used, preprocessed, cancelled));
  }
}
