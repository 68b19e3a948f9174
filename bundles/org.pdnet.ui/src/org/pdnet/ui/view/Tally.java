package org.pdnet.ui.view;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pdnet.ui.run.Results;
import org.pdnet.ui.run.Standing;

/** How many properties stand where, in words and as a bar of colours. */
final class Tally {
  private static final RGB GREY = new RGB(139, 147, 156);
  private static final Map<Standing, RGB> COLOURS =
      Map.of(
          Standing.HOLDS,
          new RGB(58, 166, 85),
          Standing.VIOLATED,
          new RGB(224, 72, 62),
          Standing.UNKNOWN,
          new RGB(227, 154, 27),
          Standing.RUNNING,
          new RGB(59, 135, 217));

  private final Label words;
  private final Canvas bar;
  private final Map<Standing, Integer> counts = new EnumMap<>(Standing.class);

  Tally(Composite parent) {
    Composite box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(6, 4).spacing(0, 3).applyTo(box);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
    words = new Label(box, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(words);
    bar = new Canvas(box, SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 5).applyTo(bar);
    bar.addPaintListener(event -> paint(event.gc));
  }

  void refresh() {
    counts.clear();
    Results.ALL.entries().forEach(entry -> counts.merge(entry.standing(), 1, Integer::sum));
    List<String> parts = new ArrayList<>();
    long refused = Results.ALL.sections().stream().filter(it -> it.refusal().isPresent()).count();
    if (refused > 0) {
      parts.add(refused + " refused");
    }
    counts.forEach(
        (standing, count) ->
            parts.add(
                count
                    + " "
                    + (standing == Standing.HOLDS && count > 1 ? "hold" : standing.word())));
    words.setText(parts.isEmpty() ? "No results yet" : String.join(", ", parts));
    bar.redraw();
  }

  private void paint(GC gc) {
    Point size = bar.getSize();
    int total = counts.values().stream().mapToInt(Integer::intValue).sum();
    int done = 0;
    for (Map.Entry<Standing, Integer> count : counts.entrySet()) {
      int left = size.x * done / total;
      done += count.getValue();
      gc.setBackground(new Color(COLOURS.getOrDefault(count.getKey(), GREY)));
      gc.fillRectangle(left, 0, size.x * done / total - left, size.y);
    }
  }
}
