package org.pdnet.ui.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.navigator.CommonNavigator;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.pdnet.ui.replay.Replays;
import org.pdnet.ui.run.Markers;
import org.pdnet.ui.run.Verifications;

/** Works the commands, and reads the Verification view and the markers. */
public abstract class VerificationCase extends WorkbenchCase {
  protected static final String VERIFY = "org.pdnet.ui.verify";
  protected static final String CHECK = "org.pdnet.ui.checkConcurrency";

  /** Starts with no results. */
  @BeforeEach
  protected void showEmptyView() throws Exception {
    Ui.page().showView(Verifications.VIEW_ID);
    Ui.awaitEquals(List.of(), VerificationCase::verdicts);
  }

  /** Takes a counterexample's marks out of the next test's editors. */
  @AfterEach
  protected void closeCounterexample() throws Exception {
    Verifications.stop();
    awaitJobs();
    Ui.page().hideView(Ui.page().findView(Replays.VIEW_ID));
  }

  /** The Verification view. */
  protected static IViewPart view() {
    return Ui.page().findView(Verifications.VIEW_ID);
  }

  /** All that a view holds. */
  protected static Control contents(IViewPart view) {
    return (Control) view.getSite().getService(MPart.class).getWidget();
  }

  /** The tree of results. */
  protected static Tree tree() {
    return Widgets.all(contents(view()), Tree.class).get(0);
  }

  /** Each row as its name and its verdict. */
  protected static List<String> verdicts() {
    return rows().stream().map(row -> (row.getText(0) + " " + row.getText(1)).strip()).toList();
  }

  /** Waits for the jobs to end with these rows. */
  protected static void awaitVerdicts(String... expected) throws Exception {
    awaitJobs();
    Ui.awaitEquals(List.of(expected), VerificationCase::verdicts);
    awaitJobs();
  }

  /** The row with this name. */
  protected static TreeItem row(String name) {
    return rows().stream().filter(row -> row.getText(0).equals(name)).findFirst().orElseThrow();
  }

  /** Clicks a row, and returns what the view then says of it. */
  protected static String select(String name) {
    tree().setSelection(row(name));
    Event event = new Event();
    event.item = row(name);
    tree().notifyListeners(SWT.Selection, event);
    return details();
  }

  /** The text below the tree. */
  protected static String details() {
    return Widgets.all(contents(view()), StyledText.class).get(0).getText();
  }

  /** Presses a tool of the view. */
  protected static void tool(String name) throws Exception {
    Widgets.click(Widgets.toolItem(view(), name));
  }

  /** Selects resources in the Project Explorer, and returns its tree. */
  protected static Control explore(IResource... resources) throws Exception {
    CommonNavigator explorer =
        (CommonNavigator) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    Ui.await(
        "the explorer to show the selection",
        () -> {
          explorer.selectReveal(new StructuredSelection(resources));
          return Set.of(explorer.getCommonViewer().getStructuredSelection().toArray())
              .equals(Set.of(resources));
        });
    return explorer.getCommonViewer().getControl();
  }

  /** PDNet's markers in the project. */
  protected IMarker[] markers() throws CoreException {
    return project.findMarkers(Markers.TYPE, true, IResource.DEPTH_INFINITE);
  }

  /** Where the errors are, each once, as {@code name:line}. */
  protected List<String> errorLines() throws CoreException {
    return Arrays.stream(markers())
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
        .map(
            marker ->
                marker.getResource().getName() + ":" + marker.getAttribute(IMarker.LINE_NUMBER, 0))
        .distinct()
        .sorted()
        .toList();
  }

  /** The text that a marker underlines. */
  protected static String markedText(IMarker marker) throws Exception {
    int start = marker.getAttribute(IMarker.CHAR_START, -1);
    return document(open((IFile) marker.getResource()))
        .get(start, marker.getAttribute(IMarker.CHAR_END, -1) - start);
  }

  /** The annotations of a type in an editor, by the text that they cover, with their hovers. */
  protected static Map<String, String> annotations(ITextEditor editor, String type)
      throws BadLocationException {
    IAnnotationModel model =
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    Map<String, String> found = new TreeMap<>();
    for (Annotation annotation : (Iterable<Annotation>) model::getAnnotationIterator) {
      if (annotation.getType().equals(type)) {
        Position at = model.getPosition(annotation);
        found.put(document(editor).get(at.offset, at.length), annotation.getText());
      }
    }
    return found;
  }

  /** Types over the first occurrence of some text. */
  protected static void edit(ITextEditor editor, String old, String fresh)
      throws BadLocationException {
    document(editor).replace(document(editor).get().indexOf(old), old.length(), fresh);
  }

  /** Saves an editor. */
  protected static void save(ITextEditor editor) {
    assertTrue(Ui.page().saveEditor(editor, false));
  }

  private static List<TreeItem> rows() {
    return Arrays.stream(tree().getItems())
        .flatMap(item -> Stream.concat(Stream.of(item), Arrays.stream(item.getItems())))
        .filter(item -> item.getData() != null)
        .toList();
  }
}
