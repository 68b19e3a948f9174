package org.pdnet.ui.editor;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.themes.ColorUtil;

/**
 * Says why a statement is kept, in the generic editor and those built on it. Their own hover reads
 * an annotation's text as HTML or not, depending on what else has something to say.
 */
@NonNullByDefault({})
public final class SliceHover implements ITextHover, ITextHoverExtension {
  /** An annotation whose text only this hover shows. */
  static final class Note extends Annotation {
    private final String words;

    Note(String type, String words) {
      super(type, false, null);
      this.words = words;
    }
  }

  /** Tall enough for a chain, and tinted, as a hover may have no border to set it off. */
  private static final class Card extends DefaultInformationControl {
    private static final int MAX_LINES = 16;
    private static final RGB TINT = new RGB(150, 150, 150);

    /** What a marker's part of a shared hover asks for and does not use. */
    private static final int SPARE_LINES = 5;

    private final int height;

    Card(Shell parent, int height) {
      super(parent);
      this.height = height;
      RGB paper = JFaceColors.getInformationViewerBackgroundColor(parent.getDisplay()).getRGB();
      setBackgroundColor(new Color(ColorUtil.blend(TINT, paper, 18)));
    }

    @Override
    protected void createContent(Composite parent) {
      super.createContent(parent);
      if (parent.getChildren()[0] instanceof StyledText text) {
        text.setMargins(8, 6, 8, 6);
      }
    }

    @Override
    public Point computeSizeHint() {
      return isShared() ? new Point(0, 0) : super.computeSizeHint();
    }

    @Override
    public Point computeSizeConstraints(int columns, int lines) {
      return isShared()
          ? super.computeSizeConstraints(0, Math.max(0, height - SPARE_LINES))
          : super.computeSizeConstraints(columns, MAX_LINES);
    }

    /** A hover shared with a marker takes the text, measures it, and adds what each part asks. */
    private boolean isShared() {
      return getShell().getChildren().length == 0;
    }
  }

  private record Found(IRegion region, String words) {}

  /** The length of the latest text. A card is asked for its size before it gets that. */
  private volatile int lines;

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return find(viewer, offset).map(Found::region).orElse(null);
  }

  @Override
  @Deprecated
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    Optional<String> words = find(viewer, region.getOffset()).map(Found::words);
    lines = (int) words.orElse("").lines().count();
    return words.orElse(null);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new Card(parent, lines);
  }

  /** Of statements within each other, the innermost counts. */
  private static Optional<Found> find(ITextViewer viewer, int offset) {
    IAnnotationModel model = viewer instanceof ISourceViewer it ? it.getAnnotationModel() : null;
    if (model == null) {
      return Optional.empty();
    }
    Found best = null;
    for (Annotation annotation : (Iterable<Annotation>) model::getAnnotationIterator) {
      Position at = model.getPosition(annotation);
      if (annotation instanceof Note note
          && at != null
          && at.includes(offset)
          && (best == null || at.length < best.region().getLength())) {
        best = new Found(new Region(at.offset, at.length), note.words);
      }
    }
    return Optional.ofNullable(best);
  }
}
