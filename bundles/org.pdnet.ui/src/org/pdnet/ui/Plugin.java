package org.pdnet.ui;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** This bundle's name, its log, and its ways on and off the UI thread. */
public final class Plugin {
  /** The bundle's symbolic name. */
  public static final String ID = "org.pdnet.ui";

  /** The family of all of this bundle's jobs. */
  public static final Object JOBS = new Object();

  private Plugin() {}

  /** Logs a fault that is not the user's. */
  public static void log(String message, Throwable cause) {
    Platform.getLog(Plugin.class).error(message, cause);
  }

  /** Runs something on the UI thread soon, unless the workbench is closing. */
  public static void onUiThread(Runnable work) {
    if (PlatformUI.isWorkbenchRunning()) {
      Display display = PlatformUI.getWorkbench().getDisplay();
      if (!display.isDisposed()) {
        display.asyncExec(work);
      }
    }
  }

  /** Runs something on the UI thread soon, with the page that the user last worked in. */
  public static void onPage(Consumer<IWorkbenchPage> work) {
    onUiThread(
        () -> {
          IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
          if (window != null && window.getActivePage() != null) {
            work.accept(window.getActivePage());
          }
        });
  }

  /** Tells the user, from any thread, why a command has done nothing. */
  public static void inform(String title, String message) {
    String text = LegacyActionTools.escapeMnemonics(message);
    onPage(
        page -> MessageDialog.openInformation(page.getWorkbenchWindow().getShell(), title, text));
  }

  /** A job of the family {@link #JOBS} and of any others that are given, yet to be scheduled. */
  public static Job job(String name, Consumer<IProgressMonitor> work, Object... families) {
    return new Job(name) {
      @Override
      protected IStatus run(@Nullable IProgressMonitor given) {
        IProgressMonitor monitor = IProgressMonitor.nullSafe(given);
        work.accept(monitor);
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
      }

      @Override
      public boolean belongsTo(@Nullable Object family) {
        return family == JOBS || Arrays.asList(families).contains(family);
      }
    };
  }
}
