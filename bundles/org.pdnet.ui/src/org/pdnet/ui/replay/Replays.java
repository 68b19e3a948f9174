package org.pdnet.ui.replay;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.pdnet.ui.Plugin;
import org.pdnet.verifier.trace.Trace;

/** Opens counterexamples. Call it on the UI thread. */
public final class Replays {
  /** The id of the Counterexample view. */
  public static final String VIEW_ID = "org.pdnet.ui.counterexample";

  private Replays() {}

  /** Shows a trace at its violation, and gives the view the keyboard. */
  public static void open(IWorkbenchPage page, Trace trace) {
    view(page, IWorkbenchPage.VIEW_ACTIVATE).ifPresent(view -> view.open(trace));
  }

  /** Reads a saved trace or a JSON report in the background, and shows it. */
  public static void open(IWorkbenchPage page, Path file) {
    view(page, IWorkbenchPage.VIEW_ACTIVATE).ifPresent(view -> TraceFiles.load(view, file));
  }

  /** Shows a trace, but leaves the keyboard and the caret to a user who may be typing. */
  public static void offer(IWorkbenchPage page, Trace trace) {
    view(page, IWorkbenchPage.VIEW_VISIBLE).ifPresent(view -> view.offer(trace));
  }

  /** Closes a counterexample wherever it is shown, as its property has since been proved. */
  public static void withdraw(Trace trace) {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IWorkbenchPage page : window.getPages()) {
        if (page.findView(VIEW_ID) instanceof CounterexampleView view) {
          view.withdraw(trace);
        }
      }
    }
  }

  private static Optional<CounterexampleView> view(IWorkbenchPage page, int mode) {
    try {
      return page.showView(VIEW_ID, null, mode) instanceof CounterexampleView view
          ? Optional.of(view)
          : Optional.empty();
    } catch (PartInitException e) {
      Plugin.log("Cannot show the Counterexample view", e);
      return Optional.empty();
    }
  }
}
