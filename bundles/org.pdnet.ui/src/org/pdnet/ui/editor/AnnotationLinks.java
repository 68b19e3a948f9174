package org.pdnet.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pdnet.core.notation.Annotation;
import org.pdnet.core.notation.Annotations;
import org.pdnet.ui.Icon;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.workspace.Sources;

/** Puts <i>Verify</i>, the last result and its links above each annotation. */
@NonNullByDefault({})
public final class AnnotationLinks extends AbstractCodeMiningProvider {

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    ITextEditor editor = getAdapter(ITextEditor.class);
    IDocument document = viewer.getDocument();
    Optional<IFile> file = editor == null ? Optional.empty() : Sources.of(editor.getEditorInput());
    if (file.isEmpty() || document == null) {
      return CompletableFuture.completedFuture(List.of());
    }
    String text = document.get();
    Offers offers = new Offers(editor, file.get(), document, text);
    return CompletableFuture.supplyAsync(() -> minings(offers, file.get(), text));
  }

  private List<ICodeMining> minings(Offers offers, IFile file, String text) {
    List<ICodeMining> minings = new ArrayList<>();
    IDocument snapshot = new Document(text);
    for (Annotation annotation : Annotations.read(Faults.source(file, text))) {
      for (Offers.Offer offer : offers.above(annotation)) {
        try {
          minings.add(new Mining(annotation.location().line() - 1, snapshot, this, offer));
        } catch (BadLocationException e) {
          Plugin.log("An annotation lies outside its text", e);
        }
      }
    }
    return minings;
  }

  /** Looks like a link, or has a picture: the usual grey would hide that it can be clicked. */
  private static final class Mining extends LineHeaderCodeMining {
    private final Optional<Icon> icon;

    Mining(int line, IDocument document, ICodeMiningProvider provider, Offers.Offer offer)
        throws BadLocationException {
      super(line, document, provider, click -> Plugin.onUiThread(offer.action()));
      icon = offer.icon();
      setLabel(offer.label());
    }

    @Override
    public Point draw(GC gc, StyledText text, Color colour, int x, int y) {
      int size = Math.min(16, gc.getFontMetrics().getHeight() - 2);
      int indent = icon.isPresent() ? size + 4 : 0;
      int top = y + (gc.getFontMetrics().getHeight() - size) / 2;
      icon.ifPresent(it -> gc.drawImage(it.image(), 0, 0, 16, 16, x, top, size, size));
      gc.setForeground(
          icon.isPresent()
              ? text.getForeground()
              : JFaceColors.getHyperlinkText(text.getDisplay()));
      Point extent = super.draw(gc, text, colour, x + indent, y);
      gc.setForeground(colour);
      return new Point(extent.x + indent, extent.y);
    }
  }
}
