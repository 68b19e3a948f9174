package org.pdnet.ui.replay;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.pdnet.ui.replay.model.Replay;
import org.pdnet.ui.replay.model.Words;
import org.pdnet.verifier.trace.Step;

/**
 * One painting of the lanes. A row has a single step, so its text may run on across the lanes to
 * its right; that keeps statements whole however many threads there are.
 */
final class LanePainter {
  private static final int GAP = 8;
  private static final int DOT = 4;
  private static final int BRACKET = 16;
  private static final int DEEPEST_INDENT = 6;

  private final GC gc;
  private final Replay replay;
  private final Rectangle area;
  private final int height;
  private final Color paper;
  private final Color ink;
  private final Color faint;
  private final List<String> threads;
  private final int numbers;
  private final int left;
  private final int laneWidth;
  private final boolean named;

  LanePainter(GC gc, Replay replay, Rectangle area, int height) {
    this.gc = gc;
    this.replay = replay;
    this.area = area;
    this.height = height;
    paper = gc.getBackground();
    ink = gc.getForeground();
    faint = Look.mix(paper, ink, 62);
    threads = replay.trace().threads();
    gc.setFont(JFaceResources.getDialogFont());
    numbers = GAP + Math.max(width("Step"), width("%,d".formatted(replay.end())));
    left = numbers + GAP + (replay.inLoop(replay.end()) ? BRACKET : 0);
    int widestName = threads.stream().mapToInt(this::width).max().orElse(0) + 2 * GAP + DOT;
    int room = area.width - left;
    int forText = Math.min(room * 2 / 3, 48 * width("n"));
    int lanes = Math.max(1, threads.size());
    int spare = (room - forText) / Math.max(1, lanes - 1);
    named = widestName * (lanes - 1) <= room / 2 || widestName <= spare;
    laneWidth = Math.max(1, named ? Math.max(widestName, Math.min(spare, room / lanes)) : spare);
  }

  void paint(int top, boolean focused) {
    gc.setAntialias(SWT.ON);
    gc.fillRectangle(area);
    int bottom = Math.min(replay.rows(), top + area.height / height);
    highlight(rowY(replay.row(), top), focused);
    for (int lane = 0; lane < threads.size(); lane++) {
      gc.setForeground(Look.mix(paper, Look.thread(lane), 30));
      gc.drawLine(laneX(lane), height, laneX(lane), rowY(bottom, top));
    }
    for (int row = top; row <= bottom && row < replay.rows(); row++) {
      connect(row, rowY(row, top));
    }
    for (int row = top; row < bottom; row++) {
      row(row, rowY(row, top));
    }
    header();
  }

  private void highlight(int y, boolean focused) {
    gc.setBackground(Look.mix(paper, colorOf(replay.stop()), focused ? 30 : 18));
    gc.fillRectangle(0, y, area.width, height);
  }

  /** Draws the way from the step above to this one, across the lanes if the thread switches. */
  private void connect(int row, int y) {
    Optional<Step> above = replay.step(replay.stopIn(row - 1));
    Optional<Step> step = replay.step(replay.stopIn(row));
    if (above.isPresent() && step.isPresent()) {
      int from = laneX(replay.lane(above.get().thread()));
      int to = laneX(replay.lane(step.get().thread()));
      gc.setForeground(colorOf(replay.stopIn(row)));
      gc.setLineWidth(2);
      gc.drawPolyline(new int[] {from, y - height / 2, from, y, to, y, to, y + height / 2});
      gc.setLineWidth(1);
    }
  }

  private void row(int row, int y) {
    int stop = replay.stopIn(row);
    gc.setFont(JFaceResources.getDialogFont());
    if (replay.inLoop(stop)) {
      bracket(y, !replay.inLoop(replay.stopIn(row - 1)), stop == replay.end());
    }
    Optional<Step> step = replay.step(stop);
    if (step.isPresent()) {
      String number = "%,d".formatted(stop);
      text(number, numbers - width(number), y, stop == replay.stop() ? ink : faint);
      step(step.get(), stop, y);
      return;
    }
    if (stop != replay.stop()) {
      gc.setBackground(paper);
      gc.fillRectangle(left, y + 1, area.width, height - 1);
    }
    if (stop == replay.end()) {
      gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    }
    text(
        Look.fit(gc, Words.row(replay, stop), area.width - left - GAP),
        left,
        y,
        stop == 0 ? faint : Look.mix(Look.violation(), ink, 20));
  }

  private void step(Step step, int stop, int y) {
    int x = laneX(replay.lane(step.thread()));
    Color color = colorOf(stop);
    gc.setBackground(step.inSlice() ? color : paper);
    gc.setForeground(color);
    gc.fillOval(x - DOT, y + height / 2 - DOT, 2 * DOT, 2 * DOT);
    gc.drawOval(x - DOT, y + height / 2 - DOT, 2 * DOT, 2 * DOT);
    x += DOT + GAP;
    if (!named) {
      x = text(step.thread(), x, y, Look.mix(color, ink, 25)) + GAP;
    }
    x = text(Integer.toString(step.location().line()), x, y, faint) + GAP;
    x += GAP * Math.max(0, Math.min(step.depth(), DEEPEST_INDENT));
    String changes = Look.fit(gc, Words.effects(step), (area.width - x) * 2 / 5);
    int changesX = area.width - width(changes) - 2 * GAP;
    if (!changes.isEmpty()) {
      gc.setBackground(Look.mix(paper, step.changes().isEmpty() ? faint : Look.change(), 25));
      gc.fillRoundRectangle(changesX - DOT, y + 2, width(changes) + GAP, height - 4, GAP, GAP);
      text(changes, changesX, y, ink);
    }
    gc.setFont(JFaceResources.getTextFont());
    text(Look.fit(gc, step.text(), changesX - GAP - x), x, y, step.inSlice() ? ink : faint);
  }

  /** Draws a row's part of the loop's bracket, which ends in an arrow at the loop's first step. */
  private void bracket(int y, boolean first, boolean last) {
    int x = numbers + GAP;
    final int tip = left - DOT;
    int middle = y + height / 2;
    gc.setForeground(Look.violation());
    gc.setBackground(Look.violation());
    gc.setLineWidth(2);
    gc.drawLine(x, first ? middle : y, x, last ? middle : y + height);
    if (first || last) {
      gc.drawLine(x - 1, middle, tip - 2, middle);
    }
    if (first) {
      gc.fillPolygon(new int[] {tip + 1, middle, tip - 6, middle - 5, tip - 6, middle + 5});
    }
    gc.setLineWidth(1);
  }

  private void header() {
    gc.setBackground(Look.mix(paper, ink, 6));
    gc.fillRectangle(0, 0, area.width, height);
    gc.setFont(JFaceResources.getDialogFont());
    text("Step", numbers - width("Step"), 0, faint);
    for (int lane = 0; lane < threads.size(); lane++) {
      int x = laneX(lane) - DOT;
      gc.setBackground(Look.thread(lane));
      gc.fillRectangle(x, height - 2, Math.max(1, laneWidth - DOT), 2);
      if (named) {
        text(threads.get(lane), x, 0, Look.mix(Look.thread(lane), ink, 25));
      }
    }
    if (!named) {
      text(threads.size() + " threads", left, 0, faint);
    }
  }

  /** Draws text in the middle of a row's height, and returns where it ends. */
  private int text(String text, int x, int y, Color color) {
    gc.setForeground(color);
    gc.drawString(text, x, y + (height - gc.getFontMetrics().getHeight()) / 2, true);
    return x + width(text);
  }

  private Color colorOf(int stop) {
    return replay
        .step(stop)
        .map(step -> Look.thread(replay.lane(step.thread())))
        .orElse(stop == 0 ? faint : Look.violation());
  }

  private int laneX(int lane) {
    return left + DOT + lane * laneWidth;
  }

  private int rowY(int row, int top) {
    return (Math.max(-2, Math.min(row - top, area.height)) + 1) * height;
  }

  private int width(String text) {
    return gc.stringExtent(text).x;
  }
}
