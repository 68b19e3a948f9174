package org.pdnet.ui;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.pdnet.ui.editor.EditorTracker;
import org.pdnet.ui.run.Changes;

/** Starts following editors and saves once the workbench is up, and stops work when it closes. */
public final class Startup implements IStartup, IWorkbenchListener {

  @Override
  public void earlyStartup() {
    Changes.follow();
    Plugin.onUiThread(
        () -> {
          PlatformUI.getWorkbench().addWorkbenchListener(this);
          EditorTracker.follow(PlatformUI.getWorkbench());
        });
  }

  @Override
  public boolean preShutdown(@Nullable IWorkbench workbench, boolean forced) {
    Job.getJobManager().cancel(Plugin.JOBS);
    return true;
  }

  @Override
  public void postShutdown(@Nullable IWorkbench workbench) {
    Changes.stopFollowing();
  }
}
