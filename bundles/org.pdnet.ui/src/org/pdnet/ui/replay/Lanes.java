package org.pdnet.ui.replay;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.pdnet.ui.replay.model.Focus;
import org.pdnet.ui.replay.model.Replay;
import org.pdnet.ui.replay.model.Words;
import org.pdnet.verifier.trace.Finding;

/** The list of steps. It paints only the rows in sight, so a trace's length costs it nothing. */
final class Lanes {
  private static final int PADDING = 5;

  private final Canvas canvas;
  private final IntConsumer goTo;
  private final Consumer<Focus> lookAt;
  private @Nullable Replay replay;
  private @Nullable Control colors;

  Lanes(Composite parent, IntConsumer goTo, Consumer<Focus> lookAt) {
    this.lookAt = lookAt;
    this.goTo = goTo;
    canvas = new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> reveal());
    canvas.addListener(SWT.KeyDown, this::press);
    canvas.addListener(SWT.MouseDown, this::click);
    canvas.addListener(SWT.MouseMove, this::hover);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
    canvas
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = name()));
  }

  Canvas control() {
    return canvas;
  }

  /** Themes colour trees and tables, not canvases, so this one takes a neighbour's colours. */
  void colorLike(Control neighbour) {
    colors = neighbour;
  }

  void show(Replay shown) {
    replay = shown;
    reveal();
    canvas.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
  }

  private String name() {
    Replay shown = replay;
    return shown == null ? "Steps" : Words.row(shown, shown.stop());
  }

  /** Scrolls so that the current row is in sight, with a neighbour on each side. */
  private void reveal() {
    Replay shown = replay;
    if (shown != null) {
      int page = page();
      int margin = page > 4 ? 1 : 0;
      int pending = shown.roles().pending().size();
      int below = shown.stop() == shown.end() ? Math.min(pending, page / 2) : margin;
      int top = Math.max(Math.min(top(), shown.row() - margin), shown.row() + below + 1 - page);
      top = Math.max(0, Math.min(top, shown.rows() + pending - page));
      canvas.getVerticalBar().setValues(top, 0, shown.rows() + pending, page, 1, page);
      canvas.redraw();
    }
  }

  private void paint(GC gc) {
    Replay shown = replay;
    Control neighbour = colors;
    if (shown != null && neighbour != null) {
      gc.setBackground(neighbour.getBackground());
      gc.setForeground(neighbour.getForeground());
      new LanePainter(gc, shown, canvas.getClientArea(), rowHeight(canvas), canvas.isFocusControl())
          .paint(top());
    }
  }

  private void press(Event key) {
    Replay shown = replay;
    if (shown == null) {
      return;
    }
    switch (key.keyCode) {
      case SWT.ARROW_UP -> goTo.accept(shown.stopIn(shown.row() - 1));
      case SWT.ARROW_DOWN -> goTo.accept(shown.stopIn(shown.row() + 1));
      case SWT.PAGE_UP -> goTo.accept(shown.stopIn(shown.row() - page()));
      case SWT.PAGE_DOWN -> goTo.accept(shown.stopIn(shown.row() + page()));
      case SWT.HOME -> goTo.accept(0);
      case SWT.END -> goTo.accept(shown.end());
      default -> {
        return;
      }
    }
    key.doit = false;
  }

  private void click(Event mouse) {
    canvas.setFocus();
    Replay shown = replay;
    if (shown != null) {
      Optional<Finding.Party> party = partyAt(shown, mouse.y);
      if (party.isPresent() && shown.stop() == shown.end()) {
        lookAt.accept(new Focus(party.get().thread(), 0));
      } else if (party.isPresent() || isStop(shown, mouse.y)) {
        goTo.accept(shown.stopIn(rowAt(mouse.y)));
      }
    }
  }

  private void hover(Event mouse) {
    Replay shown = replay;
    if (shown != null) {
      String text =
          isStop(shown, mouse.y)
              ? Words.row(shown, shown.stopIn(rowAt(mouse.y)))
              : partyAt(shown, mouse.y).map(Finding.Party::message).orElse("");
      String tip = LegacyActionTools.escapeMnemonics(text);
      if (!tip.equals(canvas.getToolTipText())) {
        canvas.setToolTipText(tip);
      }
    }
  }

  private boolean isStop(Replay shown, int y) {
    return rowAt(y) >= 0 && rowAt(y) < shown.rows();
  }

  /** The pending parties have the rows below the violation's. */
  private Optional<Finding.Party> partyAt(Replay shown, int y) {
    int index = rowAt(y) - shown.rows();
    return index < 0 ? Optional.empty() : shown.roles().pending().stream().skip(index).findFirst();
  }

  /** The row at a height, or -1 in the header. */
  private int rowAt(int y) {
    return y < rowHeight(canvas) ? -1 : top() + y / rowHeight(canvas) - 1;
  }

  private int top() {
    return canvas.getVerticalBar().getSelection();
  }

  private int page() {
    return Math.max(1, canvas.getClientArea().height / rowHeight(canvas) - 1);
  }

  static int rowHeight(Canvas canvas) {
    GC gc = new GC(canvas);
    gc.setFont(JFaceResources.getTextFont());
    int height = gc.getFontMetrics().getHeight();
    gc.dispose();
    return height + PADDING;
  }
}
