package org.pdnet.ui.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.bindings.keys.ParseException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewPart;

/** Finds widgets by what they show, and sends them the events that a user's hands would. */
public final class Widgets {

  private Widgets() {}

  /** The controls of a type at or under a root, in the order of their creation. */
  public static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite composite) {
      for (Control child : composite.getChildren()) {
        found.addAll(all(child, type));
      }
    }
    return found;
  }

  /** The control of a type that comes next after a label. */
  public static <T> T labelled(Control root, String label, Class<T> type) {
    return all(root, Control.class).stream()
        .dropWhile(control -> !(control instanceof Label it && plain(it.getText()).equals(label)))
        .skip(1)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow(() -> new AssertionError("Nothing is labelled " + label));
  }

  /** The button with this text. */
  public static Button button(Control root, String text) {
    return all(root, Button.class).stream()
        .filter(button -> plain(button.getText()).equals(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No button says " + text));
  }

  /** The item of a view's toolbar whose tooltip starts with this text. */
  public static ToolItem toolItem(IViewPart view, String tooltip) {
    Ui.settle();
    var manager = (ToolBarManager) view.getViewSite().getActionBars().getToolBarManager();
    return Arrays.stream(manager.getControl().getItems())
        .filter(item -> String.valueOf(item.getToolTipText()).startsWith(tooltip))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No tool says " + tooltip));
  }

  /** Presses a button, or turns a check box over. */
  public static void click(Button button) {
    assertTrue(button.isEnabled(), button.getText() + " is disabled");
    if ((button.getStyle() & SWT.CHECK) != 0) {
      button.setSelection(!button.getSelection());
    }
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** Presses a tool once it is enabled. */
  public static void click(ToolItem item) throws Exception {
    Ui.await(item.getToolTipText() + " to be enabled", item::isEnabled);
    if ((item.getStyle() & SWT.CHECK) != 0) {
      item.setSelection(!item.getSelection());
    }
    item.notifyListeners(SWT.Selection, new Event());
  }

  /** Picks the entry of a drop-down list that starts with this text. */
  public static void choose(Combo combo, String text) {
    combo.select(
        IntStream.range(0, combo.getItemCount())
            .filter(index -> combo.getItem(index).startsWith(text))
            .findFirst()
            .orElseThrow(() -> new AssertionError(text + " not in " + List.of(combo.getItems()))));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  /** Presses keys such as {@code M2+F6} in a control. Key bindings see them first. */
  public static void press(Control control, String keys) throws ParseException {
    Ui.settle();
    for (KeyStroke stroke : KeySequence.getInstance(keys).getKeyStrokes()) {
      Event event = new Event();
      int key = stroke.getNaturalKey();
      boolean printable = (key & SWT.KEYCODE_BIT) == 0;
      event.stateMask = stroke.getModifierKeys();
      event.keyCode = printable ? Character.toLowerCase(key) : key;
      event.character = printable ? (char) event.keyCode : 0;
      control.notifyListeners(SWT.KeyDown, event);
    }
  }

  /** The entries that a right click on a control shows. */
  public static List<String> contextMenu(Control control) {
    Menu menu = show(control);
    List<String> entries = Arrays.stream(menu.getItems()).map(Widgets::text).toList();
    menu.notifyListeners(SWT.Hide, new Event());
    return entries;
  }

  /** Right-clicks a control and picks an entry. */
  public static void pickFromContextMenu(Control control, String entry) {
    Menu menu = show(control);
    MenuItem item =
        Arrays.stream(menu.getItems())
            .filter(candidate -> text(candidate).equals(entry))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No menu entry says " + entry));
    assertTrue(item.isEnabled(), entry + " is disabled");
    item.notifyListeners(SWT.Selection, new Event());
    if (!menu.isDisposed()) {
      menu.notifyListeners(SWT.Hide, new Event());
    }
  }

  /** The cells of a row, with a bar between them. */
  public static String cells(TreeItem row) {
    return IntStream.range(0, Math.max(1, row.getParent().getColumnCount()))
        .mapToObj(row::getText)
        .collect(Collectors.joining(" | "));
  }

  private static Menu show(Control control) {
    Ui.settle();
    control.getMenu().notifyListeners(SWT.Show, new Event());
    return control.getMenu();
  }

  private static String text(MenuItem item) {
    return plain(item.getText()).replaceFirst("\t.*", "");
  }

  /** Without the mark of the mnemonic. */
  private static String plain(String text) {
    return text.replaceAll("&(.)", "$1");
  }
}
