package org.pdnet.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pdnet.core.notation.Annotation;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.ui.Icon;
import org.pdnet.ui.replay.Replays;
import org.pdnet.ui.run.Entry;
import org.pdnet.ui.run.Question;
import org.pdnet.ui.run.Results;
import org.pdnet.ui.run.Standing;
import org.pdnet.ui.run.Verifications;
import org.pdnet.ui.slice.Highlight;
import org.pdnet.ui.workspace.Branches;
import org.pdnet.ui.workspace.Places;

/** Chooses what is offered above the annotations of one version of a text. */
record Offers(ITextEditor editor, IFile file, IDocument document, String text) {

  /** A label, and what a click on it does. One with an icon tells a result. */
  record Offer(String label, Optional<Icon> icon, Runnable action) {
    Offer(String label, Runnable action) {
      this(label, Optional.empty(), action);
    }
  }

  List<Offer> above(Annotation annotation) {
    if (annotation instanceof Annotation.Invalid invalid) {
      return fault(invalid.refusal());
    }
    Location place = annotation.location();
    Faults faults = EditorTracker.faults(file, text);
    Property property = ((Annotation.Valid) annotation).property();
    if (Branches.isAmong(property, faults.off())) {
      return List.of(
          new Offer(
              "not checked: its #if branch is off",
              Optional.of(Standing.NOT_RUN.icon()),
              () -> select(place)));
    }
    for (Refusal fault : faults.refusals()) {
      if (fault.location().line() >= place.line() && fault.location().line() <= place.endLine()) {
        return fault(fault);
      }
    }
    return question(new Question.Annotated(property.name()));
  }

  private List<Offer> question(Question question) {
    // A header can be part of several programs, and the worst news counts.
    Optional<Entry> entry =
        Results.ALL.about(file, question).stream().min(Comparator.comparing(Entry::standing));
    Standing standing = entry.map(Entry::standing).orElse(Standing.NOT_RUN);
    List<Offer> offers = new ArrayList<>();
    offers.add(
        standing.isBusy()
            ? new Offer("Stop", Verifications::stop)
            : new Offer(
                "Verify", () -> Verifications.ask(page(), List.of(file), List.of(question))));
    if (standing != Standing.NOT_RUN) {
      offers.add(
          new Offer(
              standing.word(),
              Optional.of(standing.icon()),
              () -> entry.ifPresent(it -> Verifications.reveal(page(), it.key()))));
    }
    entry
        .filter(it -> standing == Standing.VIOLATED && it.trace().isPresent())
        .ifPresent(it -> offers.add(new Offer("Counterexample", () -> replay(it))));
    Highlight highlight = Highlight.CURRENT;
    offers.add(
        highlight.in(file).filter(slice -> slice.question().equals(question)).isPresent()
            ? new Offer("Hide slice", highlight::hide)
            : new Offer("Show slice", () -> highlight.show(file, question)));
    return offers;
  }

  private void replay(Entry entry) {
    Verifications.reveal(page(), entry.key());
    entry.trace().ifPresent(trace -> Replays.open(page(), trace));
  }

  private List<Offer> fault(Refusal fault) {
    List<Offer> offers = new ArrayList<>();
    fault
        .suggestion()
        .ifPresent(
            name ->
                offers.add(
                    new Offer("Change to '" + name + "'", () -> replace(fault.location(), name))));
    offers.add(
        new Offer(
            fault.reason().replaceFirst("; did you mean .*", ""),
            Optional.of(Icon.REFUSED),
            () -> select(fault.location())));
    return offers;
  }

  private void select(Location location) {
    Places.region(document, location)
        .ifPresent(it -> editor.selectAndReveal(it.getOffset(), it.getLength()));
  }

  private void replace(Location location, String replacement) {
    Optional<IRegion> region = Places.region(document, location);
    if (region.isPresent() && document.get().equals(text) && Edits.mayEdit(editor)) {
      Edits.replace(document, region.get(), replacement);
    }
  }

  private IWorkbenchPage page() {
    return editor.getSite().getPage();
  }
}
