package org.pdnet.ui.view;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.pdnet.ui.run.Results;

/** Each property with its verdict and figures, and below them the reason of the selected one. */
@NonNullByDefault({})
public final class VerificationView extends ViewPart {
  private static final String WELCOME =
      "Click Verify above a //@ ltl comment, or right-click a C file and choose Verify LTL Property"
          + " or Check Concurrency.";

  private final Runnable refresh = this::refresh;
  private final Runnable refreshFigures = this::refreshFigures;
  private Tally tally;
  private ResultTree tree;
  private SashForm split;
  private Composite below;
  private StyledText details;
  private Actions actions;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    tally = new Tally(parent);
    split = new SashForm(parent, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(split);
    tree = new ResultTree(split);
    below = new Composite(split, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(below);
    GridDataFactory.fillDefaults().applyTo(new Label(below, SWT.SEPARATOR | SWT.HORIZONTAL));
    details = new StyledText(below, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(details);
    details.setMargins(6, 4, 6, 4);
    details.setAlwaysShowScrollBars(false);
    details.setCaret(null);
    details.setData("org.eclipse.e4.ui.css.id", "pdnet-details");
    split.setWeights(7, 3);

    actions = new Actions(getSite().getPage(), tree::selection);
    actions.fill(getViewSite().getActionBars().getToolBarManager());
    MenuManager menu = new MenuManager();
    actions.fill(menu);
    tree.viewer.getTree().setMenu(menu.createContextMenu(tree.viewer.getTree()));
    tree.viewer.addSelectionChangedListener(event -> refreshDetails());
    tree.viewer.addDoubleClickListener(event -> actions.open());

    Results.ALL.changed.listen(refresh);
    Results.ALL.progressed.listen(refreshFigures);
    refresh();
  }

  @Override
  public void setFocus() {
    tree.viewer.getTree().setFocus();
  }

  @Override
  public void dispose() {
    Results.ALL.changed.forget(refresh);
    Results.ALL.progressed.forget(refreshFigures);
    super.dispose();
  }

  private void refresh() {
    final Optional<Row> latest = Results.ALL.takeLatest().map(Row::of);
    tally.refresh();
    tree.refresh();
    split.setMaximizedControl(Row.programs().isEmpty() ? below : null);
    latest.ifPresent(row -> tree.viewer.setSelection(new StructuredSelection(row), true));
    refreshDetails();
  }

  private void refreshFigures() {
    Results.ALL.entries().stream()
        .filter(entry -> entry.progress().isPresent())
        .forEach(entry -> tree.viewer.update(Row.of(entry.key()), null));
    refreshDetails();
  }

  private void refreshDetails() {
    String text =
        tree.selection().stream()
            .findFirst()
            .map(Row::details)
            .orElse(Row.programs().isEmpty() ? WELCOME : "");
    if (!text.equals(details.getText())) {
      details.setText(text);
    }
    actions.refresh();
  }
}
