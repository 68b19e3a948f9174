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
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TreeColumn;
import org.pdnet.ui.run.Results;

/** The programs and their properties, with a column for each figure. */
@NonNullByDefault({})
final class ResultTree implements ITreeContentProvider {
  final TreeViewer viewer;

  private final TreeColumnLayout columns = new TreeColumnLayout();
  private final Set<Row> seen = new HashSet<>();

  ResultTree(Composite parent) {
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(columns);
    viewer = new TreeViewer(holder, SWT.MULTI | SWT.FULL_SELECTION);
    viewer.getTree().setHeaderVisible(true);
    PixelConverter pixels = new PixelConverter(holder);
    column(
        "Property",
        SWT.LEFT,
        Row::name,
        new ColumnWeightData(1, pixels.convertWidthInCharsToPixels(27)));
    column(
        "Verdict",
        SWT.LEFT,
        Row::verdict,
        new ColumnPixelData(pixels.convertWidthInCharsToPixels(12)));
    column(
        "States",
        SWT.RIGHT,
        Row::states,
        new ColumnPixelData(pixels.convertWidthInCharsToPixels(9)));
    column(
        "Time", SWT.RIGHT, Row::time, new ColumnPixelData(pixels.convertWidthInCharsToPixels(9)));
    column(
            "Slice",
            SWT.RIGHT,
            Row::slice,
            new ColumnPixelData(pixels.convertWidthInCharsToPixels(11)))
        .setToolTipText("The transitions that were kept, of those in the whole net");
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

  private TreeColumn column(
      String title, int style, Function<Row, String> text, ColumnLayoutData width) {
    boolean first = viewer.getTree().getColumnCount() == 0;
    TreeViewerColumn column = new TreeViewerColumn(viewer, style);
    column.getColumn().setText(title);
    column.setLabelProvider(
        ColumnLabelProvider.createTextImageProvider(
            row -> text.apply((Row) row), row -> first ? ((Row) row).icon().image() : null));
    columns.setColumnData(column.getColumn(), width);
    return column.getColumn();
  }
}
