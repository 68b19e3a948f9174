package org.pdnet.ui.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.pdnet.ui.settings.Setting;
import org.pdnet.ui.settings.Settings;
import org.pdnet.ui.testing.Links;
import org.pdnet.ui.testing.Ui;
import org.pdnet.ui.testing.VerificationCase;
import org.pdnet.ui.testing.Widgets;
import org.pdnet.ui.testing.WorkbenchCase;

class ExamplesTest extends VerificationCase {

  private static IProject createWithWizard(String name) throws Exception {
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench()
            .getNewWizardRegistry()
            .findCategory("org.eclipse.ui.Examples")
            .findWizard("org.pdnet.ui.examples")
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    Ui.inDialog(
        "New PDNet Examples",
        () -> new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard).open(),
        dialog -> {
          Text field = Widgets.labelled(dialog, "Project name:", Text.class);
          field.setText("demo");
          assertFalse(
              Widgets.button(dialog, "Finish").isEnabled(), "a project of that name exists");
          field.setText(name);
          Widgets.click(Widgets.button(dialog, "Finish"));
        });
    Ui.awaitEquals("race.c:1", WorkbenchCase::caret);
    return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
  }

  @Test
  void eachExampleGoesWrongAsItsCommentSays() throws Exception {
    IProject examples = createWithWizard("tries");
    explore(examples);
    Ui.execute(VERIFY);
    awaitVerdicts(
        "deadlock.c",
        "dinner violated",
        "race.c",
        "both_counted violated",
        "never_oversold holds",
        "starvation.c",
        "heard violated",
        "one_voice holds");

    tool("Clear All");
    Settings.workspaceNode().put(Setting.FAIRNESS.key(), "strong");
    Links.click(open(examples.getFile("starvation.c")), 5, "Verify");
    awaitVerdicts("starvation.c", "heard holds");

    ITextEditor race = open(examples.getFile("race.c"));
    edit(race, "int sold,", "_Atomic int sold,");
    edit(race, "sold = sold + 1", "sold++");
    save(race);
    Links.click(race, 5, "Verify");
    awaitVerdicts("starvation.c", "heard holds", "race.c", "both_counted holds");
  }

  @Test
  void theTrialWorkbenchIsNamedAndColoursC() throws Exception {
    assertTrue(Ui.page().getWorkbenchWindow().getShell().getText().contains("PDNet"));
    ITextEditor editor =
        (ITextEditor) IDE.openEditor(Ui.page(), file("a.c", "int x;\nint y; /* c */\n"));
    StyledText text = (StyledText) editor.getAdapter(Control.class);
    Color keyword = text.getStyleRangeAtOffset(7).foreground;
    Color comment = text.getStyleRangeAtOffset(15).foreground;
    assertNotNull(keyword);
    assertNotEquals(keyword, comment);

    edit(editor, "x", "/*");
    assertEquals(comment, text.getStyleRangeAtOffset(8).foreground);
    edit(editor, "/*", "x");
    assertEquals(keyword, text.getStyleRangeAtOffset(7).foreground);
  }
}
