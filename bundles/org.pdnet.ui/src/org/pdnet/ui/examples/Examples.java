package org.pdnet.ui.examples;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.workspace.Projects;

/** Makes a project with a race, a deadlock and a starvation to try. */
public final class Examples {
  private static final String NAME = "examples";
  private static final List<String> FILES = List.of("race.c", "deadlock.c", "starvation.c");

  private Examples() {}

  /** A name for the project that nothing in the workspace has yet. */
  public static String freeName() {
    return Projects.freeName(NAME);
  }

  /** Makes the project in a job, and opens its first file. */
  public static void create(String name) {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    Job job =
        Plugin.job(
            "Creating the PDNet examples",
            progress -> {
              try {
                fill(project);
                Plugin.onPage(page -> open(page, project.getFile(FILES.get(0))));
              } catch (CoreException | IOException e) {
                Plugin.inform("No Examples", "The project could not be created: " + e.getMessage());
              }
            });
    job.setRule(project.getWorkspace().getRoot());
    job.schedule();
  }

  private static void fill(IProject project) throws CoreException, IOException {
    Projects.create(project);
    for (String name : FILES) {
      try (InputStream text =
          Platform.getBundle(Plugin.ID).getEntry("examples/" + name).openStream()) {
        project.getFile(name).create(text, false, null);
      }
    }
  }

  private static void open(IWorkbenchPage page, IFile file) {
    try {
      BasicNewResourceWizard.selectAndReveal(file, page.getWorkbenchWindow());
      IDE.openEditor(page, file);
    } catch (PartInitException e) {
      Plugin.log("Cannot open " + file.getFullPath(), e);
    }
  }
}
