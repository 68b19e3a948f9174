package org.pdnet.ui.replay;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pdnet.core.source.Location;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.replay.model.Mark;
import org.pdnet.ui.replay.model.Scene;

/** Makes a page's text editors follow the replay. */
final class Editors {
  private final IWorkbenchPage page;
  private final List<EditorMarks> marked = new ArrayList<>();
  private final IPropertyListener dirtiness;

  /** Calls {@code edited} when a file of the trace gains or loses unsaved changes. */
  Editors(IWorkbenchPage page, Runnable edited) {
    this.page = page;
    dirtiness =
        (editor, property) -> {
          if (property == IEditorPart.PROP_DIRTY) {
            edited.run();
          }
        };
  }

  /** Marks every thread's line in the editors that are loaded. */
  void mark(Scene scene, Whereabouts sources) {
    clear();
    List<Mark> marks = scene.marks();
    for (ITextEditor editor : loaded()) {
      if (sources.paths().values().stream().anyMatch(path -> shows(editor, path))) {
        editor.addPropertyListener(dirtiness);
      }
      List<Mark> own =
          marks.stream()
              .filter(
                  m -> sources.path(m.location().file()).filter(p -> shows(editor, p)).isPresent())
              .toList();
      if (!own.isEmpty()) {
        EditorMarks.add(editor, own, scene.replay()).ifPresent(marked::add);
      }
    }
  }

  void clear() {
    marked.forEach(EditorMarks::remove);
    marked.clear();
  }

  void dispose() {
    clear();
    loaded().forEach(editor -> editor.removePropertyListener(dirtiness));
  }

  /** The names of those of the files that have unsaved changes. */
  List<String> unsaved(Whereabouts sources) {
    return loaded().stream()
        .filter(e -> e.isDirty() && sources.paths().values().stream().anyMatch(p -> shows(e, p)))
        .map(editor -> editor.getEditorInput().getName())
        .distinct()
        .toList();
  }

  /** Brings the first line into view, with those that fit, and leaves the keyboard where it is. */
  void reveal(Path file, List<Location> lines) {
    if (page.isPageZoomed() && !(page.getActivePart() instanceof IEditorPart)) {
      return; // The editor would pop up over the maximised view, and take the keyboard.
    }
    try {
      ITextEditor editor = Adapters.adapt(open(file), ITextEditor.class);
      if (editor != null) {
        String name = lines.get(0).file();
        Viewport.show(
            editor,
            lines.stream().filter(at -> at.file().equals(name)).map(at -> at.line() - 1).toList());
      }
    } catch (BadLocationException expected) {
      // The file has become shorter, which the view warns of.
    } catch (PartInitException e) {
      Plugin.log("Cannot open " + file, e);
    }
  }

  private IEditorPart open(Path file) throws PartInitException {
    Optional<ITextEditor> open = loaded().stream().filter(e -> shows(e, file)).findFirst();
    if (open.isPresent()) {
      page.bringToTop(open.get());
      return open.get();
    }
    IEditorInput input = new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(file.toUri()));
    for (IFile found :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
      if (found.isAccessible()) {
        input = new FileEditorInput(found);
      }
    }
    // A trace may come from anywhere, so the names in it must never start an outside program.
    IEditorDescriptor editor = IDE.getEditorDescriptor(input.getName(), true, false);
    String id = editor.isInternal() ? editor.getId() : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
    return page.openEditor(input, id, false);
  }

  private List<ITextEditor> loaded() {
    List<ITextEditor> editors = new ArrayList<>();
    for (IEditorReference reference : page.getEditorReferences()) {
      ITextEditor editor = Adapters.adapt(reference.getEditor(false), ITextEditor.class);
      if (editor != null) {
        editors.add(editor);
      }
    }
    return editors;
  }

  private static boolean shows(ITextEditor editor, Path file) {
    URI uri = editor.getEditorInput() instanceof IURIEditorInput input ? input.getURI() : null;
    return uri != null
        && EFS.SCHEME_FILE.equals(uri.getScheme())
        && URIUtil.toFile(uri).toPath().equals(file);
  }
}
