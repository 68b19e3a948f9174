package org.pdnet.ui.view;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TreeColumn;
import org.pdnet.ui.run.Results;

/** The programs and their properties, with a column for each figure. */
@NonNullByDefault({})
final class ResultTree implements ITreeContentProvider {
  private static final int VERDICT_CHARS = 12;

  /** In a narrower view the verdict is left to the row's icon and tool tip, so that names fit. */
  private static final int ROOMY_CHARS = 67;

  final TreeViewer viewer;

  private final PixelConverter pixels;
  private final TreeColumnLayout columns = new TreeColumnLayout();
  private final Set<Row> seen = new HashSet<>();

  ResultTree(Composite parent) {
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(columns);
    viewer = new TreeViewer(holder, SWT.MULTI | SWT.FULL_SELECTION);
    viewer.getTree().setHeaderVisible(true);
    pixels = new PixelConverter(holder);
    column(
        "Property",
        SWT.LEFT,
        Row::name,
        new ColumnWeightData(1, pixels.convertWidthInCharsToPixels(10)));
    final TreeColumn verdict = column("Verdict", SWT.LEFT, Row::verdict, chars(VERDICT_CHARS));
    column("States", SWT.RIGHT, Row::states, chars(9));
    column("Time", SWT.RIGHT, Row::time, chars(9));
    column("Slice", SWT.RIGHT, Row::slice, chars(11))
        .setToolTipText("The transitions that were kept, of those in the whole net");
    holder.addListener(
        SWT.Resize,
        event -> {
          boolean roomy = holder.getSize().x >= pixels.convertWidthInCharsToPixels(ROOMY_CHARS);
          columns.setColumnData(verdict, chars(roomy ? VERDICT_CHARS : 0));
        });
    ColumnViewerToolTipSupport.enableFor(viewer);
    viewer.setContentProvider(this);
    viewer.setInput(Results.ALL);
  }

  /** Shows the results as they are, and unfolds what has new rows. */
  void refresh() {
    // Jobs add rows at any time. One that is noted here is sure to be in the refreshed tree.
    List<Row> rows = Row.programs().stream().flatMap(it -> it.children().stream()).toList();
    viewer.refresh();
    for (Row row : rows) {
      if (!seen.contains(row)) {
        viewer.setExpandedState(Row.of(row.main()), true);
      }
    }
    seen.clear();
    seen.addAll(rows);
  }

  List<Row> selection() {
    return Arrays.stream(viewer.getStructuredSelection().toArray()).map(Row.class::cast).toList();
  }

  @Override
  public Object[] getElements(Object input) {
    return Row.programs().toArray();
  }

  @Override
  public Object[] getChildren(Object row) {
    return ((Row) row).children().toArray();
  }

  @Override
  public Object getParent(Object row) {
    return row instanceof Row it && it.question().isPresent() ? Row.of(it.main()) : null;
  }

  @Override
  public boolean hasChildren(Object row) {
    return getChildren(row).length > 0;
  }

  private ColumnLayoutData chars(int count) {
    return new ColumnPixelData(pixels.convertWidthInCharsToPixels(count));
  }

  private TreeColumn column(
      String title, int style, Function<Row, String> text, ColumnLayoutData width) {
    boolean first = viewer.getTree().getColumnCount() == 0;
    TreeViewerColumn column = new TreeViewerColumn(viewer, style);
    column.getColumn().setText(title);
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object row) {
            return text.apply((Row) row);
          }

          @Override
          public Image getImage(Object row) {
            return first ? ((Row) row).icon().image() : null;
          }

          @Override
          public String getToolTipText(Object element) {
            Row row = (Row) element;
            return first && !row.verdict().isEmpty() ? row.name() + ": " + row.verdict() : null;
          }
        });
    columns.setColumnData(column.getColumn(), width);
    return column.getColumn();
  }
}
