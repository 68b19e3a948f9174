package org.pdnet.ui.replay;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.pdnet.ui.Labels;
import org.pdnet.ui.replay.model.Replay;
import org.pdnet.ui.replay.model.Words;
import org.pdnet.verifier.trace.Finding;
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
  private static final int SHORTEST_TITLE = 3;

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
  private final List<String> titles;
  private final boolean named;
  private final boolean focused;

  LanePainter(GC gc, Replay replay, Rectangle area, int height, boolean focused) {
    this.focused = focused;
    this.gc = gc;
    this.replay = replay;
    this.area = area;
    this.height = height;
    paper = gc.getBackground();
    ink = Look.ink(gc.getForeground(), paper);
    faint = Look.mix(paper, ink, 62);
    threads = replay.trace().threads();
    gc.setFont(JFaceResources.getDialogFont());
    numbers = GAP + Math.max(width("Step"), width(Labels.number(replay.end())));
    left = numbers + GAP + (replay.inLoop(replay.end()) ? BRACKET : 0);
    int widestName = threads.stream().mapToInt(this::width).max().orElse(0) + 2 * GAP + DOT;
    int room = area.width - left;
    int forText = Math.min(room * 3 / 4, 66 * width("n"));
    int lanes = Math.max(1, threads.size());
    int spare = (room - forText) / Math.max(1, lanes - 1);
    int forName = Math.min(widestName, room * 2 / 7 / Math.max(1, lanes - 1));
    int wide = Math.max(forName, Math.min(spare, room / lanes));
    titles = threads.stream().map(name -> title(name, wide - GAP)).toList();
    named = !titles.contains("") && Set.copyOf(titles).size() == titles.size();
    laneWidth = Math.max(1, named ? wide : spare);
  }

  void paint(int top) {
    gc.setAntialias(SWT.ON);
    gc.fillRectangle(area);
    List<Finding.Party> pending = replay.roles().pending();
    int bottom = Math.min(replay.rows() + pending.size(), top + area.height / height);
    for (int row = top; row < bottom; row++) {
      gc.setBackground(background(row));
      gc.fillRectangle(0, rowY(row, top), area.width, height);
    }
    for (int lane = 0; lane < threads.size(); lane++) {
      gc.setForeground(Look.mix(paper, Look.thread(lane), 30));
      gc.drawLine(laneX(lane), height, laneX(lane), rowY(bottom, top));
    }
    for (int row = top; row < bottom; row++) {
      if (row < replay.rows()) {
        row(row, rowY(row, top));
      } else {
        party(pending.get(row - replay.rows()), row, rowY(row, top));
      }
    }
    for (int row = top; row <= bottom && row < replay.rows(); row++) {
      connect(row, rowY(row, top));
    }
    header();
  }

  private Color background(int row) {
    if (row == replay.row()) {
      return Look.mix(paper, Look.stop(replay, replay.stop()), focused ? 30 : 20);
    }
    boolean takesPart =
        row >= replay.rows() - 1 || replay.roles().taken().containsKey(replay.stopIn(row));
    return takesPart ? Look.mix(paper, Look.violation(), 10) : paper;
  }

  /** Draws the way from the step above to this one, across the lanes if the thread switches. */
  private void connect(int row, int y) {
    Optional<Step> above = replay.step(replay.stopIn(row - 1));
    Optional<Step> step = replay.step(replay.stopIn(row));
    if (above.isPresent() && step.isPresent()) {
      int from = laneX(replay.lane(above.get().thread()));
      int to = laneX(replay.lane(step.get().thread()));
      gc.setForeground(Look.stop(replay, replay.stopIn(row)));
      gc.setLineWidth(2);
      gc.drawPolyline(
          new int[] {from, y - height / 2 + DOT, from, y, to, y, to, y + height / 2 - DOT});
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
      String number = Labels.number(stop);
      text(number, numbers - width(number), y, stop == replay.stop() ? ink : faint);
      step(step.get(), row, y);
      return;
    }
    erase(row, left, y);
    if (stop == replay.end()) {
      gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    }
    text(
        Look.fit(gc, Words.row(replay, stop), area.width - left - GAP),
        left,
        y,
        stop == 0 ? faint : Look.mix(Look.violation(), ink, 45));
  }

  private void step(Step step, int row, int y) {
    int x = laneX(replay.lane(step.thread()));
    Color color = Look.thread(replay.lane(step.thread()));
    gc.setBackground(step.inSlice() ? color : paper);
    gc.setForeground(color);
    gc.fillOval(x - DOT, y + height / 2 - DOT, 2 * DOT, 2 * DOT);
    gc.drawOval(x - DOT, y + height / 2 - DOT, 2 * DOT, 2 * DOT);
    x += DOT + GAP;
    erase(row, x, y);
    if (!named) {
      x = text(step.thread(), x, y, Look.mix(color, ink, 25)) + GAP;
    }
    x = text(Integer.toString(step.location().line()), x, y, faint) + GAP;
    x += GAP * Math.max(0, Math.min(step.depth(), DEEPEST_INDENT));
    int room = area.width - x - 3 * GAP;
    gc.setFont(JFaceResources.getTextFont());
    int spare = room - width(Look.fit(gc, step.text(), room));
    int end = effects(step, Math.max(spare, room * 2 / 5), y);
    gc.setFont(JFaceResources.getTextFont());
    text(Look.fit(gc, step.text(), end - x), x, y, step.inSlice() ? ink : faint);
  }

  /** Draws what a step did at the right edge, and returns where its statement must end. */
  private int effects(Step step, int room, int y) {
    gc.setFont(JFaceResources.getDialogFont());
    String effects = Look.fit(gc, Words.effects(step), room);
    int x = area.width - width(effects) - 2 * GAP;
    if (!effects.isEmpty()) {
      gc.setBackground(Look.mix(paper, step.changes().isEmpty() ? faint : Look.change(), 25));
      gc.fillRoundRectangle(x - DOT, y + 2, width(effects) + GAP, height - 4, GAP, GAP);
      text(effects, x, y, ink);
    }
    return x - GAP;
  }

  /** Draws, as a diamond in its lane, what a thread is about to do or waits for. */
  private void party(Finding.Party party, int row, int y) {
    int x = laneX(replay.lane(party.thread()));
    int middle = y + height / 2;
    int size = DOT + 2;
    gc.setBackground(Look.violation());
    gc.fillPolygon(
        new int[] {x - size, middle, x, middle - size, x + size, middle, x, middle + size});
    x += DOT + GAP;
    erase(row, x, y);
    gc.setFont(JFaceResources.getDialogFont());
    x = text(Integer.toString(party.location().line()), x, y, faint) + GAP;
    text(Look.fit(gc, party.message(), area.width - x - GAP), x, y, ink);
  }

  /** Takes the lanes' lines out from under a row's text. */
  private void erase(int row, int x, int y) {
    gc.setBackground(background(row));
    gc.fillRectangle(x - 2, y, area.width, height);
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
        text(titles.get(lane), x, 0, Look.mix(Look.thread(lane), ink, 25));
      }
    }
    if (!named) {
      text(threads.size() + " threads", left, 0, faint);
    }
  }

  /** A thread's name, cut to the width before its number; empty if too little would be left. */
  private String title(String name, int room) {
    if (width(name) <= room) {
      return name;
    }
    int number = name.contains("#") ? name.lastIndexOf('#') : name.length();
    String start = Look.fit(gc, name.substring(0, number), room - width(name.substring(number)));
    return start.length() < SHORTEST_TITLE ? "" : start + name.substring(number);
  }

  /** Draws text in the middle of a row's height, and returns where it ends. */
  private int text(String text, int x, int y, Color color) {
    gc.setForeground(color);
    gc.drawString(text, x, y + (height - gc.getFontMetrics().getHeight()) / 2, true);
    return x + width(text);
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
