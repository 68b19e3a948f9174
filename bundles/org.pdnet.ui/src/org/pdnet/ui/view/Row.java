package org.pdnet.ui.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.ui.Icon;
import org.pdnet.ui.run.Entry;
import org.pdnet.ui.run.Figures;
import org.pdnet.ui.run.Question;
import org.pdnet.ui.run.Results;
import org.pdnet.ui.run.Standing;
import org.pdnet.ui.workspace.Messages;
import org.pdnet.verifier.Progress;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Verdict;
import org.pdnet.verifier.trace.Trace;

/** A line of the view: a program, or one question about it. It reads the results as they are. */
record Row(IFile main, Optional<Question> question) {

  /** The row of an entry's key or of a main file. */
  static Row of(Object keyOrMain) {
    return keyOrMain instanceof Entry.Key key
        ? new Row(key.main(), Optional.of(key.question()))
        : new Row((IFile) keyOrMain, Optional.empty());
  }

  static List<Row> programs() {
    return Results.ALL.sections().stream().map(section -> of(section.target().main())).toList();
  }

  List<Row> children() {
    return question.isPresent()
        ? List.of()
        : Results.ALL.entries(main).stream().map(entry -> of(entry.key())).toList();
  }

  boolean covers(Entry.Key key) {
    return main.equals(key.main()) && question.map(key.question()::equals).orElse(true);
  }

  Optional<Trace> trace() {
    return entry().flatMap(Entry::trace);
  }

  /** Where the property is written, or else the place that its result or refusal speaks of. */
  Location source() {
    return result()
        .flatMap(result -> result.declaration().or(result::location))
        .or(() -> refusal().map(Refusal::location))
        .orElse(Location.of(String.valueOf(main.getLocation())));
  }

  /** A program shows the worst news of its questions, so that folding it hides no violation. */
  Icon icon() {
    if (question.isEmpty() && refusal().isPresent()) {
      return Icon.REFUSED;
    }
    return Results.ALL.entries(main).stream()
        .filter(entry -> covers(entry.key()))
        .map(Entry::standing)
        .min(Comparator.naturalOrder())
        .map(Standing::icon)
        .orElse(Icon.PROGRAM);
  }

  String name() {
    return question.map(Question::claim).orElseGet(this::programName);
  }

  String verdict() {
    return entry()
        .map(entry -> entry.standing().word())
        .orElse(refusal().isPresent() ? "refused" : "");
  }

  String states() {
    return progress()
        .map(Progress::states)
        .or(() -> result().map(Result::states))
        .map(Figures::count)
        .orElse("");
  }

  String time() {
    return result().map(result -> Figures.time(result.millis().total())).orElse("");
  }

  String slice() {
    return result().map(result -> Figures.slice(result.slice())).orElse("");
  }

  /** All that there is to say, in a few sentences. */
  String details() {
    return entry().map(this::details).orElseGet(this::programDetails);
  }

  private String details(Entry entry) {
    String said = result().map(Row::explain).orElse("");
    return switch (entry.standing()) {
      case NOT_RUN ->
          refusal().map(Messages::describe).orElse("The run was stopped before it came to this.");
      case WAITING -> "Waiting for its turn.";
      case RUNNING -> "Running: " + progress().map(Figures::progress).orElse("");
      case OUT_OF_DATE -> "The source or the settings have changed since this result.\n" + said;
      case HOLDS, VIOLATED, UNKNOWN -> said;
    };
  }

  private static String explain(Result result) {
    String formula = result.name().equals(result.property()) ? "" : "\n" + result.property();
    boolean proved = result.verdict() == Verdict.HOLDS;
    return (proved ? "Proved: it holds on every run." : Messages.reason(result)) + formula;
  }

  /** Many programs start in a {@code main.c}; those with a namesake are told apart by path. */
  private String programName() {
    long namesakes =
        programs().stream().filter(it -> it.main.getName().equals(main.getName())).count();
    return namesakes > 1 ? main.getFullPath().makeRelative().toString() : main.getName();
  }

  private String programDetails() {
    List<String> lines = new ArrayList<>();
    refusal().ifPresent(refusal -> lines.add(Messages.describe(refusal)));
    Results.ALL
        .section(main)
        .ifPresent(
            section -> {
              section
                  .warnings()
                  .forEach(
                      it ->
                          lines.add(
                              Messages.describe(it.location()) + ": warning: " + it.message()));
              lines.add(
                  section.target().units().stream()
                      .map(unit -> unit.getFullPath().makeRelative().toString())
                      .collect(Collectors.joining(", ", "Built from ", "")));
            });
    return String.join("\n", lines);
  }

  private Optional<Entry> entry() {
    return question.flatMap(it -> Results.ALL.entry(new Entry.Key(main, it)));
  }

  private Optional<Result> result() {
    return entry().flatMap(Entry::result);
  }

  private Optional<Progress> progress() {
    return entry().flatMap(Entry::progress);
  }

  private Optional<Refusal> refusal() {
    return Results.ALL.section(main).flatMap(Results.Section::refusal);
  }
}
