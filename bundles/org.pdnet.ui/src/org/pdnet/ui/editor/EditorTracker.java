package org.pdnet.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pdnet.ui.workspace.Sources;

/** Keeps one {@link OpenFile} for each C file that some editor of some window shows. */
@NonNullByDefault({})
public final class EditorTracker implements IPartListener2, IWindowListener {
  private static final Map<IFile, OpenFile> OPEN = new ConcurrentHashMap<>();

  private EditorTracker() {}

  /** Starts following, with the editors that are open already. */
  public static void follow(IWorkbench workbench) {
    EditorTracker tracker = new EditorTracker();
    workbench.addWindowListener(tracker);
    Arrays.stream(workbench.getWorkbenchWindows()).forEach(tracker::windowOpened);
  }

  /** What is wrong in a file, if that was worked out for this very text. */
  static Faults faults(IFile file, String text) {
    OpenFile open = OPEN.get(file);
    return open == null ? Faults.NONE : open.faultsOf(text);
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    window.getPartService().addPartListener(this);
    survey(null);
  }

  @Override
  public void windowClosed(IWorkbenchWindow window) {
    window.getPartService().removePartListener(this);
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {}

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {}

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    survey(null);
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    survey(null);
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    survey(null);
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    survey(part);
  }

  private static void survey(IWorkbenchPartReference closing) {
    Map<IFile, List<ITextEditor>> editors = new HashMap<>();
    Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Arrays.stream(window.getPages()))
        .flatMap(page -> Arrays.stream(page.getEditorReferences()))
        .filter(reference -> reference != closing)
        .map(reference -> Adapters.adapt(reference.getEditor(false), ITextEditor.class))
        .filter(editor -> editor != null && OpenFile.canShow(editor))
        .forEach(
            editor ->
                Sources.of(editor.getEditorInput())
                    .ifPresent(
                        file ->
                            editors.computeIfAbsent(file, key -> new ArrayList<>()).add(editor)));
    for (IFile file : List.copyOf(OPEN.keySet())) {
      if (!editors.containsKey(file) || !OPEN.get(file).isShownBy(editors.get(file).get(0))) {
        OPEN.remove(file).dispose();
      }
    }
    editors.forEach(
        (file, all) ->
            OPEN.computeIfAbsent(file, key -> new OpenFile(file, all.get(0))).setEditors(all));
  }
}
