package org.pdnet.ui.replay;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens a saved counterexample, by the command or by a double click on its file. */
@NonNullByDefault({})
public final class OpenTrace extends AbstractHandler implements IEditorLauncher {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    TraceFiles.named(event)
        .or(() -> TraceFiles.askToOpen(page.getWorkbenchWindow().getShell()))
        .ifPresent(file -> Replays.open(page, file));
    return null;
  }

  @Override
  public void open(IPath file) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    Replays.open(page, file.toFile().toPath());
  }
}
