package org.pdnet.ui.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.workspace.Sources;

/** What a command is applied to. */
final class Context {
  private Context() {}

  static IWorkbenchPage page(ExecutionEvent event) throws ExecutionException {
    return HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
  }

  /**
   * The selected C files, folders and projects, or else the file of the active editor. If there are
   * none, the user has been told.
   */
  static List<IResource> resources(ExecutionEvent event) {
    List<IResource> resources = new ArrayList<>();
    if (!(HandlerUtil.getActivePart(event) instanceof IEditorPart)) {
      for (Object element : HandlerUtil.getCurrentStructuredSelection(event).toArray()) {
        IResource resource = Adapters.adapt(element, IResource.class);
        if (resource != null
            && resource.isAccessible()
            && resource.getProject() != null
            && (resource instanceof IContainer || Sources.isSource(resource.getName()))) {
          resources.add(resource);
        }
      }
    }
    if (resources.isEmpty()) {
      Sources.of(HandlerUtil.getActiveEditorInput(event)).ifPresent(resources::add);
    }
    if (resources.isEmpty()) {
      OutsideFile.in(HandlerUtil.getActiveEditor(event))
          .ifPresentOrElse(
              file -> file.adoptFor(event.getCommand().getId()),
              () -> Plugin.inform("Nothing to Verify", "Open or select a C file first."));
    }
    return resources;
  }

  /** The file, if that is all there is. */
  static Optional<IFile> single(List<IResource> resources) {
    return resources.size() == 1 && resources.get(0) instanceof IFile file
        ? Optional.of(file)
        : Optional.empty();
  }
}
