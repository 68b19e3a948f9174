package org.pdnet.ui.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.ui.replay.Replays;
import org.pdnet.ui.testing.Samples;
import org.pdnet.ui.testing.Ui;
import org.pdnet.ui.testing.VerificationCase;
import org.pdnet.ui.testing.Widgets;
import org.pdnet.ui.testing.WorkbenchCase;

class CommandsTest extends VerificationCase {
  private static final List<String> ENTRIES =
      List.of("Verify LTL Property", "Check Concurrency", "Show Slice");

  private static List<String> ours(Control control) {
    return Widgets.contextMenu(control).stream().filter(ENTRIES::contains).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {GENERIC_EDITOR, TEXT_EDITOR})
  void editorsOfferEachCommandOnceAndOnlyForC(String editor) throws Exception {
    assertEquals(ENTRIES, ours(open(file("a.c", Samples.RACE), editor).getAdapter(Control.class)));
    assertEquals(List.of(), ours(open(file("a.cpp", ""), editor).getAdapter(Control.class)));
  }

  @Test
  void theExplorerOffersThemForWhatHoldsC() throws Exception {
    IFile notes = file("docs/notes.txt", "");
    assertEquals(ENTRIES, ours(explore(file("a.c", Samples.RACE))));
    assertEquals(ENTRIES.subList(0, 2), ours(explore(project)));
    assertEquals(List.of(), ours(explore(notes)));
    assertEquals(List.of(), ours(explore(notes.getParent())));
  }

  @Test
  void fromTheContextMenuToMarkersAndSteppingThroughTheTrace() throws Exception {
    ITextEditor editor = open(file("race.c", Samples.RACE));
    Ui.inDialog(
        "Verify LTL Property",
        () -> Widgets.pickFromContextMenu(editor.getAdapter(Control.class), "Verify LTL Property"),
        dialog -> {
          Widgets.labelled(dialog, "Formula:", StyledText.class).setText("G count < 2");
          Widgets.click(Widgets.button(dialog, "Verify"));
        });
    awaitVerdicts("race.c", "G count < 2 violated");
    assertEquals(List.of("race.c:7"), errorLines());
    assertEquals(Replays.VIEW_ID, Ui.page().getActivePart().getSite().getId());
    Ui.awaitEquals("race.c:7", WorkbenchCase::caret);
    Ui.screenshot("violation.png");

    Ui.execute("org.pdnet.ui.replay.start");
    Set<String> visited = new LinkedHashSet<>();
    while (!visited.contains("race.c:7")) {
      Ui.execute("org.pdnet.ui.replay.forward");
      awaitJobs();
      visited.add(caret());
    }
    assertTrue(visited.containsAll(List.of("race.c:12", "race.c:6")), visited.toString());
  }

  @Test
  void theKeysCheckConcurrency() throws Exception {
    ITextEditor editor = open(file("race.c", Samples.RACE));
    Widgets.press(editor.getAdapter(Control.class), "M2+M3+K C");
    awaitVerdicts(
        "race.c",
        "no failed assertion holds",
        "no deadlock holds",
        "no data race violated",
        "no runtime error holds");
  }

  @Test
  void projectIsVerifiedProgramByProgram() throws Exception {
    file("one.c", Samples.RACE);
    file("plain.c", Samples.FAILING);
    file("sub/two.c", "int x;\n//@ ltl set: F x == 1\nint main(void) { x = 1; }\n");
    Widgets.pickFromContextMenu(explore(project), "Verify LTL Property");
    awaitVerdicts("one.c", "both violated", "bounded holds", "two.c", "set holds");
  }

  @Test
  void selectionLeavesTheOtherProgramsAlone() throws Exception {
    IFile first = file("a.c", "int x;\n//@ ltl a: G x == 0\nint main(void) {}\n");
    file("b.c", Samples.RACE);
    explore(first, file("c.c", "int x;\n//@ ltl c: G x == 1\nint main(void) {}\n"));
    Ui.execute(VERIFY);
    awaitVerdicts("a.c", "a holds", "c.c", "c violated");
  }

  @Test
  void fileOutsideTheWorkspaceIsLinkedAndVerified() throws Exception {
    Path folder = Files.createTempDirectory("pdnet outside");
    IFileStore store = EFS.getLocalFileSystem().getStore(folder.toUri());
    try {
      Files.writeString(folder.resolve("fails.c"), Samples.FAILING);
      IEditorPart editor = IDE.openEditorOnFileStore(Ui.page(), store.getChild("fails.c"));
      Ui.inDialog(
          "File Outside the Workspace",
          () -> Widgets.pickFromContextMenu(editor.getAdapter(Control.class), "Check Concurrency"),
          dialog -> Widgets.click(dialog.getDefaultButton()));
      Ui.await("the verdict", () -> verdicts().contains("no failed assertion violated"));
      Ui.awaitEquals("fails.c:3", WorkbenchCase::caret);
      assertEquals(1, Ui.page().getEditorReferences().length);
      awaitJobs();
    } finally {
      Ui.page().closeAllEditors(false);
      store.delete(EFS.NONE, null);
    }
  }

  @Test
  void projectWithNoAnnotationSaysSo() throws Exception {
    file("plain.c", Samples.FAILING);
    explore(project);
    Ui.inDialog(
        "Nothing to Verify",
        () -> Ui.execute(VERIFY),
        dialog ->
            assertTrue(
                Widgets.all(dialog, Label.class).stream()
                    .anyMatch(label -> label.getText().contains("no //@ ltl annotation"))));
  }

  @Test
  void unsavedEditorsAreOfferedForSavingAsForLaunches() throws Exception {
    ITextEditor editor = open(file("a.c", Samples.FAILING));
    edit(editor, "1 > 2", "2 > 1");
    Ui.inDialog(
        "Save", () -> Ui.execute(CHECK), dialog -> Widgets.click(Widgets.button(dialog, "Cancel")));
    awaitVerdicts();
    Ui.inDialog(
        "Save", () -> Ui.execute(CHECK), dialog -> Widgets.click(dialog.getDefaultButton()));
    awaitVerdicts(
        "a.c",
        "no failed assertion holds",
        "no deadlock holds",
        "no data race holds",
        "no runtime error holds");
    assertFalse(editor.isDirty());
  }
}
