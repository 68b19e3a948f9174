package org.pdnet.ui.replay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.JFaceTextUtil;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pdnet.ui.replay.model.Mark;
import org.pdnet.ui.replay.model.Replay;

/**
 * The marks in one editor: an annotation in the rulers, and the line tinted in its thread's colour
 * with a tag after it. They go when the text changes.
 */
final class EditorMarks {
  private static final int GAP = 6;

  private final ITextViewer viewer;
  private final StyledText widget;
  private final IAnnotationModel model;
  private final Replay replay;
  private final List<Annotation> annotations = new ArrayList<>();
  private final Map<Integer, List<Mark>> lines = new LinkedHashMap<>();
  private final Listener painter = event -> lines.forEach((line, on) -> paint(event.gc, line, on));
  private final ITextListener editing =
      event -> {
        if (event.getDocumentEvent() != null) {
          remove();
        }
      };

  private EditorMarks(ISourceViewer viewer, Replay replay) {
    this.viewer = viewer;
    this.replay = replay;
    widget = viewer.getTextWidget();
    model = viewer.getAnnotationModel();
  }

  static Optional<EditorMarks> add(ITextEditor editor, List<Mark> marks, Replay replay) {
    if (!(editor.getAdapter(ITextOperationTarget.class) instanceof ISourceViewer viewer)
        || viewer.getTextWidget() == null
        || viewer.getAnnotationModel() == null) {
      return Optional.empty();
    }
    EditorMarks added = new EditorMarks(viewer, replay);
    marks.forEach(mark -> added.annotate(viewer.getDocument(), mark));
    viewer.addTextListener(added.editing);
    added.widget.addListener(SWT.Paint, added.painter);
    added.widget.redraw();
    return Optional.of(added);
  }

  void remove() {
    annotations.forEach(model::removeAnnotation);
    annotations.clear();
    if (!widget.isDisposed()) {
      viewer.removeTextListener(editing);
      widget.removeListener(SWT.Paint, painter);
      widget.redraw();
    }
  }

  private void annotate(IDocument document, Mark mark) {
    try {
      int line = mark.location().line() - 1;
      IRegion region = document.getLineInformation(line);
      String type = "org.pdnet.ui.replay." + mark.kind().name().toLowerCase(Locale.ROOT);
      Annotation annotation = new Annotation(type, false, mark.text());
      model.addAnnotation(annotation, new Position(region.getOffset(), region.getLength()));
      annotations.add(annotation);
      lines.computeIfAbsent(line, key -> new ArrayList<>()).add(mark);
    } catch (BadLocationException expected) {
      // The file has become shorter, which the view warns of.
    }
  }

  private void paint(GC gc, int modelLine, List<Mark> marks) {
    int line = JFaceTextUtil.modelLineToWidgetLine(viewer, modelLine);
    if (line < 0 || line >= widget.getLineCount()) {
      return;
    }
    int offset = widget.getOffsetAtLine(line) + widget.getLine(line).length();
    Point end = widget.getLocationAtOffset(offset);
    int height = widget.getLineHeight(offset);
    gc.setAlpha(marks.get(0).kind() == Mark.Kind.NEXT ? 22 : 56);
    gc.setBackground(color(marks.get(0)));
    gc.fillRectangle(0, end.y, widget.getClientArea().width, height);
    gc.setAlpha(255);
    gc.setFont(JFaceResources.getDialogFont());
    int x = end.x + 3 * GAP;
    int room = widget.getClientArea().width - x - marks.size() * 3 * GAP;
    boolean fits = marks.stream().mapToInt(mark -> gc.stringExtent(mark.text()).x).sum() <= room;
    for (Mark mark : marks) {
      String tag = fits ? mark.text() : shorten(gc, mark, room / marks.size());
      Point size = gc.stringExtent(tag);
      boolean loud = mark.kind() != Mark.Kind.NEXT;
      gc.setBackground(Look.mix(widget.getBackground(), color(mark), loud ? 45 : 22));
      gc.fillRoundRectangle(x, end.y, size.x + 2 * GAP, height, 2 * GAP, 2 * GAP);
      gc.setForeground(widget.getForeground());
      gc.drawString(tag, x + GAP, end.y + (height - size.y) / 2, true);
      x += size.x + 3 * GAP;
    }
  }

  /** The ruler's hover has the rest. */
  private static String shorten(GC gc, Mark mark, int width) {
    String start = Look.fit(gc, mark.text(), width);
    return start.length() > mark.thread().length() + 3 ? start : mark.thread();
  }

  private Color color(Mark mark) {
    return mark.kind() == Mark.Kind.VIOLATION
        ? Look.violation()
        : Look.thread(replay.lane(mark.thread()));
  }
}
