package org.pdnet.ui.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.pdnet.ui.Icon;
import org.pdnet.ui.replay.Replays;
import org.pdnet.ui.testing.Links;
import org.pdnet.ui.testing.Samples;
import org.pdnet.ui.testing.Ui;
import org.pdnet.ui.testing.VerificationCase;
import org.pdnet.ui.testing.Widgets;

class ResultsTest extends VerificationCase {

  private void verifyAnnotations() throws Exception {
    explore(project);
    Ui.execute(VERIFY);
  }

  private static boolean mentions(Control root, String text) {
    return Widgets.all(root, Label.class).stream().anyMatch(it -> it.getText().contains(text));
  }

  private ITextEditor startEndlessRun() throws Exception {
    ITextEditor editor = open(file("endless.c", Samples.ENDLESS));
    Links.click(editor, 2, "Verify");
    Ui.await(
        "figures",
        () -> details().matches("Running: [1-9].* states, .* a second, depth .*, .* MiB"));
    return editor;
  }

  private static List<String> columnsInSight() {
    List<String> titles = new ArrayList<>();
    int right = 0;
    for (TreeColumn column : tree().getColumns()) {
      right += column.getWidth();
      if (column.getWidth() > 0 && right <= tree().getClientArea().width) {
        titles.add(column.getText());
      }
    }
    return titles;
  }

  @Test
  void theFiguresStayInSightInNarrowWindows() throws Exception {
    file("race.c", Samples.RACE);
    verifyAnnotations();
    awaitVerdicts("race.c", "both violated", "bounded holds");
    Shell window = tree().getShell();
    window.setSize(1024, 768);
    Ui.awaitEquals(List.of("Property", "States", "Time", "Slice"), ResultsTest::columnsInSight);
    Ui.screenshot("narrow.png");
    window.setSize(1280, 768);
    Ui.awaitEquals(
        List.of("Property", "Verdict", "States", "Time", "Slice"), ResultsTest::columnsInSight);
  }

  @Test
  void theNamesOfTheBuiltInChecksAreNotCutOff() throws Exception {
    explore(file("race.c", Samples.RACE));
    Ui.execute(CHECK);
    Ui.awaitEquals(5, () -> verdicts().size());
    awaitJobs();
    Ui.screenshot("checks.png");
    TreeItem longest = row("no failed assertion");
    GC gc = new GC(tree());
    int end = longest.getTextBounds(0).x + gc.stringExtent(longest.getText()).x;
    gc.dispose();
    int room = tree().getColumn(0).getWidth();
    assertTrue(end <= room, end + " pixels in " + room);
  }

  @Test
  void theViewShowsFiguresAndLeadsToTheSource() throws Exception {
    file("race.c", Samples.RACE);
    verifyAnnotations();
    awaitVerdicts("race.c", "both violated", "bounded holds");
    String cells = Widgets.cells(row("bounded"));
    assertTrue(cells.matches("bounded \\| holds \\| \\d+ \\| [\\d.]+ m?s \\| \\d+ of \\d+"), cells);
    assertEquals(
        "1 violated, 1 holds", Widgets.all(contents(view()), Label.class).get(0).getText());
    assertEquals("Proved: it holds on every run.\nG count <= 2", select("bounded"));
    tool("Go to Source");
    assertEquals("race.c:4", caret());
  }

  @Test
  void proofClearsTheOldMarkers() throws Exception {
    final ITextEditor editor = open(file("a.c", Samples.FAILING));
    Ui.execute(CHECK);
    awaitVerdicts(
        "a.c",
        "no failed assertion violated",
        "no deadlock holds",
        "no data race holds",
        "no runtime error holds");
    assertEquals(List.of("a.c:3"), errorLines());

    edit(editor, "1 > 2", "2 > 1");
    save(editor);
    select("no failed assertion");
    tool("Run Again");
    awaitVerdicts(
        "a.c",
        "no failed assertion holds",
        "no deadlock out of date",
        "no data race out of date",
        "no runtime error out of date");
    assertEquals(List.of(), errorLines());
    assertEquals("Proved: it holds on every run.", details());
  }

  @Test
  void proofClosesTheCounterexampleOfThatPropertyOnly() throws Exception {
    final ITextEditor editor = open(file("race.c", Samples.RACE));
    Links.click(editor, 3, "Verify");
    awaitVerdicts("race.c", "both violated");
    Control replay = contents(Ui.page().findView(Replays.VIEW_ID));
    Links.click(editor, 4, "Verify");
    awaitVerdicts("race.c", "both violated", "bounded holds");
    assertTrue(mentions(replay, "both is violated"));

    edit(editor, "count == 2", "count >= 1");
    save(editor);
    Links.click(editor, 3, "Verify");
    awaitVerdicts("race.c", "both holds", "bounded out of date");
    assertFalse(mentions(replay, "both is violated"));
    assertEquals(Map.of(), annotations(editor, "org.pdnet.ui.replay.violation"));
  }

  @Test
  void theCounterexampleLinkSelectsItsResult() throws Exception {
    final ITextEditor editor = open(file("race.c", Samples.RACE));
    verifyAnnotations();
    awaitVerdicts("race.c", "both violated", "bounded holds");
    select("bounded");
    Links.click(editor, 3, "Counterexample");
    Ui.await("its details", () -> details().endsWith("F count == 2"));
  }

  @Test
  void everyProgramIsUnfoldedAndShowsItsWorstVerdict() throws Exception {
    for (int index = 0; index < 8; index++) {
      file(index + ".c", index == 7 ? Samples.FAILING : "int main(void) {}");
    }
    explore(project);
    Ui.execute(CHECK);
    awaitJobs();
    Ui.awaitEquals(
        8L, () -> Arrays.stream(tree().getItems()).filter(TreeItem::getExpanded).count());
    assertEquals(Icon.HOLDS.image(), row("0.c").getImage());
    assertEquals(Icon.VIOLATED.image(), row("7.c").getImage());
  }

  @Test
  void programsOfOneNameAreToldApartByTheirPaths() throws Exception {
    for (String path : List.of("a/main.c", "b/main.c")) {
      file(path, "int x;\n//@ ltl zero: G x == 0\nint main(void) {}");
    }
    verifyAnnotations();
    awaitVerdicts("demo/a/main.c", "zero holds", "demo/b/main.c", "zero holds");
  }

  @Test
  void everyLineThatTakesPartIsMarkedInHeadersToo() throws Exception {
    file(
        "shared.h", "int count;\nstatic void *add(void *unused) {\n  count = 1;\n  return 0;\n}\n");
    open(
        file(
            "main.c",
            """
            #include <pthread.h>
            #include "shared.h"
            int main(void) {
              pthread_t t;
              pthread_create(&t, 0, add, 0);
              count = 2;
            }
            """));
    Ui.execute(CHECK);
    awaitJobs();
    assertEquals(List.of("main.c:6", "shared.h:3"), errorLines());

    tool("Clear All");
    awaitVerdicts();
    assertEquals(List.of(), errorLines());
  }

  @Test
  void eachPartyIsMarkedAndListedInProblems() throws Exception {
    open(file("use.c", Samples.DANGLING));
    Ui.execute(CHECK);
    awaitJobs();
    assertEquals(List.of("use.c:3", "use.c:4", "use.c:5"), errorLines());

    IViewPart problems = Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW);
    Tree tree = Widgets.all(contents(problems), Tree.class).get(0);
    Ui.await(
        "the errors", () -> tree.getItemCount() > 0 && tree.getItem(0).getText().contains("3"));
  }

  @Test
  void theQuickFixOpensTheCounterexample() throws Exception {
    open(file("a.c", Samples.FAILING));
    Ui.execute(CHECK);
    awaitJobs();
    Ui.page().hideView(Ui.page().findView(Replays.VIEW_ID));

    IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(markers()[0])[0];
    assertEquals("Show the counterexample", fix.getLabel());
    fix.run(markers()[0]);
    Ui.await("the counterexample", () -> Ui.page().findView(Replays.VIEW_ID) != null);
  }

  @Test
  void stoppingGivesUnknownWithTheFiguresSoFar() throws Exception {
    final ITextEditor editor = startEndlessRun();
    assertEquals(List.of("endless.c", "even running"), verdicts());
    tool("Stop");
    awaitVerdicts("endless.c", "even unknown");
    assertTrue(details().toLowerCase(Locale.ROOT).contains("cancel"), details());
    assertNotEquals("0", row("even").getText(2));
    Ui.awaitEquals("Verify | unknown | Show slice", () -> Links.above(editor, 2));
  }

  @Test
  void theProgressViewShowsTheFiguresAndCancels() throws Exception {
    startEndlessRun();
    IViewPart progress = Ui.page().showView(IPageLayout.ID_PROGRESS_VIEW);
    Ui.await(
        "figures in the Progress view",
        () ->
            Widgets.all(contents(progress), Link.class).stream()
                .anyMatch(link -> link.getText().matches(".*even: .* states, .* a second.*")));
    Widgets.click(
        Widgets.all(contents(progress), ToolBar.class).stream()
            .filter(bar -> mentions(bar.getParent(), "Verifying endless.c"))
            .findFirst()
            .orElseThrow()
            .getItem(0));
    awaitVerdicts("endless.c", "even unknown");
    Ui.page().hideView(progress);
  }

  @Test
  void stoppingAlsoReleasesWhatWaits() throws Exception {
    startEndlessRun();
    Links.click(open(file("race.c", Samples.RACE)), 3, "Verify");
    Ui.awaitEquals(
        List.of("endless.c", "even running", "race.c", "both waiting"), VerificationCase::verdicts);
    Ui.execute("org.pdnet.ui.stop");
    awaitVerdicts("endless.c", "even unknown", "race.c", "both not run");
  }

  @Test
  void anEditDuringTheRunMakesItsResultOutOfDate() throws Exception {
    ITextEditor editor = startEndlessRun();
    edit(editor, "unsigned", "\n\nunsigned");
    save(editor);
    tool("Stop");
    awaitVerdicts("endless.c", "even out of date");
    assertEquals(0, markers().length);
  }

  @Test
  void deletingTheFileEndsItsRun() throws Exception {
    startEndlessRun();
    project.getFile("endless.c").delete(true, null);
    awaitVerdicts();
  }

  @Test
  void closingTheProjectEndsItsRun() throws Exception {
    startEndlessRun();
    project.close(null);
    awaitVerdicts();
  }

  @Test
  void badCodeGivesOneMessageAtItsPlace() throws Exception {
    final ITextEditor editor = open(file("bad.c", "int main(void) {\n  return missing;\n}\n"));
    Ui.execute(CHECK);
    awaitVerdicts(
        "bad.c refused",
        "no failed assertion not run",
        "no deadlock not run",
        "no data race not run",
        "no runtime error not run");
    assertTrue(details().startsWith("bad.c:2:10: "), details());
    assertEquals(1, markers().length);
    assertEquals("missing", markedText(markers()[0]));
    assertEquals("bad.c:2", caret());

    edit(editor, "missing", "0");
    save(editor);
    Ui.awaitEquals(0, () -> markers().length);
    tool("Run Again");
    awaitVerdicts(
        "bad.c",
        "no failed assertion holds",
        "no deadlock holds",
        "no data race holds",
        "no runtime error holds");
  }

  @Test
  void anUnreadableAnnotationIsNeverSkipped() throws Exception {
    file("race.c", Samples.RACE.replace("F count == 2", "F (count == 2"));
    verifyAnnotations();
    awaitVerdicts("race.c refused");
    assertEquals(List.of("race.c:3"), errorLines());
  }

  @Test
  void twoAnnotationsCannotShareOneVerdict() throws Exception {
    file("race.c", Samples.RACE.replace("bounded", "both"));
    verifyAnnotations();
    awaitVerdicts("race.c refused", "both not run");
    assertEquals(List.of("race.c:4"), errorLines());
  }

  @Test
  void anAnnotationThatIsGoneTakesItsResultAlong() throws Exception {
    IFile file = file("race.c", Samples.RACE);
    verifyAnnotations();
    awaitVerdicts("race.c", "both violated", "bounded holds");
    ITextEditor editor = open(file);
    edit(editor, "//@ ltl both: F count == 2", "");
    save(editor);
    Ui.execute("org.pdnet.ui.runAgain");
    awaitVerdicts("race.c", "bounded holds");
    assertEquals(0, markers().length);
  }

  @Test
  void inputPastLimitsIsRefusedByName() throws Exception {
    file(
        "deep.c",
        "int main(void) { return " + "(".repeat(100_000) + "0" + ")".repeat(100_000) + "; }\n");
    explore(project);
    Ui.execute(CHECK);
    awaitJobs();
    assertTrue(select("deep.c").contains("limit"), details());
  }
}
