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
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PreferencesUtil;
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
  private Link workspace;

  /** The project's values, put by while the form shows the workspace's. */
  private Optional<Settings> own = Optional.empty();

  @Override
  public void init(IWorkbench workbench) {}

  @Override
  protected Control createContents(Composite parent) {
    project =
        Optional.ofNullable(Adapters.adapt(getElement(), IResource.class))
            .map(IResource::getProject);
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(page);
    project.ifPresent(it -> createScopeRow(page, it));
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
    own = Optional.empty();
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

  private void createScopeRow(Composite page, IProject owner) {
    specific = new Button(page, SWT.CHECK);
    specific.setText("Enable &project specific settings");
    specific.setSelection(Settings.isSpecific(owner));
    specific.addListener(SWT.Selection, event -> switchScope());
    workspace = new Link(page, SWT.NONE);
    workspace.setText("<a>Configure Workspace Settings...</a>");
    workspace.addListener(SWT.Selection, event -> configureWorkspace());
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).grab(true, false).applyTo(workspace);
  }

  /** The form always shows the values that would apply. */
  private void switchScope() {
    if (isInherited()) {
      own = Optional.of(form.settings());
      form.show(Settings.read(Settings.workspaceNode()));
    } else {
      own.ifPresent(form::show);
    }
    validate();
  }

  private void configureWorkspace() {
    PreferencesUtil.createPreferenceDialogOn(getShell(), ID, new String[] {ID}, null).open();
    if (!specific.isDisposed() && isInherited()) {
      form.show(Settings.read(Settings.workspaceNode()));
    }
  }

  private void validate() {
    project.ifPresent(it -> workspace.setEnabled(isInherited()));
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
