package org.pdnet.ui.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.pdnet.ui.Signal;
import org.pdnet.ui.settings.Setting;
import org.pdnet.ui.settings.Settings;
import org.pdnet.ui.workspace.Sources;

/** Follows files and settings: results go out of date, vanish, or are sought again on a save. */
public final class Changes {
  /** Raised when a C file on disk or a setting changes, and so perhaps what another file means. */
  public static final Signal OF_INPUTS = new Signal();

  private static final IResourceChangeListener RESOURCES = event -> changed(event.getDelta());
  private static final IEclipsePreferences.IPreferenceChangeListener SETTINGS =
      event -> {
        Results.ALL.changed.raise();
        OF_INPUTS.raise();
      };

  private Changes() {}

  /** Starts following. */
  public static void follow() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(RESOURCES, IResourceChangeEvent.POST_CHANGE);
    Settings.workspaceNode().addPreferenceChangeListener(SETTINGS);
  }

  /** Stops following. */
  public static void stopFollowing() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(RESOURCES);
    Settings.workspaceNode().removePreferenceChangeListener(SETTINGS);
  }

  private static void changed(IResourceDelta root) {
    List<IFile> written = new ArrayList<>();
    boolean matters = collect(root, written);
    List<Results.Section> sections = Results.ALL.sections();
    if (matters && !sections.isEmpty()) {
      Verifications.remove(
          sections.stream().map(it -> it.target().main()).filter(main -> !main.exists()).toList());
      Results.ALL.changed.raise();
    }
    if (touchesInputs(root)) {
      OF_INPUTS.raise();
    }
    written.removeIf(
        file ->
            !Sources.isSource(file.getName())
                || file.isDerived()
                || !Settings.of(file.getProject()).isOn(Setting.VERIFY_ON_SAVE));
    if (!written.isEmpty()) {
      Verifications.afterSave(written);
    }
  }

  /** Collects the files with new content, and tells if anything but markers has changed. */
  private static boolean collect(IResourceDelta delta, List<IFile> written) {
    if (delta.getResource() instanceof IFile file
        && (delta.getFlags() & IResourceDelta.CONTENT) != 0) {
      written.add(file);
    }
    boolean matters = matters(delta);
    for (IResourceDelta child : delta.getAffectedChildren()) {
      matters |= collect(child, written);
    }
    return matters;
  }

  private static boolean matters(IResourceDelta delta) {
    return delta.getKind() != IResourceDelta.CHANGED
        || (delta.getFlags() & ~IResourceDelta.MARKERS) != 0;
  }

  private static boolean touchesInputs(IResourceDelta delta) {
    if (delta.getResource() instanceof IFile file) {
      boolean settings =
          file.getName().equals(".cproject") || file.getParent().getName().equals(".settings");
      return matters(delta) && (settings || Sources.isSource(file.getName()));
    }
    return Arrays.stream(delta.getAffectedChildren()).anyMatch(Changes::touchesInputs);
  }
}
