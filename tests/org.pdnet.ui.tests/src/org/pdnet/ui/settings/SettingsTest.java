package org.pdnet.ui.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pdnet.ui.testing.Links;
import org.pdnet.ui.testing.Samples;
import org.pdnet.ui.testing.Ui;
import org.pdnet.ui.testing.VerificationCase;
import org.pdnet.ui.testing.Widgets;
import org.pdnet.ui.workspace.Sources;

class SettingsTest extends VerificationCase {
  private static final String WIDE =
      "long x = sizeof(long);\n//@ ltl wide: G x == 8\nint main(void) {}\n";

  private static void inPreferences(Ui.Visit visit) throws Exception {
    Ui.inDialog(
        "Preferences",
        () -> PreferencesUtil.createPreferenceDialogOn(null, SettingsPage.ID, null, null).open(),
        visit);
  }

  private void inProperties(Ui.Visit visit) throws Exception {
    Ui.inDialog(
        "Properties",
        () ->
            PreferencesUtil.createPropertyDialogOn(null, project, SettingsPage.ID, null, null)
                .open(),
        visit);
  }

  private static void apply(Shell dialog) {
    Widgets.click(Widgets.button(dialog, "Apply and Close"));
  }

  @Test
  void preferencesApplyAndProjectPropertiesOverrideThem() throws Exception {
    ITextEditor editor = open(file("a.c", WIDE));
    Links.click(editor, 2, "Verify");
    awaitVerdicts("a.c", "wide holds");

    inPreferences(
        dialog -> {
          Widgets.choose(Widgets.labelled(dialog, "Data model:", Combo.class), "ILP32");
          apply(dialog);
        });
    awaitVerdicts("a.c", "wide out of date");
    tool("Run Again");
    awaitVerdicts("a.c", "wide violated");

    inProperties(
        dialog -> {
          Combo model = Widgets.labelled(dialog, "Data model:", Combo.class);
          assertFalse(model.isEnabled());
          Widgets.click(Widgets.button(dialog, "Enable project specific settings"));
          Widgets.choose(model, "LP64");
          apply(dialog);
        });
    awaitVerdicts("a.c", "wide out of date");
    tool("Run Again");
    awaitVerdicts("a.c", "wide holds");
    String stored = Sources.read(project.getFile(".settings/org.pdnet.ui.prefs")).text();
    assertTrue(stored.contains("\nversion=1\n"), stored);
  }

  @Test
  void projectPageShowsTheValuesThatWouldApply() throws Exception {
    file("a.c", WIDE);
    Settings.workspaceNode().put("timeout", "60");
    inProperties(
        dialog -> {
          Button specific = Widgets.button(dialog, "Enable project specific settings");
          Text time = Widgets.labelled(dialog, "Time in seconds:", Text.class);
          Widgets.click(specific);
          assertEquals("60", time.getText());
          time.setText("5");
          Widgets.click(specific);
          assertEquals("60", time.getText());
          Widgets.click(specific);
          assertEquals("5", time.getText());
          Widgets.click(specific);
          apply(dialog);
        });
    assertEquals("60", Settings.of(project).get(Setting.TIMEOUT));
  }

  @Test
  void projectPageLeadsToThePreferencesAndFollowsThem() throws Exception {
    file("a.c", WIDE);
    inProperties(
        dialog -> {
          Link link =
              Widgets.all(dialog, Link.class).stream()
                  .filter(it -> it.getText().contains("Configure Workspace Settings"))
                  .findFirst()
                  .orElseThrow();
          assertTrue(link.isEnabled());
          Ui.inDialog(
              "Preferences",
              () -> link.notifyListeners(SWT.Selection, new Event()),
              preferences -> {
                Widgets.choose(Widgets.labelled(preferences, "Fairness:", Combo.class), "strong");
                apply(preferences);
              });
          assertEquals("strong", Widgets.labelled(dialog, "Fairness:", Combo.class).getText());
          Widgets.click(Widgets.button(dialog, "Enable project specific settings"));
          assertFalse(link.isEnabled());
        });
  }

  @Test
  void badLimitCannotBeApplied() throws Exception {
    inPreferences(
        dialog -> {
          Widgets.labelled(dialog, "Time in seconds:", Text.class).setText("soon");
          assertFalse(Widgets.button(dialog, "Apply and Close").isEnabled());
        });
  }

  @Test
  void badMacroNameCannotBeApplied() throws Exception {
    inPreferences(
        dialog -> {
          Text macros = Widgets.labelled(dialog, "More macros:", Text.class);
          for (String bad : List.of("-DN=1", "A 2B=1", "N = 1", "F(x=1")) {
            macros.setText(bad);
            assertFalse(Widgets.button(dialog, "Apply and Close").isEnabled(), bad);
          }
          macros.setText("A B= größe=x=y \"MAX(a, b)=a + b\"");
          assertTrue(Widgets.button(dialog, "Apply and Close").isEnabled());
        });
  }

  @ParameterizedTest
  @CsvSource({"timeout, 1, time", "max_memory, 8, memory"})
  void limitThatIsMetIsNamed(String key, String value, String word) throws Exception {
    Settings.workspaceNode().put(key, value);
    Links.click(open(file("endless.c", Samples.ENDLESS)), 2, "Verify");
    awaitJobs();
    assertTrue(select("even").toLowerCase(Locale.ROOT).contains(word), details());
    assertFalse(details().contains("--"), details());
  }

  @ParameterizedTest
  @CsvSource({
    "version, 2, update PDNet",
    "fairness, kind, Fairness must be one of",
    "macros, -DN=1, More macros must be NAME or NAME=VALUE"
  })
  void settingsThatCannotBeReadAreRefusedAndKept(String key, String value, String message)
      throws Exception {
    Settings.projectNode(project).put("version", "1");
    Settings.projectNode(project).put(key, value);
    Links.click(open(file("a.c", WIDE)), 2, "Verify");
    awaitVerdicts("a.c refused", "wide not run");
    assertTrue(details().contains(message), details());
    inProperties(
        dialog -> {
          if (Widgets.button(dialog, "Apply and Close").isEnabled()) {
            apply(dialog);
          }
        });
    assertEquals(value, Settings.projectNode(project).get(key, ""));
  }

  @Test
  void savingVerifiesIfAskedAndLeavesTheKeyboardAlone() throws Exception {
    ITextEditor editor = open(file("a.c", WIDE));
    edit(editor, "void", "");
    save(editor);
    awaitVerdicts();

    inPreferences(
        dialog -> {
          Widgets.click(Widgets.button(dialog, "Verify a program when one of its files is saved"));
          apply(dialog);
        });
    edit(editor, "== 8", "== 9");
    save(editor);
    awaitVerdicts("a.c", "wide violated");
    assertEquals(editor, Ui.page().getActivePart());
  }

  @Test
  void savingUpdatesLinksAndMarkersIfTheProjectAsks() throws Exception {
    final ITextEditor editor = open(file("race.c", Samples.RACE));
    inProperties(
        dialog -> {
          Widgets.click(Widgets.button(dialog, "Enable project specific settings"));
          Widgets.click(Widgets.button(dialog, "Verify a program when one of its files is saved"));
          apply(dialog);
        });
    edit(editor, "noise = 1", "noise = 2");
    save(editor);
    awaitVerdicts("race.c", "both violated", "bounded holds");
    Ui.awaitEquals("Verify | violated | Counterexample | Show slice", () -> Links.above(editor, 3));
    assertTrue(errorLines().contains("race.c:7"), errorLines().toString());

    edit(editor, "int count", "_Atomic int count");
    edit(editor, "count = count + 1", "count++");
    save(editor);
    awaitVerdicts("race.c", "both holds", "bounded holds");
    Ui.awaitEquals("Verify | holds | Show slice", () -> Links.above(editor, 3));
    assertEquals(List.of(), errorLines());
  }

  @Test
  void quotesKeepSpacesInWords() {
    Settings settings = new Settings(Map.of(Setting.INCLUDES, " a  \"b c\"/d "));
    assertEquals(List.of("a", "b c/d"), settings.words(Setting.INCLUDES));
  }
}
