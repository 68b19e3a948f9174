package org.pdnet.ui.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.ui.replay.Replays;
import org.pdnet.ui.testing.Links;
import org.pdnet.ui.testing.Samples;
import org.pdnet.ui.testing.Ui;
import org.pdnet.ui.testing.VerificationCase;

class AnnotationsTest extends VerificationCase {
  private static final String FAULT = "org.pdnet.ui.fault";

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
