package org.pdnet.builder;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pdnet.core.type.DataModel;

/**
 * How to read a program.
 *
 * @param includePaths as a compiler's {@code -I}
 * @param macros as a compiler's {@code -D}, from each name to its replacement
 * @param atomicStatements whether accesses to shared memory leave a statement in one step
 */
public record BuildOptions(
    DataModel dataModel,
    List<Path> includePaths,
    Map<String, String> macros,
    boolean atomicStatements) {

  /** LP64, with no paths and no macros. */
  public static final BuildOptions DEFAULT =
      new BuildOptions(DataModel.LP64, List.of(), Map.of(), false);
}
