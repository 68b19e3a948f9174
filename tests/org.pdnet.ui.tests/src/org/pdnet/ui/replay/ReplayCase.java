package org.pdnet.ui.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.pdnet.ui.testing.Ui;
import org.pdnet.ui.testing.Widgets;
import org.pdnet.ui.testing.WorkbenchCase;
import org.pdnet.verifier.trace.Trace;

/** Reads and works the Counterexample view through its widgets. */
abstract class ReplayCase extends WorkbenchCase {
  @AfterEach
  void closeView() {
    Ui.page().hideView(view());
  }

  static IViewPart view() {
    return Ui.page().findView(Replays.VIEW_ID);
  }

  static Path path(IFile file) {
    return file.getLocation().toFile().toPath();
  }

  static void replay(Trace trace) throws Exception {
    Replays.open(Ui.page(), trace);
    awaitJobs();
  }

  static void tool(String name) throws Exception {
    Widgets.click(Widgets.toolItem(view(), name));
    awaitJobs();
  }

  static void press(String keys) throws Exception {
    Widgets.press(lanes(), keys);
    awaitJobs();
  }

  static void withFile(String command, Path file) throws Exception {
    var window = Ui.page().getWorkbenchWindow();
    var found = window.getService(ICommandService.class).getCommand(command);
    var call = ParameterizedCommand.generateCommand(found, Map.of("file", file.toString()));
    window.getService(IHandlerService.class).executeCommand(call, null);
  }

  static Canvas lanes() {
    return Widgets.all(root(), Canvas.class).get(1);
  }

  static Canvas timeline() {
    return Widgets.all(root(), Canvas.class).get(0);
  }

  /** Scrolls to a row of the lanes, and clicks it. */
  static void clickRow(int row) throws Exception {
    ScrollBar bar = lanes().getVerticalBar();
    bar.setSelection(row);
    Event click = new Event();
    // The header is one row high.
    click.y = (2 * (row - bar.getSelection()) + 3) * Lanes.rowHeight(lanes()) / 2;
    lanes().notifyListeners(SWT.MouseDown, click);
    awaitJobs();
  }

  /** The text that is in sight above the panes: the sentence, the step and any warning. */
  static List<String> labels() {
    return Widgets.all(root(), Label.class).stream()
        .filter(label -> label.isVisible() && !label.getText().isEmpty())
        .map(Label::getText)
        .toList();
  }

  static String progress() {
    return labels().get(1);
  }

  static Tree threads() {
    return Widgets.all(root(), Tree.class).get(0);
  }

  static Tree variables() {
    return Widgets.all(root(), Tree.class).get(1);
  }

  /** The rows that are not collapsed away, with a star after each that is marked as changed. */
  static List<String> rows(Tree tree) {
    return items(tree.getItems()).stream()
        .map(i -> Widgets.cells(i) + (i.getBackground().equals(tree.getBackground()) ? "" : " *"))
        .toList();
  }

  static void select(Tree tree, String name) throws Exception {
    tree.setSelection(item(tree, name));
    send(tree, name, SWT.Selection);
  }

  static void expand(Tree tree, String name) throws Exception {
    send(tree, name, SWT.Expand);
    item(tree, name).setExpanded(true);
  }

  /** The replay's marks in the active editor, as a line and a text, by line. */
  static List<String> marks() throws Exception {
    ITextEditor editor = (ITextEditor) Ui.page().getActiveEditor();
    IAnnotationModel model =
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    List<String> marks = new ArrayList<>();
    for (Annotation annotation : (Iterable<Annotation>) model::getAnnotationIterator) {
      if (annotation.getType().startsWith("org.pdnet.ui.replay.")) {
        int line = document(editor).getLineOfOffset(model.getPosition(annotation).offset) + 1;
        marks.add("%02d %s".formatted(line, annotation.getText()));
      }
    }
    return marks.stream().sorted().toList();
  }

  private static Composite root() {
    return view().getAdapter(Composite.class);
  }

  private static void send(Tree tree, String name, int type) throws Exception {
    Event event = new Event();
    event.item = item(tree, name);
    tree.notifyListeners(type, event);
    awaitJobs();
  }

  private static TreeItem item(Tree tree, String name) {
    return items(tree.getItems()).stream()
        .filter(item -> item.getText().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is not in " + rows(tree)));
  }

  private static List<TreeItem> items(TreeItem[] siblings) {
    List<TreeItem> all = new ArrayList<>();
    for (TreeItem item : Arrays.asList(siblings)) {
      all.add(item);
      if (item.getExpanded()) {
        all.addAll(items(item.getItems()));
      }
    }
    return all;
  }
}
