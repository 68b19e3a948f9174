package org.pdnet.verifier.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pdnet.builder.Builder;
import org.pdnet.builder.Names;
import org.pdnet.core.property.Property;
import org.pdnet.core.run.Goal;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.source.Warning;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.NetFormat;
import org.pdnet.verifier.Program;
import org.pdnet.verifier.Progress;
import org.pdnet.verifier.Report;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Slice;
import org.pdnet.verifier.refine.Refinement;

/** A parsed program, with the net for its request's properties. */
public final class LoadedProgram implements Program {
  private final Request request;
  private final Texts texts;
  private final Builder builder;
  private final Stated stated;
  private final List<Warning> warnings = new ArrayList<>();
  private final Model model;
  private final long buildNanos;

  /** An editor still wants names and slices while one annotation is wrong. */
  private Optional<Refusal> badProperty = Optional.empty();

  private LoadedProgram(Request request, Texts texts, Selection selection, BooleanSupplier stop) {
    final long start = System.nanoTime();
    this.request = request;
    this.texts = texts;
    Sources sources = new Sources(request, texts);
    builder = sources.parse(selection.entry(), stop);
    warnings.addAll(sources.warnings());
    stated = Stated.in(builder);
    model = build(selection);
    warnings.addAll(model.warnings());
    buildNanos = System.nanoTime() - start;
  }

  /** Builds the program; running out of time is a refusal. */
  public static Program load(Request request, Monitor monitor) {
    Clock clock = new Clock(request, monitor, 0);
    Optional<LoadedProgram> program =
        Guard.run(name(request), () -> load(request, new Relay(monitor), clock), clock)
            .flatMap(built -> built);
    if (program.isEmpty()) {
      throw new Refusal(
          Location.of(name(request)),
          Reasons.stopped(request, clock.isCancelled(), Progress.Phase.BUILDING, 0));
    }
    return program.get();
  }

  private static Optional<LoadedProgram> load(Request request, Relay relay, Clock clock) {
    Texts texts = new Texts(request);
    Selection selection = new Selection(request, texts);
    relay.expect(selection.explicit());
    relay.progress(new Progress(Progress.Phase.BUILDING, "", 0, 0, 0, 0));
    AtomicBoolean loading = new AtomicBoolean(true);
    try {
      return Optional.of(
          new LoadedProgram(request, texts, selection, () -> loading.get() && clock.isOver()));
    } catch (CancellationException e) {
      return Optional.empty();
    } finally {
      loading.set(false);
    }
  }

  /** Builds and verifies; running out of time while building leaves every property unknown. */
  public static Report verify(Request request, Monitor monitor) {
    Relay relay = new Relay(monitor);
    Clock clock = new Clock(request, relay, 0);
    return Guard.run(
            name(request),
            () -> load(request, relay, clock).map(program -> program.verifyHere(relay, clock)),
            clock)
        .flatMap(report -> report)
        .orElseGet(() -> relay.close(request, clock.isCancelled()));
  }

  @Override
  public Report verify(Monitor monitor) {
    Relay relay = new Relay(monitor);
    Clock clock = new Clock(request, relay, buildNanos);
    return Guard.run(name(request), () -> verifyHere(relay, clock), clock)
        .orElseGet(() -> relay.close(request, clock.isCancelled()));
  }

  @Override
  public List<SourceFile> sources() {
    return builder.files();
  }

  @Override
  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public List<Property> annotations() {
    return List.copyOf(stated.properties());
  }

  @Override
  public List<Property> properties() {
    if (badProperty.isPresent()) {
      throw badProperty.get();
    }
    return model.questions().stream().map(Model.Question::property).toList();
  }

  @Override
  public synchronized List<Name> names() {
    Names names = Guard.run(name(request), builder::names);
    Set<Name> all = new TreeSet<>(Comparator.comparing(Name::text).thenComparing(Name::kind));
    names.globals().forEach(name -> all.add(new Name(name, Name.Kind.GLOBAL)));
    names.constants().forEach(name -> all.add(new Name(name, Name.Kind.CONSTANT)));
    names.functions().forEach(name -> all.add(new Name(name, Name.Kind.FUNCTION)));
    for (List<String> labels : names.labels().values()) {
      labels.forEach(label -> all.add(new Name(label, Name.Kind.LABEL)));
    }
    names
        .locals()
        .forEach(
            (function, locals) ->
                locals.forEach(
                    local -> all.add(new Name(function + "::" + local, Name.Kind.LOCAL))));
    return List.copyOf(all);
  }

  @Override
  public Property formula(String text) {
    Property property = Guard.run("formula", () -> Property.Ltl.parse("formula", text));
    resolve(property);
    return property;
  }

  @Override
  public synchronized void resolve(Property property) {

    Guard.run(name(request), () -> modelFor(property));
  }

  @Override
  public synchronized Slice slice(Property property) {
    return Guard.run(name(request), () -> sliceHere(modelFor(property)));
  }

  @Override
  public void writeNet(NetFormat format, Appendable out) throws IOException {
    Exports.write(model.net(), id -> true, format, out);
  }

  private Model build(Selection selection) {
    try {
      Location program = Location.of(name(request));
      return Model.build(builder, selection.properties(stated, program, warnings::add));
    } catch (Refusal refusal) {
      badProperty = Optional.of(refusal);
      // If the C itself is at fault, this is refused too.
      return Model.build(builder, List.of());
    }
  }

  /** The request's net if it serves the property, or else a new one. */
  private Model modelFor(Property property) {
    for (Model.Question question : model.questions()) {
      if (question.property().equals(property)) {
        return new Model(model.net(), List.of(question), model.warnings());
      }
    }
    return Model.build(builder, List.of(property));
  }

  private Slice sliceHere(Model single) {
    Goal goal = single.questions().get(0).goal();
    Set<String> files = sources().stream().map(SourceFile::name).collect(Collectors.toSet());
    BooleanSupplier interrupted = Thread.currentThread()::isInterrupted;
    Refinement refinement = new Refinement(single.net());
    return new SourceSlice(
        single.net(), refinement.slice(goal, Decider.rules(request), interrupted), files);
  }

  private Report verifyHere(Monitor monitor, Clock clock) {
    monitor.planned(properties());
    Supplier<List<org.pdnet.verifier.trace.Source>> hashes =
        () -> sources().stream().map(texts::source).toList();
    Agenda agenda = new Agenda(monitor, clock);
    warnings.forEach(agenda::warn);
    Session session =
        new Session(request, new Decider(request, model.net()), monitor, clock, buildNanos, hashes);
    return agenda.run(model.questions().stream().map(q -> new Inquiry(session, q)).toList());
  }

  private static String name(Request request) {
    return request.files().stream()
        .findFirst()
        .or(request::compileCommands)
        .map(Path::toString)
        .orElse("request");
  }
}
