package org.pdnet.ui.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.pdnet.ui.Plugin;

/** Gives each test an empty project, and fails it if anything reaches the error log. */
public abstract class WorkbenchCase {
  protected static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";
  protected static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

  protected final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("demo");

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
          logged.add(status);
        }
      };

  /** Starts from an active window that fills the screen. */
  @BeforeEach
  protected void createProject() throws CoreException {
    Platform.addLogListener(listener);
    Shell window = Ui.page().getWorkbenchWindow().getShell();
    window.setBounds(window.getDisplay().getBounds());
    window.forceActive();
    window.notifyListeners(SWT.Activate, new Event()); // Xvfb has no window manager to say so.
    project.create(null);
    project.open(null);
  }

  /** Leaves nothing behind for the next test. */
  @AfterEach
  protected void deleteProjectsAndReadLog() throws Exception {
    try {
      Ui.page().closeAllEditors(false);
      Job.getJobManager().cancel(Plugin.JOBS);
      awaitJobs();
      ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
      InstanceScope.INSTANCE.getNode(Plugin.ID).clear();
      awaitJobs();
    } finally {
      Platform.removeLogListener(listener);
    }
    assertEquals(List.of(), logged, "the error log");
  }

  /** Waits until PDNet has no background work left, and the screen shows its outcome. */
  protected static void awaitJobs() throws Exception {
    Ui.await("PDNet's jobs", () -> Job.getJobManager().find(Plugin.JOBS).length == 0);
    Ui.settle();
  }

  /** Creates a UTF-8 file in the project, or in a folder right under it. */
  protected IFile file(String path, String text) throws CoreException {
    return file(path, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Creates a file with exactly these bytes. */
  protected IFile file(String path, byte[] bytes) throws CoreException {
    IFile file = project.getFile(path);
    if (file.getParent() instanceof IFolder folder && !folder.exists()) {
      folder.create(true, true, null);
    }
    file.create(new ByteArrayInputStream(bytes), true, null);
    return file;
  }

  /** Opens a file in the generic editor. */
  protected static ITextEditor open(IFile file) throws CoreException {
    return open(file, GENERIC_EDITOR);
  }

  /** Opens a file in the editor with this id. */
  protected static ITextEditor open(IFile file, String editorId) throws CoreException {
    ITextEditor editor = (ITextEditor) IDE.openEditor(Ui.page(), file, editorId);
    Ui.settle();
    return editor;
  }

  /** The text in an editor. */
  protected static IDocument document(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  /** Where the caret of the active editor is, as {@code name:line}. */
  protected static String caret() {
    return Ui.page().getActiveEditor() instanceof ITextEditor editor
            && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
        ? editor.getEditorInput().getName() + ":" + (selection.getStartLine() + 1)
        : "no editor";
  }
}
