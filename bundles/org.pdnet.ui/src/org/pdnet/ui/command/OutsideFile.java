package org.pdnet.ui.command;

import java.net.URI;
import java.util.Optional;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.workspace.Projects;
import org.pdnet.ui.workspace.Sources;

/** A C file that an editor shows from outside the workspace, where nothing can have markers. */
record OutsideFile(IEditorPart editor, IPath location) {
  /** The folder whose files a project links to. */
  private static final QualifiedName ORIGIN = new QualifiedName(Plugin.ID, "origin");

  static Optional<OutsideFile> in(@Nullable IEditorPart editor) {
    if (editor == null
        || !(editor.getEditorInput() instanceof IURIEditorInput input)
        || !Sources.isSource(input.getName())) {
      return Optional.empty();
    }
    URI uri = input.getURI();
    return uri != null && EFS.SCHEME_FILE.equals(uri.getScheme())
        ? Optional.of(new OutsideFile(editor, IPath.fromFile(URIUtil.toFile(uri))))
        : Optional.empty();
  }

  /** Offers to link it into a project, and then executes a command on it there. */
  void adoptFor(String command) {
    IWorkbenchPage page = editor.getSite().getPage();
    IProject project = project();
    String question =
        "PDNet keeps markers and settings in a project. Link %s into the project '%s'?"
                .formatted(location.lastSegment(), project.getName())
            + " The file stays where it is.";
    if (MessageDialog.openConfirm(
            editor.getSite().getShell(),
            "File Outside the Workspace",
            LegacyActionTools.escapeMnemonics(question))
        && page.closeEditor(editor, true)) {
      Plugin.job("Linking " + location.lastSegment(), progress -> link(project, command))
          .schedule();
    }
  }

  /** The files of one folder share a project, so that they can make one program. */
  private IProject project() {
    IPath folder = location.removeLastSegments(1);
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      if (project.isOpen() && folder.toString().equals(origin(project))) {
        return project;
      }
    }
    String name = Projects.freeName(folder.isRoot() ? "outside" : folder.lastSegment());
    return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
  }

  private static @Nullable String origin(IProject project) {
    try {
      return project.getPersistentProperty(ORIGIN);
    } catch (CoreException closed) {
      return null;
    }
  }

  private void link(IProject project, String command) {
    try {
      if (!project.exists()) {
        Projects.create(project);
        project.setPersistentProperty(ORIGIN, location.removeLastSegments(1).toString());
      }
      IFile file = project.getFile(location.lastSegment());
      if (!location.equals(file.getLocation())) {
        file.createLink(location, IResource.NONE, null);
      }
      Plugin.onPage(page -> resume(page, file, command));
    } catch (CoreException e) {
      Plugin.inform("Nothing to Verify", "The file could not be linked: " + e.getMessage());
    }
  }

  private static void resume(IWorkbenchPage page, IFile file, String command) {
    try {
      IDE.openEditor(page, file);
      page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
    } catch (PartInitException | CommandException e) {
      Plugin.log("Cannot go on with " + file.getFullPath(), e);
    }
  }
}
