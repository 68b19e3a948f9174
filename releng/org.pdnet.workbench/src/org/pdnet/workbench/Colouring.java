package org.pdnet.workbench;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;

/** Colours C in the generic editor, to suit the editor's background. */
@NonNullByDefault({})
public final class Colouring extends PresentationReconciler
    implements IPresentationDamager, IPresentationRepairer {
  private ITextViewer viewer;
  private List<Span> spans = List.of();

  /** Called by the generic editor. */
  public Colouring() {
    setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer target) {
    viewer = target;
    super.install(target);
  }

  @Override
  public void setDocument(IDocument document) {
    spans = document == null ? List.of() : Spans.of(document.get());
  }

  /** The edit, and all spans that it changed: opening a comment reaches far. */
  @Override
  public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent edit, boolean moved) {
    List<Span> old = spans;
    setDocument(edit.getDocument());
    int inserted = Objects.toString(edit.getText(), "").length();
    int growth = inserted - edit.getLength();
    int common = Math.min(old.size(), spans.size());
    int head = 0;
    while (head < common && old.get(head).equals(spans.get(head))) {
      head++;
    }
    int tail = 0;
    while (tail < common && fromEnd(old, tail).shifted(growth).equals(fromEnd(spans, tail))) {
      tail++;
    }
    int start = Math.min(edit.getOffset(), head == 0 ? 0 : spans.get(head - 1).end());
    int end = tail == 0 ? edit.getDocument().getLength() : fromEnd(spans, tail - 1).start();
    return new Region(start, Math.max(end, edit.getOffset() + inserted) - start);
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    boolean dark = viewer.getTextWidget().getBackground().getRGB().getHSB()[2] < 0.5;
    int plainFrom = damage.getOffset();
    int limit = plainFrom + damage.getLength();
    for (Span span : spans) {
      int start = Math.max(span.start(), plainFrom);
      int end = Math.min(span.end(), limit);
      if (start < end) {
        RGB colour = dark ? span.kind().onDark : span.kind().onLight;
        paint(presentation, plainFrom, start, null);
        paint(presentation, start, end, new Color(colour));
        plainFrom = end;
      }
    }
    paint(presentation, plainFrom, limit, null);
  }

  private static void paint(TextPresentation presentation, int start, int end, Color colour) {
    if (start < end) {
      presentation.addStyleRange(new StyleRange(start, end - start, colour, null));
    }
  }

  private static Span fromEnd(List<Span> list, int index) {
    return list.get(list.size() - 1 - index);
  }
}
