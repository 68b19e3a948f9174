package org.pdnet.ui.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchPage;
import org.pdnet.ui.Icon;
import org.pdnet.ui.replay.Replays;
import org.pdnet.ui.run.Results;
import org.pdnet.ui.run.Verifications;
import org.pdnet.ui.slice.Highlight;
import org.pdnet.ui.workspace.Places;

/** What the view's toolbar and context menu offer, for the rows that are selected. */
final class Actions {
  private final IWorkbenchPage page;
  private final Supplier<List<Row>> selection;
  private final Map<Action, BooleanSupplier> enablement = new HashMap<>();
  private final List<Action> onRow;
  private final Action again;
  private final Action stop;
  private final Action remove;

  Actions(IWorkbenchPage page, Supplier<List<Row>> selection) {
    this.page = page;
    this.selection = selection;
    onRow =
        List.of(
            action(
                "Show Counterexample",
                Icon.COUNTEREXAMPLE,
                () -> row().flatMap(Row::trace).isPresent(),
                this::open),
            action(
                "Show Slice",
                Icon.SLICE,
                () -> row().flatMap(Row::question).isPresent(),
                this::slice),
            action(
                "Go to Source",
                Icon.SOURCE,
                () -> row().isPresent(),
                () -> row().ifPresent(this::goToSource)));
    again = action("Run Again", Icon.RERUN, () -> !Row.programs().isEmpty(), this::runAgain);
    stop =
        action(
            "Stop",
            Icon.STOP,
            () -> Results.ALL.entries().stream().anyMatch(it -> it.standing().isBusy()),
            Verifications::stop);
    remove =
        action(
            "Clear All",
            Icon.CLEAR,
            () -> !Row.programs().isEmpty(),
            () -> Verifications.remove(mains(Row.programs())));
  }

  void fill(IContributionManager manager) {
    onRow.forEach(manager::add);
    manager.add(new Separator());
    List.of(again, stop, remove).forEach(manager::add);
  }

  void refresh() {
    enablement.forEach((action, enabled) -> action.setEnabled(enabled.getAsBoolean()));
  }

  /** What a double click does: opens the counterexample, or else the source. */
  void open() {
    row()
        .ifPresent(
            row ->
                row.trace()
                    .ifPresentOrElse(trace -> Replays.open(page, trace), () -> goToSource(row)));
  }

  private void slice() {
    row()
        .ifPresent(
            row ->
                row.question().ifPresent(question -> Highlight.CURRENT.show(row.main(), question)));
  }

  private void goToSource(Row row) {
    Places.reveal(page, row.source(), row.main().getProject());
  }

  private void runAgain() {
    List<Row> rows = selection.get().isEmpty() ? Row.programs() : selection.get();
    Verifications.askAgain(
        page, mains(rows), key -> rows.stream().anyMatch(row -> row.covers(key)));
  }

  private Optional<Row> row() {
    return selection.get().stream().findFirst();
  }

  private static List<IFile> mains(List<Row> rows) {
    return rows.stream().map(Row::main).distinct().toList();
  }

  private Action action(String text, Icon icon, BooleanSupplier enabled, Runnable work) {
    Action action =
        new Action(text, icon.descriptor()) {
          @Override
          public void run() {
            work.run();
          }
        };
    enablement.put(action, enabled);
    return action;
  }
}
