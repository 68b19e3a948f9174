package org.pdnet.ui.replay;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.pdnet.core.source.Refusal;
import org.pdnet.ui.Plugin;
import org.pdnet.verifier.ReportJson;
import org.pdnet.verifier.trace.Trace;

/** Saves and opens traces, in jobs. What goes wrong is said in the view. */
final class TraceFiles {
  static final String EXTENSION = ".pdtrace";

  private TraceFiles() {}

  /** The file that a command names in its parameter. */
  static Optional<Path> named(ExecutionEvent event) {
    return path(event.getParameter("file"));
  }

  static Optional<Path> askToOpen(Shell shell) {
    return path(dialog(shell, SWT.OPEN, "Open Counterexample").open());
  }

  static Optional<Path> askToSave(Shell shell, Trace trace, Optional<Path> folder) {
    FileDialog dialog = dialog(shell, SWT.SAVE, "Save Counterexample");
    String name = trace.property().matches("[\\w-]{1,60}") ? trace.property() : "counterexample";
    folder.ifPresent(it -> dialog.setFilterPath(it.toString()));
    dialog.setFileName(name + EXTENSION);
    dialog.setOverwrite(true);
    return path(dialog.open());
  }

  private static FileDialog dialog(Shell shell, int style, String title) {
    FileDialog dialog = new FileDialog(shell, style);
    dialog.setText(title);
    dialog.setFilterNames(new String[] {"Counterexamples and JSON reports", "All files"});
    dialog.setFilterExtensions(new String[] {"*" + EXTENSION + ";*.json", "*"});
    return dialog;
  }

  private static Optional<Path> path(@Nullable String file) {
    return file == null ? Optional.empty() : Optional.of(Path.of(file));
  }

  static void load(CounterexampleView view, Path file) {
    Plugin.job(
            "Opening " + file.getFileName(),
            monitor -> {
              try {
                List<Trace> traces = ReportJson.readTraces(file);
                if (!monitor.isCanceled()) {
                  later(view, () -> pick(view, traces).ifPresent(view::open));
                }
              } catch (Refusal refusal) {
                later(view, () -> view.complain(refusal.getMessage()));
              }
            })
        .schedule();
  }

  static void save(CounterexampleView view, Trace trace, Path file) {
    Plugin.job(
            "Saving " + file.getFileName(),
            monitor -> {
              try {
                ReportJson.save(trace, file);
                var root = ResourcesPlugin.getWorkspace().getRoot();
                for (IFile saved : root.findFilesForLocationURI(file.toUri())) {
                  saved.refreshLocal(IResource.DEPTH_ZERO, monitor);
                }
                later(view, () -> view.tell("Saved " + file));
              } catch (IOException e) {
                later(view, () -> view.complain(file + ": not saved: " + cause(e)));
              } catch (CoreException e) {
                Plugin.log("Cannot refresh " + file, e);
              }
            })
        .schedule();
  }

  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }

  /** A report may hold several counterexamples. */
  private static Optional<Trace> pick(CounterexampleView view, List<Trace> traces) {
    if (traces.size() == 1) {
      return Optional.of(traces.get(0));
    }
    var labels = LabelProvider.createTextProvider(trace -> ((Trace) trace).property());
    var dialog = new ElementListSelectionDialog(view.getSite().getShell(), labels);
    dialog.setTitle("Open Counterexample");
    dialog.setMessage("This report has several counterexamples. Replay the one for:");
    dialog.setHelpAvailable(false);
    dialog.setElements(traces.toArray());
    return dialog.open() == Window.OK && !view.isDisposed()
        ? Optional.of((Trace) dialog.getFirstResult())
        : Optional.empty();
  }

  private static void later(CounterexampleView view, Runnable action) {
    Plugin.onUiThread(
        () -> {
          if (!view.isDisposed()) {
            action.run();
          }
        });
  }
}
