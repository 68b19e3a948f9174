package org.pdnet.ui.workspace;

import java.util.stream.IntStream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** The projects that PDNet makes. */
public final class Projects {
  private Projects() {}

  /** This name or, if it is taken, this name with a number. */
  public static String freeName(String wanted) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> number == 1 ? wanted : wanted + number)
        .filter(Projects::isFree)
        .findFirst()
        .orElseThrow();
  }

  /** A folder that a deleted project has left behind is someone's work, and is left alone. */
  public static boolean isFree(String name) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    return !root.getProject(name).exists() && !root.getLocation().append(name).toFile().exists();
  }

  /** Creates and opens an empty project. */
  public static void create(IProject project) throws CoreException {
    project.create(null);
    project.open(null);
    project.setDefaultCharset("UTF-8", null);
  }
}
