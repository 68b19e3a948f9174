package org.pdnet.ui.replay;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.JFaceTextUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.ITextEditor;

/** Scrolls an editor as little as it can. Its own way is to centre one line, whatever is lost. */
final class Viewport {
  private Viewport() {}

  /** Puts the caret on the first of some lines, counted from 0, and shows all that fit with it. */
  static void show(ITextEditor editor, List<Integer> lines) throws BadLocationException {
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    int caret = document.getLineOffset(lines.get(0));
    if (editor.getAdapter(ITextOperationTarget.class) instanceof ITextViewer viewer) {
      int before = viewer.getTextWidget().getTopPixel();
      editor.selectAndReveal(caret, 0);
      scroll(
          viewer.getTextWidget(),
          before,
          lines.stream()
              .filter(line -> line >= 0 && line < document.getNumberOfLines())
              .map(line -> JFaceTextUtil.modelLineToWidgetLine(viewer, line))
              .filter(line -> line >= 0)
              .toList());
    } else {
      editor.selectAndReveal(caret, 0);
    }
  }

  private static void scroll(StyledText text, int before, List<Integer> lines) {
    int margin = text.getLineHeight();
    int height = text.getClientArea().height;
    int now = text.getTopPixel();
    int from = Integer.MAX_VALUE;
    int to = Integer.MIN_VALUE;
    for (int line : lines) {
      int wideFrom = Math.min(from, now + text.getLinePixel(line) - margin);
      int wideTo = Math.max(to, now + text.getLinePixel(line + 1) + margin);
      if (wideTo - wideFrom <= height) {
        from = wideFrom;
        to = wideTo;
      }
    }
    if (from < to) {
      int wish = Math.abs(now - before) < height ? before : now;
      text.setTopPixel(Math.max(0, Math.min(from, Math.max(wish, to - height))));
      // Unless its scroll bar tells it, the viewer draws no links on the lines that came in.
      text.getVerticalBar().notifyListeners(SWT.Selection, new Event());
    }
  }
}
