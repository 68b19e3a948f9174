package org.pdnet.workbench;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Opens the examples in an empty workspace, if the launcher asks for that. */
public final class FirstStart implements IStartup {
  private static final int WIDTH = 1600;
  private static final int HEIGHT = 1000;

  @Override
  public void earlyStartup() {
    if (Boolean.getBoolean("org.pdnet.workbench.examples")
        && ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(FirstStart::openExamples);
    }
  }

  private static void openExamples() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    enlarge(window.getShell());
    try {
      window.getService(IHandlerService.class).executeCommand("org.pdnet.ui.openExamples", null);
    } catch (CommandException e) {
      Platform.getLog(FirstStart.class).error("The examples could not be opened", e);
    }
  }

  /** Eclipse's first window is too small for an editor beside results above a trace. */
  private static void enlarge(Shell shell) {
    Rectangle screen = shell.getMonitor().getClientArea();
    int width = Math.min(WIDTH, screen.width);
    int height = Math.min(HEIGHT, screen.height);
    shell.setBounds(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height);
  }
}
