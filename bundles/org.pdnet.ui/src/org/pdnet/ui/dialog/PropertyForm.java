package org.pdnet.ui.dialog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.pdnet.core.notation.Annotations;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Refusal;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.run.Question;
import org.pdnet.ui.workspace.Linker;
import org.pdnet.ui.workspace.Requests;
import org.pdnet.ui.workspace.Target;
import org.pdnet.verifier.Program;

/** The fields of the dialog. It builds the program in a job, to check and complete names. */
final class PropertyForm {
  private final Runnable changed;
  private final Table offered;
  private final PatternForm pattern;
  private final FormulaField formula;
  private final Label english;
  private final Button write;
  private final Text name;
  private final List<Property> annotations = new ArrayList<>();
  private Optional<Program> program = Optional.empty();
  private List<Program.Name> names = List.of();
  private Optional<Refusal> programFault = Optional.empty();
  private Draft draft = Draft.of("");

  PropertyForm(Composite grid, IFile file, Runnable changed) {
    this.changed = changed;
    Label heading = new Label(grid, SWT.NONE);
    heading.setText("&Annotations and recent formulas:");
    GridDataFactory.swtDefaults().span(2, 1).applyTo(heading);
    offered = table(grid);
    pattern = new PatternForm(grid, () -> names, this::setFormula);
    new Label(grid, SWT.NONE).setText("&Formula:");
    formula = new FormulaField(grid, () -> names, this::check);
    Label readsAs = new Label(grid, SWT.NONE);
    readsAs.setText("Reads as:");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(readsAs);
    english = new Label(grid, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .hint(200, new PixelConverter(grid).convertHeightInCharsToPixels(3))
        .applyTo(english);
    Composite row = new Composite(grid, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
    write = new Button(row, SWT.CHECK);
    write.setText("&Write it into the file as an annotation named:");
    name = new Text(row, SWT.BORDER);
    name.setMessage("optional");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(name);

    write.addListener(SWT.Selection, event -> tell());
    name.addListener(SWT.Modify, event -> tell());
    offered.addListener(SWT.Selection, event -> pick((TableItem) event.item));
    RecentFormulas.all().forEach(text -> offer(offered.getItemCount(), "recent", text));
    Job load = Plugin.job("Reading " + file.getName(), progress -> load(file, progress));
    grid.addListener(SWT.Dispose, event -> load.cancel());
    load.schedule();
  }

  void focus() {
    formula.widget.setFocus();
    tell();
  }

  Draft draft() {
    return draft;
  }

  boolean hasAnnotations() {
    return !annotations.isEmpty();
  }

  /** Why the program could not be built, so that names go unchecked. */
  Optional<Refusal> programFault() {
    return programFault;
  }

  /** What stands in the way of verifying. */
  Optional<String> fault() {
    boolean taken =
        isWritten()
            && annotations.stream().anyMatch(it -> it.name().equals(name.getText().strip()));
    return draft
        .message()
        .or(() -> taken ? Optional.of("An annotation has that name already") : Optional.empty());
  }

  /** The annotation that is to be added to the file. */
  Optional<String> newAnnotation() {
    return draft
        .property()
        .filter(it -> isWritten())
        .map(it -> Annotations.write(name.getText(), it.text()));
  }

  /** The formula, as the annotation that states it if there is one. */
  Optional<Question> question() {
    return draft
        .property()
        .map(
            property ->
                annotation()
                    .<Question>map(it -> new Question.Annotated(it.name()))
                    .orElse(new Question.Typed(property.text())));
  }

  private Optional<Property> annotation() {
    return draft
        .property()
        .flatMap(
            property ->
                annotations.stream().filter(it -> it.text().equals(property.text())).findFirst());
  }

  private boolean isWritten() {
    return write.getSelection() && annotation().isEmpty();
  }

  private void load(IFile file, IProgressMonitor progress) {
    try {
      for (Target target : Linker.targets(List.of(file)).stream().limit(1).toList()) {
        Program built = Requests.loadEdited(target, progress);
        List<Program.Name> known = built.names();
        List<Property> stated = built.annotations();
        whileOpen(() -> loaded(built, known, stated));
      }
    } catch (Refusal refusal) {
      whileOpen(
          () -> {
            programFault = Optional.of(refusal);
            tell();
          });
    }
  }

  private void loaded(Program built, List<Program.Name> known, List<Property> stated) {
    program = Optional.of(built);
    names = known;
    for (Property property : stated) {
      offer(
          annotations.size(),
          property.name().equals(property.text()) ? "annotation" : property.name(),
          property.text());
      annotations.add(property);
    }
    if (hasAnnotations() && formula.text().isEmpty() && !pattern.isInUse()) {
      offered.select(0);
      pick(offered.getItem(0));
      formula.widget.selectAll();
    }
    check();
  }

  private void offer(int index, String origin, String text) {
    new TableItem(offered, SWT.NONE, index).setText(new String[] {origin, text});
  }

  private void pick(@Nullable TableItem item) {
    if (item != null) {
      pattern.reset();
      setFormula(item.getText(1));
    }
  }

  private void setFormula(String text) {
    formula.setText(text);
  }

  private void check() {
    if (Arrays.stream(offered.getSelection())
        .noneMatch(it -> it.getText(1).equals(formula.text()))) {
      offered.deselectAll();
    }
    Draft parsed = Draft.of(formula.text());
    show(parsed);
    program
        .filter(it -> parsed.isGood())
        .ifPresent(
            built -> {
              Job resolve =
                  Plugin.job(
                      "Checking a formula",
                      progress -> {
                        Draft resolved = parsed.resolvedIn(built);
                        whileOpen(() -> show(draft == parsed ? resolved : draft));
                      });
              resolve.setSystem(true);
              resolve.schedule();
            });
  }

  private void show(Draft fresh) {
    draft = fresh;
    formula.underline(draft.fault().map(Refusal::location));
    english.setText(LegacyActionTools.escapeMnemonics(draft.english()));
    english.setToolTipText(english.getText());
    tell();
  }

  private void tell() {
    write.setEnabled(annotation().isEmpty());
    name.setEnabled(isWritten());
    changed.run();
  }

  private void whileOpen(Runnable work) {
    Plugin.onUiThread(
        () -> {
          if (!offered.isDisposed()) {
            work.run();
          }
        });
  }

  private static Table table(Composite grid) {
    Composite holder = new Composite(grid, SWT.NONE);
    TableColumnLayout columns = new TableColumnLayout();
    holder.setLayout(columns);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(640, 150).applyTo(holder);
    Table table = new Table(holder, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    columns.setColumnData(new TableColumn(table, SWT.NONE), new ColumnWeightData(1));
    columns.setColumnData(new TableColumn(table, SWT.NONE), new ColumnWeightData(3));
    return table;
  }
}
