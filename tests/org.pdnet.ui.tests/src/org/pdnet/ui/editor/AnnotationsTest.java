package org.pdnet.ui.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.ui.replay.Replays;
import org.pdnet.ui.settings.Setting;
import org.pdnet.ui.settings.Settings;
import org.pdnet.ui.testing.Links;
import org.pdnet.ui.testing.Samples;
import org.pdnet.ui.testing.Ui;
import org.pdnet.ui.testing.VerificationCase;
import org.pdnet.ui.testing.Widgets;

class AnnotationsTest extends VerificationCase {
  private static final String FAULT = "org.pdnet.ui.fault";
  private static final String OFF = "not checked: its #if branch is off";

  @ParameterizedTest
  @ValueSource(strings = {GENERIC_EDITOR, TEXT_EDITOR})
  void linksVerifyAndShowTheLastResult(String editorId) throws Exception {
    ITextEditor editor = open(file("race.c", Samples.RACE), editorId);
    Ui.awaitEquals("Verify | Show slice", () -> Links.above(editor, 3));
    Links.click(editor, 3, "Verify");
    Ui.awaitEquals("Verify | violated | Counterexample | Show slice", () -> Links.above(editor, 3));
    Links.click(editor, 4, "Verify");
    Ui.awaitEquals("Verify | holds | Show slice", () -> Links.above(editor, 4));

    awaitJobs();
    Ui.page().hideView(Ui.page().findView(Replays.VIEW_ID));
    Links.click(editor, 3, "Counterexample");
    Ui.await("the counterexample", () -> Ui.page().findView(Replays.VIEW_ID) != null);

    edit(editor, "+ 1", "+ 2");
    Ui.awaitEquals("Verify | out of date | Show slice", () -> Links.above(editor, 4));
    editor.doRevertToSaved();
    Ui.awaitEquals("Verify | holds | Show slice", () -> Links.above(editor, 4));
  }

  @Test
  void anEditOfTheHeaderMakesResultsOutOfDate() throws Exception {
    IFile header = file("limit.h", "#define LIMIT 1\n");
    ITextEditor editor =
        open(
            file(
                "a.c",
                "#include \"limit.h\"\n//@ ltl G x <= 1\nint x;\nint main(void) { x = LIMIT; }\n"));
    Links.click(editor, 2, "Verify");
    Ui.awaitEquals("Verify | holds | Show slice", () -> Links.above(editor, 2));
    header.setContents(
        new ByteArrayInputStream("#define LIMIT 2\n".getBytes(StandardCharsets.UTF_8)),
        true,
        false,
        null);
    Ui.awaitEquals("Verify | out of date | Show slice", () -> Links.above(editor, 2));
  }

  @Test
  void anAnnotationOfTheHeaderIsVerifiedInItsProgram() throws Exception {
    file("a.c", "#include \"x.h\"\nint main(void) { x = 1; }\n");
    ITextEditor editor = open(file("x.h", "int x;\n//@ ltl set: F x == 1\n"));
    Links.click(editor, 2, "Verify");
    awaitVerdicts("a.c", "set holds");
    Ui.awaitEquals("Verify | holds | Show slice", () -> Links.above(editor, 2));
  }

  @Test
  void anAnnotationWhoseBranchIsOffSaysSoUntilTheMacroIsDefined() throws Exception {
    String text =
        """
        int x;
        #ifdef BIG
        //@ ltl limit: G x == 9
        #else
        //@ ltl limit: G x == 0
        #endif
        int main(void) {}
        """;
    ITextEditor editor = open(file("a.c", text));
    Links.click(editor, 5, "Verify");
    Ui.awaitEquals("Verify | holds | Show slice", () -> Links.above(editor, 5));
    Ui.awaitEquals(OFF, () -> Links.above(editor, 3));

    Settings.workspaceNode().put(Setting.MACROS.key(), "BIG");
    Ui.awaitEquals(OFF, () -> Links.above(editor, 5));
    Links.click(editor, 3, "Verify");
    awaitVerdicts("a.c", "limit violated");
  }

  @Test
  void branchOfHeaderIsOffOnlyIfNoProgramTakesIt() throws Exception {
    file("a.c", "#include \"x.h\"\nint main(void) {}\n");
    ITextEditor editor = open(file("x.h", "int x;\n#ifdef BIG\n//@ ltl zero: G x == 0\n#endif\n"));
    Ui.awaitEquals(OFF, () -> Links.above(editor, 3));
    file("b.c", "#define BIG\n#include \"x.h\"\nint main(void) {}\n");
    Ui.awaitEquals("Verify | Show slice", () -> Links.above(editor, 3));
  }

  @Test
  void showSliceSaysThatTheBranchIsOff() throws Exception {
    String text = "#ifdef BIG\n//@ ltl zero: G x == 0\n#endif\nint main(void) {}\n";
    open(file("a.c", text)).selectAndReveal(text.indexOf("zero"), 0);
    Ui.inDialog(
        "No Slice",
        () -> Ui.execute("org.pdnet.ui.showSlice"),
        dialog -> {
          String said =
              Widgets.all(dialog, Label.class).stream()
                  .map(Label::getText)
                  .collect(Collectors.joining());
          assertTrue(said.matches("a.c:2:\\d+: 'zero' is in an #if branch that is off"), said);
        });
  }

  @Test
  void badSyntaxIsUnderlinedAsItIsTyped() throws Exception {
    ITextEditor editor = open(file("race.c", Samples.RACE));
    edit(editor, "F count", "X count");
    Ui.awaitEquals(Set.of("X"), () -> annotations(editor, FAULT).keySet());
    edit(editor, "X count", "F count");
    Ui.awaitEquals(Map.of(), () -> annotations(editor, FAULT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void anUnknownNameIsUnderlinedAndItsNearMissOffered(String newline) throws Exception {
    String text = Samples.RACE.replace("\n", newline);
    ITextEditor editor = open(file("race.c", text));
    edit(editor, "G count", "G cuont");
    Ui.awaitEquals(Set.of("cuont"), () -> annotations(editor, FAULT).keySet());
    assertTrue(annotations(editor, FAULT).get("cuont").endsWith("did you mean 'count'?"));

    Links.click(editor, 4, "Change to 'count'");
    Ui.awaitEquals(text, () -> document(editor).get());
    Ui.awaitEquals(Map.of(), () -> annotations(editor, FAULT));
  }

  @Test
  void namesComeFromTheUnsavedText() throws Exception {
    ITextEditor editor = open(file("race.c", Samples.RACE.replace("G count", "G fresh")));
    Ui.awaitEquals(Set.of("fresh"), () -> annotations(editor, FAULT).keySet());
    edit(editor, "int count,", "int fresh, count,");
    Ui.awaitEquals(Map.of(), () -> annotations(editor, FAULT));
  }
}
