package org.pdnet.ui.replay;

import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.pdnet.ui.replay.model.Replay;
import org.pdnet.ui.replay.model.Words;

/** The list of steps. It paints only the rows in sight, so a trace's length costs it nothing. */
final class Lanes {
  private static final int PADDING = 5;

  private final Canvas canvas;
  private final IntConsumer goTo;
  private @Nullable Replay replay;
  private @Nullable Control colors;

  Lanes(Composite parent, IntConsumer goTo) {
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
      int top = Math.max(Math.min(top(), shown.row() - margin), shown.row() + margin + 1 - page);
      top = Math.max(0, Math.min(top, shown.rows() - page));
      canvas.getVerticalBar().setValues(top, 0, shown.rows(), page, 1, page);
      canvas.redraw();
    }
  }

  private void paint(GC gc) {
    Replay shown = replay;
    Control neighbour = colors;
    if (shown != null && neighbour != null) {
      gc.setBackground(neighbour.getBackground());
      gc.setForeground(neighbour.getForeground());
      new LanePainter(gc, shown, canvas.getClientArea(), rowHeight())
          .paint(top(), canvas.isFocusControl());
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
    int stop = stopAt(mouse.y);
    if (stop >= 0) {
      goTo.accept(stop);
    }
  }

  private void hover(Event mouse) {
    Replay shown = replay;
    int stop = stopAt(mouse.y);
    String tip = shown == null || stop < 0 ? "" : Words.row(shown, stop).replace("&", "&&");
    if (!tip.equals(canvas.getToolTipText())) {
      canvas.setToolTipText(tip);
    }
  }

  /** The stop at a height, or -1 in the header and below the last row. */
  private int stopAt(int y) {
    Replay shown = replay;
    int row = top() + y / rowHeight() - 1;
    return shown == null || row < top() || row >= shown.rows() ? -1 : shown.stopIn(row);
  }

  private int top() {
    return canvas.getVerticalBar().getSelection();
  }

  private int page() {
    return Math.max(1, canvas.getClientArea().height / rowHeight() - 1);
  }

  private int rowHeight() {
    GC gc = new GC(canvas);
    gc.setFont(JFaceResources.getTextFont());
    int height = gc.getFontMetrics().getHeight();
    gc.dispose();
    return height + PADDING;
  }
}
