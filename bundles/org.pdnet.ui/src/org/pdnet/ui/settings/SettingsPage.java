package org.pdnet.ui.settings;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PropertyPage;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The workspace's preference page, and a project's property page. */
@NonNullByDefault({})
public final class SettingsPage extends PropertyPage implements IWorkbenchPreferencePage {
  /** The id of both. */
  public static final String ID = "org.pdnet.ui.settings";

  private SettingsForm form;
  private Optional<IProject> project;
  private Optional<ColourForm> colours = Optional.empty();
  private Button specific;

  @Override
  public void init(IWorkbench workbench) {}

  @Override
  protected Control createContents(Composite parent) {
    project =
        Optional.ofNullable(Adapters.adapt(getElement(), IResource.class))
            .map(IResource::getProject);
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(page);
    if (project.isPresent()) {
      specific = new Button(page, SWT.CHECK);
      specific.setText("Enable &project specific settings");
      specific.setSelection(Settings.isSpecific(project.get()));
      specific.addListener(SWT.Selection, event -> validate());
      GridDataFactory.swtDefaults().span(2, 1).applyTo(specific);
    }
    form = new SettingsForm(page, this::validate);
    if (project.isEmpty()) {
      colours = Optional.of(new ColourForm(page));
    }
    form.show(Settings.read(isInherited() ? Settings.workspaceNode() : node()));
    validate();
    return page;
  }

  @Override
  protected void performDefaults() {
    form.show(
        project.isPresent() ? Settings.read(Settings.workspaceNode()) : new Settings(Map.of()));
    project.ifPresent(it -> specific.setSelection(false));
    colours.ifPresent(ColourForm::showDefaults);
    validate();
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    if (form == null || Settings.versionFault(node()).isPresent()) {
      return true; // What a later version stored is left as it is.
    }
    try {
      if (isInherited()) {
        node().clear();
        node().flush();
      } else {
        form.settings().write(node());
      }
      colours.ifPresent(ColourForm::save);
      return true;
    } catch (BackingStoreException e) {
      setErrorMessage("The settings could not be saved: " + e.getMessage());
      return false;
    }
  }

  private void validate() {
    Optional<String> tooNew = Settings.versionFault(node());
    Optional<String> fault = isInherited() ? Optional.empty() : form.settings().fault();
    form.setEnabled(!isInherited() && tooNew.isEmpty());
    setErrorMessage(tooNew.or(() -> fault).orElse(null));
    setValid(fault.isEmpty() || tooNew.isPresent());
  }

  private boolean isInherited() {
    return project.isPresent() && !specific.getSelection();
  }

  private Preferences node() {
    return project.map(Settings::projectNode).orElseGet(Settings::workspaceNode);
  }
}
