package org.pdnet.ui.replay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.pdnet.ui.replay.model.Focus;
import org.pdnet.ui.replay.model.Node;

/**
 * A tree of names and values that is updated in place. What the user has expanded or selected stays
 * so from step to step, even if it goes away for a while, as locals do.
 */
final class NodeTree {
  /** The room for an expander or an icon. */
  private static final int INDENT = 20;

  private final Tree tree;
  private final Look look;
  private final Map<String, Boolean> expanded = new HashMap<>();
  private Predicate<Node> opensByItself = node -> false;
  private Optional<Node> selected = Optional.empty();
  private int widestName;
  private int widestValue;

  NodeTree(Composite parent, Look look, String names, String values, Consumer<Focus> lookAt) {
    this.look = look;
    tree = new Tree(parent, SWT.FULL_SELECTION);
    tree.setHeaderVisible(true);
    new TreeColumn(tree, SWT.NONE).setText(names);
    new TreeColumn(tree, SWT.NONE).setText(values);
    tree.addListener(SWT.Resize, event -> fitColumns());
    tree.addListener(SWT.MouseMove, event -> tip(tree.getItem(new Point(event.x, event.y))));
    tree.addListener(SWT.Expand, event -> expand((TreeItem) event.item, true));
    tree.addListener(SWT.Collapse, event -> expand((TreeItem) event.item, false));
    tree.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Node node) {
            selected = Optional.of(node);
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

  /** The width at which nothing that has been shown is cut off. */
  int wantedWidth() {
    return namesWidth() + widestValue;
  }

  void deselect() {
    selected = Optional.empty();
  }

  void forget() {
    deselect();
    expanded.clear();
    tree.removeAll();
    widestName = 0;
    widestValue = 0;
  }

  /** Shows the lines; those that the user has not touched are expanded if they pass the test. */
  void show(List<Node> nodes, Predicate<Node> open) {
    opensByItself = open;
    tree.deselectAll();
    tree.setItemCount(nodes.size());
    update(tree.getItems(), nodes);
    fitColumns();
  }

  private void update(TreeItem[] items, List<Node> nodes) {
    for (int i = 0; i < items.length; i++) {
      update(items[i], nodes.get(i));
    }
  }

  private void update(TreeItem item, Node node) {
    item.setData(node);
    widestName = Math.max(widestName, width(item, node.name()));
    widestValue = Math.max(widestValue, width(node.value()));
    item.setText(new String[] {node.name(), node.value()});
    item.setImage(look.image(node.kind().name()));
    item.setBackground(node.changed() ? Look.mix(tree.getBackground(), Look.change(), 25) : null);
    item.setForeground(
        node.changed() ? Look.ink(tree.getForeground(), tree.getBackground()) : null);
    if (selected.map(Node::key).equals(Optional.of(node.key()))) {
      tree.select(item);
    }
    List<Node> children = node.children().get();
    boolean open = expanded.getOrDefault(node.key(), opensByItself.test(node));
    if (open) {
      fill(item, children);
    } else {
      // One blank child is enough to show the expander.
      item.setItemCount(Math.min(1, children.size()));
    }
    item.setExpanded(open);
  }

  private void expand(TreeItem item, boolean open) {
    if (item.getData() instanceof Node node) {
      expanded.put(node.key(), open);
      if (open) {
        fill(item, node.children().get());
        fitColumns();
      }
    }
  }

  private void fill(TreeItem item, List<Node> children) {
    item.setItemCount(children.size());
    update(item.getItems(), children);
  }

  /** Names get the most room that any has needed, so that nothing jumps; values get the rest. */
  private void fitColumns() {
    int room = tree.getClientArea().width;
    int names = Math.min(namesWidth(), room * 3 / 5);
    tree.getColumn(0).setWidth(names);
    tree.getColumn(1).setWidth(room - names);
  }

  private int namesWidth() {
    return Math.max(widestName, width(tree.getColumn(0).getText()) + INDENT / 2);
  }

  /** Hovering over a line that is cut off shows it in full. */
  private void tip(@Nullable TreeItem item) {
    String tip = "";
    if (item != null
        && (width(item, item.getText(0)) > tree.getColumn(0).getWidth()
            || width(item.getText(1)) > tree.getColumn(1).getWidth())) {
      tip = LegacyActionTools.escapeMnemonics(item.getText(0) + ": " + item.getText(1));
    }
    if (!tip.equals(tree.getToolTipText())) {
      tree.setToolTipText(tip);
    }
  }

  private int width(TreeItem item, String name) {
    int indents = 2;
    for (TreeItem above = item.getParentItem(); above != null; above = above.getParentItem()) {
      indents++;
    }
    return indents * INDENT + width(name);
  }

  private int width(String text) {
    GC gc = new GC(tree);
    int width = gc.stringExtent(text).x;
    gc.dispose();
    return width + INDENT;
  }
}
