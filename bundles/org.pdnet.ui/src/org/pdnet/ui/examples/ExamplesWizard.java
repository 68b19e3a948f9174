package org.pdnet.ui.examples;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.pdnet.ui.workspace.Projects;

/** <i>File &gt; New &gt; Example</i>: asks only for the project's name. */
@NonNullByDefault({})
public final class ExamplesWizard extends Wizard implements INewWizard {
  private final NamePage page = new NamePage();

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New PDNet Examples");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    Examples.create(page.projectName());
    return true;
  }

  private static final class NamePage extends WizardPage {
    private Text name;

    NamePage() {
      super("name", "PDNet Examples", null);
      setDescription("Creates a project with a race, a deadlock and a starvation to try.");
    }

    @Override
    public void createControl(Composite parent) {
      Composite grid = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(2).applyTo(grid);
      new Label(grid, SWT.NONE).setText("&Project name:");
      name = new Text(grid, SWT.BORDER);
      name.setText(Examples.freeName());
      name.addModifyListener(event -> validate());
      GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
      setControl(grid);
    }

    String projectName() {
      return name.getText().strip();
    }

    private void validate() {
      IStatus status =
          ResourcesPlugin.getWorkspace().validateName(projectName(), IResource.PROJECT);
      if (!status.isOK()) {
        setErrorMessage(status.getMessage());
      } else {
        setErrorMessage(
            Projects.isFree(projectName())
                ? null
                : "The workspace already has something of that name.");
      }
      setPageComplete(getErrorMessage() == null);
    }
  }
}
