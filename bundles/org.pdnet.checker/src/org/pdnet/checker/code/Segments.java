package org.pdnet.checker.code;

import org.eclipse.jdt.annotation.Nullable;

/** One worker's compiled code. Compiling costs milliseconds, so it waits until code is hot. */
public final class Segments {
  private final Program program;
  private final long threshold;
  private final long[] heat;
  private final @Nullable Segment[] compiled;

  /** Compiles a segment once it was asked for {@code threshold} times. */
  public Segments(Program program, long threshold) {
    this.program = program;
    this.threshold = threshold;
    heat = new long[program.code().length / Segment.LENGTH + 1];
    compiled = new @Nullable Segment[heat.length];
  }

  /** The compiled code around a pure transition, or null if it is to be interpreted. */
  public @Nullable Segment at(int transition) {
    int index = transition / Segment.LENGTH;
    if (heat[index]++ == threshold) {
      compiled[index] = SegmentCompiler.compile(program, index * Segment.LENGTH);
    }
    return compiled[index];
  }
}
