package org.pdnet.ui.editor;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.pdnet.ui.Plugin;

/** The changes that PDNet makes to a C file, each through its editor so that it can be undone. */
public final class Edits {
  private Edits() {}

  /**
   * Adds an annotation to a file, and saves the file unless it had other unsaved changes.
   *
   * @return false if the file cannot be edited
   */
  public static boolean annotate(IWorkbenchPage page, IFile file, String annotation) {
    try {
      ITextEditor editor = Adapters.adapt(IDE.openEditor(page, file), ITextEditor.class);
      if (editor == null || !mayEdit(editor)) {
        return false;
      }
      final boolean wasSaved = !editor.isDirty();
      IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
      // Only at the end does a new line leave every at(LINE) meaning what it meant.
      String newline = TextUtilities.getDefaultLineDelimiter(document);
      String gap = document.get().endsWith(newline) ? newline : newline + newline;
      int end = document.getLength();
      replace(document, new Region(end, 0), gap + annotation + newline);
      editor.selectAndReveal(end + gap.length(), annotation.length());
      if (wasSaved) {
        page.saveEditor(editor, false);
      }
      return true;
    } catch (PartInitException e) {
      Plugin.log("Cannot open " + file.getFullPath(), e);
      return false;
    }
  }

  /** Asks the editor, which may ask the user about a read-only file. */
  static boolean mayEdit(ITextEditor editor) {
    return editor instanceof ITextEditorExtension2 it
        ? it.validateEditorInputState()
        : editor.isEditable();
  }

  static void replace(IDocument document, IRegion region, String text) {
    try {
      document.replace(region.getOffset(), region.getLength(), text);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("the region is not in the document", e);
    }
  }
}
