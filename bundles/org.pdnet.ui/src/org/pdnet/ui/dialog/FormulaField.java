package org.pdnet.ui.dialog;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IControlContentAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.pdnet.core.source.Location;
import org.pdnet.ui.workspace.Places;
import org.pdnet.verifier.Program;

/** A line for a formula or a condition, which completes names and underlines a fault. */
final class FormulaField {
  private static final String NAME_CHARACTERS =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_:";

  final StyledText widget;

  FormulaField(Composite parent, Supplier<List<Program.Name>> names, Runnable changed) {
    widget = new StyledText(parent, SWT.SINGLE | SWT.BORDER);
    widget.setFont(JFaceResources.getTextFont());
    widget.setMargins(6, 5, 6, 5);
    widget.setToolTipText("Ctrl+Space completes names and labels");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(200, SWT.DEFAULT)
        .applyTo(widget);
    widget.addVerifyListener(event -> event.text = event.text.replaceAll("\\R", " "));
    widget.addModifyListener(event -> changed.run());

    ContentProposalAdapter assist =
        new ContentProposalAdapter(
            widget,
            new Contents(),
            (text, caret) ->
                Completion.at(text, caret, names.get()).stream()
                    .map(it -> proposal(it, text, caret))
                    .toArray(IContentProposal[]::new),
            KeyStroke.getInstance(SWT.CTRL, ' '),
            NAME_CHARACTERS.toCharArray());
    assist.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
    assist.setPopupSize(new Point(320, 160));
  }

  String text() {
    return widget.getText();
  }

  void setText(String text) {
    widget.setText(text);
    widget.setCaretOffset(widget.getCharCount());
  }

  /** Underlines a fault's columns, or nothing. */
  void underline(Optional<Location> fault) {
    widget.setStyleRange(null);
    fault
        .filter(at -> at.line() == 1)
        .flatMap(at -> Places.region(new Document(text()), at))
        .ifPresent(
            region -> {
              StyleRange style = new StyleRange(region.getOffset(), region.getLength(), null, null);
              style.underline = true;
              style.underlineStyle = SWT.UNDERLINE_ERROR;
              style.underlineColor = JFaceColors.getErrorText(widget.getDisplay());
              widget.setStyleRange(style);
            });
  }

  private static IContentProposal proposal(Completion completion, String text, int caret) {
    return new ContentProposal(
        completion.applyTo(text, caret),
        completion.text() + "  –  " + completion.kind(),
        null,
        completion.start() + completion.text().length());
  }

  /** JFace has such an adapter for a plain text field only. */
  @NonNullByDefault({})
  private final class Contents implements IControlContentAdapter {
    @Override
    public void setControlContents(Control control, String contents, int caret) {
      widget.setText(contents);
      widget.setCaretOffset(caret);
    }

    @Override
    public void insertControlContents(Control control, String contents, int caret) {
      widget.insert(contents);
    }

    @Override
    public String getControlContents(Control control) {
      return widget.getText();
    }

    @Override
    public int getCursorPosition(Control control) {
      return widget.getCaretOffset();
    }

    @Override
    public Rectangle getInsertionBounds(Control control) {
      Point caret = widget.getLocationAtOffset(widget.getCaretOffset());
      return new Rectangle(caret.x, caret.y, 1, widget.getLineHeight());
    }

    @Override
    public void setCursorPosition(Control control, int caret) {
      widget.setCaretOffset(caret);
    }
  }
}
