package org.pdnet.builder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.lower.Lowering;
import org.pdnet.builder.lower.Watch;
import org.pdnet.builder.observe.Observations;
import org.pdnet.builder.observe.Outline;
import org.pdnet.builder.parse.Branches;
import org.pdnet.builder.parse.Source;
import org.pdnet.builder.parse.Unit;
import org.pdnet.builder.read.Linker;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Function;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.net.Net;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.source.Warning;
import org.pdnet.core.text.NearMiss;

/**
 * Turns C files into a net, in two stages: the files that were read may hold annotations, and the
 * net depends on what those observe. Bad input is a {@link Refusal}.
 */
public final class Builder {
  private final BuildOptions options;
  private final BooleanSupplier cancelled;
  private final List<SourceFile> files = new ArrayList<>();
  private final List<Warning> parserWarnings;
  private final Linker linker;
  private @Nullable Outline outline;

  private Builder(List<Source> sources, BuildOptions options, BooleanSupplier cancelled) {
    this.options = options;
    this.cancelled = cancelled;
    var parsed = org.pdnet.builder.parse.Program.parse(sources, options.dataModel(), cancelled);
    for (Source source : sources) {
      files.add(source.file());
    }
    files.addAll(parsed.headers());
    parserWarnings = parsed.warnings();
    linker = new Linker(parsed.units(), parsed.library(), options.dataModel());
  }

  /**
   * Parses and links the files of one program.
   *
   * @throws CancellationException here or when building, soon after {@code cancelled} says so
   */
  public static Builder read(
      List<Source> sources, BuildOptions options, BooleanSupplier cancelled) {
    return DeepStack.run(() -> new Builder(sources, options, cancelled));
  }

  /** Parses and links files that need no paths or macros. */
  public static Builder read(List<SourceFile> files, BuildOptions options) {
    return read(files.stream().map(Source::of).toList(), options, () -> false);
  }

  /** The user's files and the headers of theirs that were read, the given files first. */
  public List<SourceFile> files() {
    return List.copyOf(files);
  }

  /** The lines of those files that conditionals switch off. */
  public List<Location> skipped() {
    return Branches.skipped(linker.units());
  }

  /** What a formula may name. */
  public Names names() {
    Outline all = outline();
    return new Names(
        all.declared(true),
        all.declared(false),
        all.functions(),
        all.byFunction(true),
        all.byFunction(false));
  }

  /** Builds the net so that these propositions can be resolved. May be called many times. */
  public synchronized Program build(Collection<Proposition> observed) {
    return DeepStack.run(() -> lower(observed));
  }

  private Program lower(Collection<Proposition> observed) {
    Watch watch = new Watch(!observed.isEmpty());
    Lowering lowering = new Lowering(linker, entry(), watch, cancelled);
    Observations observations = new Observations(linker, lowering, watch, this::outline);
    for (Proposition proposition : observed) {
      observations.add(proposition);
    }
    final Net net = lowering.net(options.atomicStatements());
    List<Warning> warnings = new ArrayList<>(parserWarnings);
    warnings.addAll(linker.warnings());
    warnings.addAll(lowering.warnings());
    return new Program(net, warnings, observations, watch);
  }

  private Function entry() {
    for (Unit unit : linker.units()) {
      if (linker.declaredIn(unit).get(options.entry()) instanceof Expression.FunctionName name
          && name.function().isDefined()) {
        return name.function();
      }
    }
    SourceFile first = files.get(0);
    boolean empty = files.size() == 1 && first.text().isBlank();
    throw new Refusal(
        Location.of(first.name(), 1, 1),
        (empty ? "the file is empty, so it" : "the program")
            + " defines no function '"
            + options.entry()
            + "'; pass the file that has it, or start elsewhere with --entry FUNCTION",
        NearMiss.of(options.entry(), outline().functions()));
  }

  private Outline outline() {
    Outline known = outline;
    if (known == null) {
      known = DeepStack.run(() -> new Outline(linker));
      outline = known;
    }
    return known;
  }
}
