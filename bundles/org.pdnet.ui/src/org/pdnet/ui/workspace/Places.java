package org.pdnet.ui.workspace;

import java.io.File;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pdnet.core.source.Location;
import org.pdnet.ui.Plugin;

/** Finds the verifier's locations in the workspace and in documents. */
public final class Places {
  private Places() {}

  /** The file of the workspace that has this path on disk; in the given project if need be. */
  public static Optional<IFile> file(String name, IProject project) {
    File file = new File(name);
    if (!file.isAbsolute()) {
      return Optional.empty();
    }
    IFile[] found =
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toURI().normalize());
    return Arrays.stream(found)
        .filter(IFile::exists)
        .max(Comparator.comparing(it -> it.getProject().equals(project)));
  }

  /** The text at a location; its whole first line if it has no columns. */
  public static Optional<IRegion> region(IDocument document, Location location) {
    try {
      IRegion line = document.getLineInformation(location.line() - 1);
      if (location.column() == 0) {
        return Optional.of(line);
      }
      int start = offset(line, location.column());
      int end =
          offset(
              document.getLineInformation(Math.max(location.line(), location.endLine()) - 1),
              location.endColumn());
      // Something missing at the end of a line is shown on the character before it.
      return Optional.of(
          end > start
              ? new Region(start, end - start)
              : new Region(Math.max(line.getOffset(), start - 1), Math.min(1, line.getLength())));
    } catch (BadLocationException e) {
      return Optional.empty();
    }
  }

  /** Opens the file of a location, if there is such a file, and selects the text there. */
  public static void reveal(IWorkbenchPage page, Location location, IProject project) {
    File onDisk = new File(location.file());
    if (!onDisk.isAbsolute() || !onDisk.isFile()) {
      return;
    }
    try {
      Optional<IFile> file = file(location.file(), project);
      IEditorPart part =
          file.isPresent()
              ? IDE.openEditor(page, file.get())
              : IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().fromLocalFile(onDisk));
      ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
      if (editor != null) {
        region(editor.getDocumentProvider().getDocument(editor.getEditorInput()), location)
            .ifPresent(region -> editor.selectAndReveal(region.getOffset(), region.getLength()));
      }
    } catch (PartInitException e) {
      Plugin.log("Cannot open " + location.file(), e);
    }
  }

  private static int offset(IRegion line, int column) {
    return line.getOffset() + Math.min(Math.max(column - 1, 0), line.getLength());
  }
}
