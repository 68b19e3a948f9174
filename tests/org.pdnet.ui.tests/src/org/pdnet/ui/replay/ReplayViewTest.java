package org.pdnet.ui.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pdnet.ui.replay.model.Story;
import org.pdnet.ui.testing.Ui;
import org.pdnet.ui.testing.Widgets;
import org.pdnet.verifier.Report;
import org.pdnet.verifier.ReportJson;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Verdict;
import org.pdnet.verifier.trace.Finding;
import org.pdnet.verifier.trace.Source;
import org.pdnet.verifier.trace.Trace;

/** The view's commands and files, on made-up traces. */
class ReplayViewTest extends ReplayCase {
  private static final String TEXT = "work();\n".repeat(30);
  private static final String OPEN = "org.pdnet.ui.replay.open";
  private static final String SAVE = "org.pdnet.ui.replay.save";

  private final IFile source = project.getFile("a.c");

  /** Outside the workspace. */
  private final Path folder;

  ReplayViewTest() throws Exception {
    folder = Files.createTempDirectory("pdnet replay");
  }

  @AfterEach
  void deleteFolder() throws Exception {
    EFS.getLocalFileSystem().getStore(folder.toUri()).delete(EFS.NONE, null);
  }

  @BeforeEach
  void createSource() throws Exception {
    file("a.c", TEXT);
  }

  @Test
  void stepsByToolbarAndTheEditorFollows() throws Exception {
    replay(story(path(source)).trace().build());
    assertEquals(
        List.of("story is violated. x && <y>".replace("&", "&&"), "Violation after 6 steps"),
        labels());
    assertFalse(Widgets.toolItem(view(), "Step Forward").isEnabled());
    tool("Go to Start");
    assertEquals("Before step 1 of 6", progress());
    assertFalse(Widgets.toolItem(view(), "Step Back").isEnabled());
    tool("Step Forward");
    assertEquals("a.c:1", caret());
    assertEquals(List.of("x | 1 *"), rows(variables()));
    tool("Next Thread Switch");
    assertEquals("a.c:20", caret());
    assertEquals(List.of("12 a is here", "20 b just ran", "21 b is here"), marks());
    assertEquals(List.of("x | 1", "y | 1 *"), rows(variables()));
    select(variables(), "x");
    tool("Next Change");
    assertEquals("Step 5 of 6", progress());
    tool("Step Back");
    assertEquals(
        List.of("a | at a.c:14", "f1() | a.c:14", "f0() | a.c:2", "b | at a.c:21"),
        rows(threads()));
    select(threads(), "f0()");
    assertEquals("a.c:2", caret());
    tool("Step Over");
    assertEquals("a.c:3", caret());
    tool("Go to Violation");
    assertEquals("Violation after 6 steps", progress());
    assertEquals(view(), Ui.page().getActivePart(), "the view keeps the keyboard");
    tool("Close");
    assertEquals(List.of(), marks());
    assertTrue(labels().get(0).startsWith("When a property is violated"));
  }

  @Test
  void stepsByKeyboard() throws Exception {
    replay(story(path(source)).trace().build());
    List<String> script =
        List.of(
            "M1+HOME=Before step 1",
            "F5=Step 1",
            "F6=Step 5",
            "M2+F5=Step 4",
            "M2+F7=Step 3",
            "F7=Step 4",
            "F8=Step 5",
            "M2+F8=Step 3",
            "ARROW_UP=Step 2",
            "F4=Step 2 of 6, 1 hidden",
            "ARROW_DOWN=Step 4",
            "F4=Step 4",
            "M1+END=Violation",
            "HOME=Before",
            "END=Violation");
    for (String line : script) {
      press(line.split("=")[0]);
      assertTrue(progress().startsWith(line.split("=")[1]), line + " gave " + progress());
    }
  }

  @Test
  void maximisedViewKeepsTheKeyboard() throws Exception {
    replay(story(path(source)).trace().build());
    tool("Step Back");
    Ui.page().toggleZoom(Ui.page().getReference(view()));
    try {
      press("M2+F5");
      press("M2+F5");
      assertEquals("Step 4 of 6", progress());
      assertEquals(view(), Ui.page().getActivePart());
    } finally {
      // The page's zoomOut does nothing.
      Ui.page().toggleZoom(Ui.page().getReference(view()));
    }
  }

  @Test
  void scrollsThroughOneHundredThousandSteps() throws Exception {
    Story story = begin(path(source));
    for (int i = 1; i <= 100_000; i++) {
      story.set("worker#" + i / 2 % 12, 1 + i % 20, "x", i);
    }
    replay(story.trace().loopStart(99_994).build());
    assertEquals(List.of("x | 100000 *"), rows(variables()));
    Ui.screenshot("replay-long.png");
    clickRow(50_000);
    assertEquals("Step %,d of %,d".formatted(50_000, 100_000), progress());
    assertEquals(List.of("x | 50000 *"), rows(variables()));
    press("END F5");
    assertEquals(List.of("x | 99995 *"), rows(variables()));
  }

  @Test
  void savesAndOpensAgainAndWarnsOfChanges() throws Exception {
    replay(story(path(source)).trace().build());
    IFile saved = project.getFile("run.pdtrace");
    withFile(SAVE, path(saved));
    awaitJobs();
    tool("Close");
    IDE.openEditor(Ui.page(), saved);
    Ui.awaitEquals(2, () -> labels().size());
    tool("Step Back");
    assertEquals("a.c:21", caret());

    document((ITextEditor) Ui.page().getActiveEditor()).replace(0, 0, "\n");
    assertEquals(List.of(), marks(), "marks go when the text changes");
    tool("Step Back");
    assertTrue(labels().get(2).startsWith("a.c has changed"), "unsaved");
    Ui.page().closeAllEditors(false);
    tool("Step Back");
    assertEquals(2, labels().size());

    source.setContents(new ByteArrayInputStream(new byte[0]), true, false, null);
    Ui.awaitEquals(3, () -> labels().size());
    tool("Step Back");
    Ui.screenshot("replay-changed.png");
    Ui.page().closeAllEditors(false);
    source.delete(true, null);
    awaitJobs();
    awaitJobs();
    tool("Step Back");
    assertEquals("Step 2 of 6", progress());
    assertTrue(labels().get(2).startsWith("a.c has changed"), "deleted");
  }

  @Test
  void anEditWarnsAtOnceAndSavingItBringsNoMarksBack() throws Exception {
    replay(story(path(source)).trace().build());
    tool("Step Back");
    ITextEditor editor = (ITextEditor) Ui.page().getActiveEditor();
    document(editor).replace(0, 0, "\n");
    Ui.await("the warning", () -> labels().size() == 3);
    assertTrue(Ui.page().saveEditor(editor, false));
    awaitJobs();
    awaitJobs();
    assertTrue(labels().get(2).startsWith("a.c has changed"), labels().toString());
    assertEquals(List.of(), marks());
    tool("Step Back");
    assertTrue(marks().contains("03 a just ran"), marks().toString());
  }

  @Test
  void savingIsOfferedWhileAnEditorIsActive() throws Exception {
    replay(story(path(source)).trace().build());
    open(source);
    assertTrue(Widgets.toolItem(view(), "Save").isEnabled());
    tool("Close");
    assertFalse(Widgets.toolItem(view(), "Save").isEnabled());
  }

  @Test
  void theEditorScrollsJustEnoughToShowEveryThread() throws Exception {
    IFile tall = file("tall.c", TEXT.repeat(10));
    ITextViewer viewer = open(tall).getAdapter(ITextViewer.class);
    StyledText text = viewer.getTextWidget();
    AtomicInteger heard = new AtomicInteger();
    viewer.addViewportListener(heard::set);
    int page = text.getClientArea().height / text.getLineHeight();
    Story story = new Story(path(tall).toString());
    story.trace().source(Source.of(path(tall).toString(), path(tall), TEXT.repeat(10).getBytes()));
    story.step("a", 200, 0).step("b", 200 + page - 4, 0).step("b", 200 + page + 2, 0);
    replay(story.trace().build());
    press("HOME F5 F5");
    assertEquals("tall.c:" + (200 + page - 4), caret());
    assertTrue(text.getLinePixel(200) >= 0, "a is in sight too");
    press("F5");
    int below = text.getClientArea().height - text.getLinePixel(200 + page + 3);
    assertEquals(text.getLineHeight(), below, "one line is left below where b is next");
    assertEquals(text.getTopPixel(), heard.get(), "rulers and links follow");
  }

  @Test
  void valueThatIsCutOffIsShownByHovering() throws Exception {
    String name = "long_name_".repeat(8);
    replay(begin(path(source)).set("a", 1, "x", 1).set("a", 2, name, 2).trace().build());
    for (int row : List.of(1, 0)) {
      Rectangle bounds = variables().getItem(row).getBounds(1);
      Event move = new Event();
      move.x = bounds.x + 2;
      move.y = bounds.y + bounds.height / 2;
      variables().notifyListeners(SWT.MouseMove, move);
      assertEquals(row == 1 ? name + ": 2" : "", variables().getToolTipText());
    }
  }

  @Test
  void findsTheFilesOfAnotherMachineInTheWorkspace() throws Exception {
    file("other/a.c", "int unrelated;");
    replay(story(folder.resolve("a.c")).trace().build());
    tool("Step Back");
    assertEquals(source, Ui.page().getActiveEditor().getEditorInput().getAdapter(IFile.class));
    assertEquals(2, labels().size(), "no warning");
  }

  @Test
  void marksFilesOutsideTheWorkspace() throws Exception {
    replay(story(Files.writeString(folder.resolve("b.c"), TEXT)).trace().build());
    tool("Step Back");
    assertEquals("b.c:21", caret());
    assertEquals(List.of("04 a is here", "21 b just ran", "22 b is here"), marks());
    Ui.page().hideView(view());
    assertEquals(List.of(), marks());
  }

  @Test
  void asksWhichCounterexampleOfReportsToOpen() throws Exception {
    Trace first = story(path(source)).trace().build();
    Trace second = story(path(source)).step("a", 1, 0).trace().build();
    var results =
        List.of(
            Result.builder("first", Verdict.VIOLATED).trace(first).build(),
            Result.builder("second", Verdict.VIOLATED).trace(second).build());
    Path report = folder.resolve("report.json");
    ReportJson.save(new Report(results, List.of()), report);
    Ui.inDialog(
        "Open Counterexample",
        () -> withFile(OPEN, report),
        dialog -> {
          Table table = Widgets.all(dialog, Table.class).get(0);
          Ui.awaitEquals(2, table::getItemCount);
          awaitJobs();
          table.setSelection(1);
          table.notifyListeners(SWT.Selection, new Event());
          Widgets.click(dialog.getDefaultButton());
        });
    Ui.await("the second trace", () -> labels().contains("Violation after 7 steps"));
  }

  @Test
  void saysWhatIsWrongWithFilesAndKeepsTheReplay() throws Exception {
    replay(story(path(source)).trace().build());
    Path newer = Files.writeString(folder.resolve("new.pdtrace"), "{\"version\": 99}");
    withFile(OPEN, newer);
    awaitJobs();
    assertTrue(labels().get(2).contains("version 99"), labels().toString());
    withFile(SAVE, folder.resolve("missing/run.pdtrace"));
    awaitJobs();
    assertTrue(labels().get(2).endsWith("not saved: its folder does not exist"));
    assertEquals("Violation after 6 steps", progress());
  }

  private static Story begin(Path file) {
    Story story = new Story(file.toString());
    story.trace().source(Source.of(file.toString(), file, TEXT.getBytes()));
    story.trace().finding(new Finding("x && <y>", List.of()));
    return story;
  }

  private static Story story(Path file) {
    return begin(file)
        .set("a", 1, "x", 1)
        .step("a", 11, 1)
        .set("b", 20, "y", 1)
        .step("a", 13, 1)
        .set("a", 3, "x", 2)
        .set("b", 21, "y", 2);
  }
}
