package org.pdnet.ui.dialog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pdnet.ui.testing.Samples;
import org.pdnet.ui.testing.Ui;
import org.pdnet.ui.testing.VerificationCase;
import org.pdnet.ui.testing.Widgets;

class VerifyDialogTest extends VerificationCase {

  @BeforeEach
  void createFile() throws Exception {
    file("race.c", Samples.RACE);
  }

  private void inDialog(Ui.Visit visit) throws Exception {
    open(project.getFile("race.c"));
    Ui.inDialog(
        "Verify LTL Property",
        () -> Ui.execute(VERIFY),
        dialog -> {
          Ui.await("the annotations", () -> Widgets.button(dialog, "Verify All").isEnabled());
          visit.perform(dialog);
        });
  }

  private static StyledText formula(Shell dialog) {
    return Widgets.labelled(dialog, "Formula:", StyledText.class);
  }

  private static String message(Shell dialog) {
    return Widgets.all(dialog, Text.class).stream()
        .filter(text -> !text.getEditable())
        .findFirst()
        .orElseThrow()
        .getText()
        .strip();
  }

  private static List<String> offered(Shell dialog) {
    return Arrays.stream(Widgets.all(dialog, Table.class).get(0).getItems())
        .map(item -> item.getText(0) + ": " + item.getText(1))
        .toList();
  }

  @Test
  void offersTheAnnotationsAndReadsThemBack() throws Exception {
    inDialog(
        dialog -> {
          assertEquals(List.of("both: F count == 2", "bounded: G count <= 2"), offered(dialog));
          assertEquals("F count == 2", formula(dialog).getText());
          String english = Widgets.labelled(dialog, "Reads as:", Label.class).getText();
          assertTrue(english.startsWith("On every run, ") && english.contains("count"), english);
          Widgets.click(Widgets.button(dialog, "Verify"));
        });
    awaitVerdicts("race.c", "both violated");
  }

  @Test
  void verifiesAllAnnotations() throws Exception {
    inDialog(dialog -> Widgets.click(Widgets.button(dialog, "Verify All")));
    awaitVerdicts("race.c", "both violated", "bounded holds");
  }

  @Test
  void pointsAtBadSyntaxAndUnknownNames() throws Exception {
    inDialog(
        dialog -> {
          formula(dialog).setText("G X count");
          assertTrue(message(dialog).startsWith("Column 3: the next operator"), message(dialog));
          assertFalse(Widgets.button(dialog, "Verify").isEnabled());

          formula(dialog).setText("G cuont < 3");
          Ui.await("the near miss", () -> message(dialog).endsWith("did you mean 'count'?"));
          StyleRange underline = formula(dialog).getStyleRanges()[0];
          assertEquals("cuont", formula(dialog).getTextRange(underline.start, underline.length));
          assertFalse(Widgets.button(dialog, "Verify").isEnabled());
          Ui.screenshot("dialog.png");
        });
    awaitVerdicts();
  }

  @Test
  void completesNamesFromItsPopUp() throws Exception {
    inDialog(
        dialog -> {
          formula(dialog).setText("F don");
          formula(dialog).setCaretOffset(5);
          Widgets.press(formula(dialog), "CTRL+SPACE");
          Ui.await("the pop-up", () -> dialog.getShells().length > 0);
          Widgets.press(formula(dialog), "CR");
          Ui.awaitEquals("F at(done)", () -> formula(dialog).getText());
        });
  }

  @Test
  void patternBuildsTheFormulaWhichIsThenRemembered() throws Exception {
    inDialog(
        dialog -> {
          Widgets.choose(Widgets.labelled(dialog, "Pattern:", Combo.class), "Leads to");
          Widgets.labelled(dialog, "Whenever this is true:", StyledText.class)
              .setText("count == 0");
          assertFalse(Widgets.button(dialog, "Verify").isEnabled());
          Widgets.labelled(dialog, "this follows:", StyledText.class).setText("at(done)");
          Widgets.click(Widgets.button(dialog, "Verify"));
        });
    awaitVerdicts("race.c", "G ((count == 0) -> F at(done)) holds");
    inDialog(
        dialog -> assertEquals("recent: G ((count == 0) -> F at(done))", offered(dialog).get(2)));
  }

  @Test
  void writesTheFormulaIntoTheFileWithoutMovingAnyLine() throws Exception {
    inDialog(
        dialog -> {
          formula(dialog).setText("F at(7)");
          Widgets.click(Widgets.button(dialog, "Write it into the file as an annotation named:"));
          Text name = Widgets.labelled(dialog, "Reads as:", Text.class);
          name.setText("both");
          assertEquals("An annotation has that name already", message(dialog));
          name.setText("adds");
          Widgets.click(Widgets.button(dialog, "Verify"));
        });
    awaitVerdicts("race.c", "adds holds");
    ITextEditor editor = open(project.getFile("race.c"));
    assertEquals(Samples.RACE + "\n//@ ltl adds: F at(7)\n", document(editor).get());
    assertFalse(editor.isDirty());
  }
}
