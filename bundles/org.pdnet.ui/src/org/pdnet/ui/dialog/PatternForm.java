package org.pdnet.ui.dialog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pdnet.core.ltl.FormulaPattern;
import org.pdnet.verifier.Program;

/** Builds a formula from a pattern and its conditions. */
final class PatternForm {
  private static final int MAX_CONDITIONS = 2;

  private final Combo choice;
  private final List<Label> prompts = new ArrayList<>();
  private final List<FormulaField> conditions = new ArrayList<>();
  private final Consumer<String> built;

  /** Adds its rows to a grid of two columns. */
  PatternForm(Composite grid, Supplier<List<Program.Name>> names, Consumer<String> built) {
    this.built = built;
    new Label(grid, SWT.NONE).setText("&Pattern:");
    choice = new Combo(grid, SWT.READ_ONLY);
    choice.add("None: I will write the formula");
    Arrays.stream(FormulaPattern.values()).forEach(pattern -> choice.add(pattern.title()));
    choice.select(0);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(choice);
    for (int index = 0; index < MAX_CONDITIONS; index++) {
      Label prompt = new Label(grid, SWT.NONE);
      GridDataFactory.swtDefaults().applyTo(prompt);
      prompts.add(prompt);
      conditions.add(new FormulaField(grid, names, this::build));
    }
    choice.addListener(
        SWT.Selection,
        event -> {
          arrange();
          build();
          conditions.get(0).widget.setFocus();
        });
    arrange();
  }

  boolean isInUse() {
    return pattern().isPresent();
  }

  /** Goes back to no pattern. */
  void reset() {
    choice.select(0);
    arrange();
  }

  private Optional<FormulaPattern> pattern() {
    return Arrays.stream(FormulaPattern.values())
        .filter(pattern -> pattern.title().equals(choice.getText()))
        .findFirst();
  }

  private void arrange() {
    List<String> wanted = pattern().map(FormulaPattern::prompts).orElse(List.of());
    for (int index = 0; index < MAX_CONDITIONS; index++) {
      boolean shown = index < wanted.size();
      prompts.get(index).setText(shown ? wanted.get(index) + ":" : "");
      for (Control control : List.of(prompts.get(index), conditions.get(index).widget)) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
      }
    }
    choice.getParent().layout(true, true);
  }

  private void build() {
    pattern()
        .ifPresent(
            pattern -> {
              List<String> texts =
                  conditions.stream()
                      .limit(pattern.prompts().size())
                      .map(FormulaField::text)
                      .toList();
              built.accept(texts.stream().anyMatch(String::isBlank) ? "" : pattern.fill(texts));
            });
  }
}
