package org.pdnet.builder;

import java.util.Collection;
import java.util.List;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.source.SourceFile;

/**
 * Turns C files into a net, in two stages: the files that were read may hold annotations, and the
 * net depends on what those observe. Bad input is a {@link org.pdnet.core.source.Refusal}.
 */
public final class Builder {
  private final List<SourceFile> sources;

  private Builder(List<SourceFile> sources) {
    this.sources = sources;
  }

  /** Parses the files of one program. */
  public static Builder read(List<SourceFile> sources, BuildOptions options) {
    return new Builder(sources);
  }

  /** The user's files and the headers of theirs that were read, the given files first. */
  public List<SourceFile> files() {
    return sources;
  }

  /** What a formula may name. */
  public Names names() {
    throw new UnsupportedOperationException();
  }

  /** Builds the net so that these propositions can be resolved. May be called many times. */
  public Program build(Collection<Proposition> observed) {
    throw new UnsupportedOperationException();
  }
}
