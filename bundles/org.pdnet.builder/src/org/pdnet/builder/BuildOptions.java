package org.pdnet.builder;

import org.pdnet.core.type.DataModel;

/**
 * How to read a program.
 *
 * @param entry the function that the main thread runs
 * @param atomicStatements whether accesses to shared memory leave a statement in one step
 */
public record BuildOptions(DataModel dataModel, String entry, boolean atomicStatements) {
  /** LP64, starting at {@code main}. */
  public static final BuildOptions DEFAULT = new BuildOptions(DataModel.LP64, "main", false);
}
