package org.pdnet.ui.slice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.core.source.Location;
import org.pdnet.ui.testing.Links;
import org.pdnet.ui.testing.Samples;
import org.pdnet.ui.testing.Ui;
import org.pdnet.ui.testing.VerificationCase;
import org.pdnet.ui.testing.Widgets;
import org.pdnet.verifier.Slice;

class HighlightTest extends VerificationCase {
  private static final String SLICE = "org.pdnet.ui.slice";
  private static final String CRITERION = "org.pdnet.ui.criterion";
  private static final String PROGRAM =
      """
      int result, input, noise, level;
      //@ ltl small: G result < 9
      int main(void) {
        input = level < 1 && 2 > 1;
        noise = 7;
        result = input + 1;
      }
      """;

  private static String shaded(ITextEditor editor, String type) throws Exception {
    return String.join("\n", annotations(editor, type).keySet());
  }

  private static Color background(ITextEditor editor, String code) {
    StyledText text = (StyledText) editor.getAdapter(Control.class);
    StyleRange style = text.getStyleRangeAtOffset(PROGRAM.indexOf(code));
    return style == null ? null : style.background;
  }

  private ITextEditor showSlice(String editorId) throws Exception {
    ITextEditor editor = open(file("a.c", PROGRAM), editorId);
    Links.click(editor, 2, "Show slice");
    Ui.await("the criterion", () -> shaded(editor, CRITERION).contains("result = input + 1"));
    return editor;
  }

  @ParameterizedTest
  @ValueSource(strings = {GENERIC_EDITOR, TEXT_EDITOR})
  void shadesWhatCanAffectThePropertyWithNoModelChecking(String editorId) throws Exception {
    ITextEditor editor = showSlice(editorId);
    assertTrue(shaded(editor, SLICE).contains("input = level"), shaded(editor, SLICE));
    assertFalse(shaded(editor, SLICE).contains("noise = 7"), shaded(editor, SLICE));
    assertEquals(List.of(), verdicts());
    Ui.await("the paint", () -> background(editor, "input = level") != null);
    assertNotEquals(background(editor, "input = level"), background(editor, "result = input"));
    assertNull(background(editor, "noise = 7"));
    assertEquals(shaded(editor, SLICE), shaded(editor, SLICE + "Overview"));

    Links.click(editor, 2, "Hide slice");
    Ui.awaitEquals("", () -> shaded(editor, SLICE) + shaded(editor, CRITERION));
  }

  @ParameterizedTest
  @ValueSource(strings = {GENERIC_EDITOR, TEXT_EDITOR})
  void theHoverGivesTheChainAndKeepsCodeAsText(String editorId) throws Exception {
    ITextEditor editor = showSlice(editorId);
    String why =
        Ui.hover((StyledText) editor.getAdapter(Control.class), PROGRAM.indexOf("level <"));
    assertEquals(
        List.of(
            "Kept, as it can affect small:",
            "line 4: input = level < 1 && 2 > 1;",
            "↓ data dependency (input)",
            "line 6: result = input + 1; (the criterion)"),
        why.lines().map(line -> line.strip().replaceAll(" +", " ")).toList());
  }

  @Test
  void theHoverOfMarkedStatementsLeavesTheEditorInSight() throws Exception {
    ITextEditor editor = open(file("race.c", Samples.RACE));
    Links.click(editor, 3, "Verify");
    awaitVerdicts("race.c", "both violated");
    Links.click(editor, 3, "Show slice");
    Ui.await("the criterion", () -> shaded(editor, CRITERION).contains("count = count + 1"));
    StyledText text = (StyledText) editor.getAdapter(Control.class);
    String why = Ui.hover(text, Samples.RACE.indexOf("count + 1"));
    assertTrue(why.contains("Criterion of both"), why);
    Shell hover =
        Arrays.stream(text.getShell().getShells()).filter(Shell::isVisible).findAny().orElseThrow();
    assertTrue(Widgets.all(hover, Link.class).get(0).getText().contains("counterexample"));
    assertTrue(hover.getSize().y < 15 * text.getLineHeight(), hover.getSize().toString());
  }

  @Test
  void anEditTakesTheShadingAway() throws Exception {
    ITextEditor editor = showSlice(GENERIC_EDITOR);
    edit(editor, "7", "8");
    Ui.awaitEquals("", () -> shaded(editor, SLICE) + shaded(editor, CRITERION));
  }

  @Test
  void theCommandTakesTheAnnotationAtTheCaretOrElseAsks() throws Exception {
    ITextEditor editor = open(file("a.c", PROGRAM));
    editor.selectAndReveal(PROGRAM.indexOf("small"), 0);
    Ui.execute("org.pdnet.ui.showSlice");
    Ui.awaitEquals("Verify | Hide slice", () -> Links.above(editor, 2));
    Ui.execute("org.pdnet.ui.hideSlice");
    Ui.awaitEquals("", () -> shaded(editor, CRITERION));

    editor.selectAndReveal(0, 0);
    Ui.inDialog(
        "Show Slice",
        () -> Ui.execute("org.pdnet.ui.showSlice"),
        dialog -> {
          TableItem[] items = Widgets.all(dialog, Table.class).get(0).getItems();
          assertEquals(
              List.of("small", "assertions", "deadlock", "races", "runtime"),
              Arrays.stream(items).map(TableItem::getText).toList());
          Widgets.click(dialog.getDefaultButton());
        });
    Ui.await("the criterion", () -> !shaded(editor, CRITERION).isEmpty());
  }

  @Test
  void longChainShowsItsTwoEnds() {
    List<Slice.Link> chain =
        IntStream.rangeClosed(1, 30)
            .mapToObj(
                line ->
                    new Slice.Link(
                        Location.of("a.c", line, 1), "x++;", line == 30 ? "criterion" : "data", ""))
            .toList();
    List<String> lines = Shade.explain(chain, "a.c", "p");
    assertEquals(13, lines.size());
    assertEquals("… 24 more", lines.get(9));
    assertTrue(lines.get(12).startsWith("line 30"));
  }
}
