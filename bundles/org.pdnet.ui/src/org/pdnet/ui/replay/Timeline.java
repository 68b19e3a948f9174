package org.pdnet.ui.replay;

import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.pdnet.ui.replay.model.Replay;

/** The whole run as a strip in its threads' colours, with a handle to click or drag along it. */
final class Timeline {
  private static final int HEIGHT = 16;
  private static final int MARGIN = 8;
  private static final int STRIP_TOP = 4;
  private static final int STRIP_HEIGHT = 6;

  private final Canvas canvas;
  private final IntConsumer goTo;
  private @Nullable Replay replay;

  Timeline(Composite parent, IntConsumer goTo) {
    this.goTo = goTo;
    canvas = new Canvas(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().hint(SWT.DEFAULT, HEIGHT).applyTo(canvas);
    canvas.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    canvas.setToolTipText("The whole run, coloured by thread. Click or drag to move through it.");
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, this::seek);
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          if ((event.stateMask & SWT.BUTTON1) != 0) {
            seek(event);
          }
        });
  }

  void show(Replay shown) {
    replay = shown;
    canvas.redraw();
  }

  private void seek(Event mouse) {
    Replay shown = replay;
    if (shown != null) {
      goTo.accept(stopAt(shown, mouse.x - MARGIN));
    }
  }

  private void paint(GC gc) {
    Replay shown = replay;
    if (shown == null) {
      return;
    }
    for (int x = 0; x < width(); x++) {
      int stop = stopAt(shown, x);
      int strength = stop > 0 && shown.shows(stop) ? 80 : 25;
      gc.setBackground(Look.mix(canvas.getBackground(), Look.stop(shown, stop), strength));
      gc.fillRectangle(MARGIN + x, STRIP_TOP, 1, STRIP_HEIGHT);
      if (shown.inLoop(stop)) {
        gc.setBackground(Look.violation());
        gc.fillRectangle(MARGIN + x, STRIP_TOP + STRIP_HEIGHT + 1, 1, 2);
      }
    }
    int handle = MARGIN + (int) ((shown.stop() + 0.5) * width() / (shown.end() + 1));
    gc.setAntialias(SWT.ON);
    gc.setBackground(canvas.getBackground());
    gc.fillOval(handle - 7, 0, 14, 14);
    gc.setBackground(Look.stop(shown, shown.stop()));
    gc.fillOval(handle - 5, 2, 10, 10);
  }

  private int stopAt(Replay shown, int x) {
    return (int) Math.max(0, Math.min(shown.end(), x * (shown.end() + 1L) / width()));
  }

  private int width() {
    return Math.max(1, canvas.getSize().x - 2 * MARGIN);
  }
}
