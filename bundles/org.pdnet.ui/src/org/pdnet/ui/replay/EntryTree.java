package org.pdnet.ui.replay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.pdnet.ui.replay.model.Entry;
import org.pdnet.ui.replay.model.Focus;

/**
 * A tree of names and values that is updated in place. What the user has expanded or selected stays
 * so from step to step, even if it goes away for a while, as locals do.
 */
final class EntryTree {
  private final Tree tree;
  private final Look look;
  private final Map<String, Boolean> expanded = new HashMap<>();
  private Predicate<Entry> opensByItself = entry -> false;
  private Optional<Entry> selected = Optional.empty();

  EntryTree(Composite parent, Look look, String names, String values, Consumer<Focus> lookAt) {
    this.look = look;
    Composite frame = new Composite(parent, SWT.NONE);
    tree = new Tree(frame, SWT.FULL_SELECTION);
    tree.setHeaderVisible(true);
    TreeColumnLayout layout = new TreeColumnLayout();
    layout.setColumnData(column(names), new ColumnWeightData(1));
    layout.setColumnData(column(values), new ColumnWeightData(1));
    frame.setLayout(layout);
    tree.addListener(SWT.Expand, event -> expand((TreeItem) event.item, true));
    tree.addListener(SWT.Collapse, event -> expand((TreeItem) event.item, false));
    tree.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Entry entry) {
            selected = Optional.of(entry);
            selected(Focus.class).ifPresent(lookAt);
          }
        });
  }

  Tree control() {
    return tree;
  }

  /** The subject of the line that the user selected last, if it is of this type. */
  <T> Optional<T> selected(Class<T> type) {
    return selected.filter(e -> type.isInstance(e.subject())).map(e -> type.cast(e.subject()));
  }

  void deselect() {
    selected = Optional.empty();
  }

  void forget() {
    deselect();
    expanded.clear();
    tree.removeAll();
  }

  /** Shows the lines; those that the user has not touched are expanded if they pass the test. */
  void show(List<Entry> entries, Predicate<Entry> open) {
    opensByItself = open;
    tree.deselectAll();
    tree.setItemCount(entries.size());
    update(tree.getItems(), entries);
  }

  private void update(TreeItem[] items, List<Entry> entries) {
    for (int i = 0; i < items.length; i++) {
      update(items[i], entries.get(i));
    }
  }

  private void update(TreeItem item, Entry entry) {
    item.setData(entry);
    item.setText(new String[] {entry.name(), entry.value()});
    item.setImage(look.image(entry.kind().name()));
    item.setBackground(entry.changed() ? Look.mix(tree.getBackground(), Look.change(), 25) : null);
    if (selected.map(Entry::key).equals(Optional.of(entry.key()))) {
      tree.select(item);
    }
    List<Entry> children = entry.children().get();
    boolean open = expanded.getOrDefault(entry.key(), opensByItself.test(entry));
    if (open) {
      fill(item, children);
    } else {
      // One blank child is enough to show the expander.
      item.setItemCount(Math.min(1, children.size()));
    }
    item.setExpanded(open);
  }

  private void expand(TreeItem item, boolean open) {
    if (item.getData() instanceof Entry entry) {
      expanded.put(entry.key(), open);
      if (open) {
        fill(item, entry.children().get());
      }
    }
  }

  private void fill(TreeItem item, List<Entry> children) {
    item.setItemCount(children.size());
    update(item.getItems(), children);
  }

  private TreeColumn column(String title) {
    TreeColumn column = new TreeColumn(tree, SWT.NONE);
    column.setText(title);
    return column;
  }
}
