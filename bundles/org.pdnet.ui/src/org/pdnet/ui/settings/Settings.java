package org.pdnet.ui.settings;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.ui.Plugin;

/** A value for every {@link Setting}. */
public record Settings(Map<Setting, String> values) {
  /** The version of the stored form that is written, and the newest that is read. */
  static final int VERSION = 1;

  static final String VERSION_KEY = "version";

  /** Copies the values. */
  public Settings {
    values = Map.copyOf(values);
  }

  /** The settings that apply to a project: its own if it has any, or else the workspace's. */
  public static Settings of(IProject project) {
    return read(nodeFor(project));
  }

  /**
   * As {@link #of}, for a run, whose verdict must not rest on a guess.
   *
   * @throws Refusal if a stored value is bad, or was stored by a later version
   */
  public static Settings checked(IProject project) throws Refusal {
    Preferences node = nodeFor(project);
    Settings settings = read(node);
    Location where = Location.of(isSpecific(project) ? "project properties" : "preferences");
    versionFault(node)
        .or(settings::fault)
        .ifPresent(
            fault -> {
              throw new Refusal(where, fault);
            });
    return settings;
  }

  /** The workspace's own node. */
  public static IEclipsePreferences workspaceNode() {
    return InstanceScope.INSTANCE.getNode(Plugin.ID);
  }

  /** The value as it was typed. */
  public String get(Setting setting) {
    return values.getOrDefault(setting, setting.initial);
  }

  /** The value of a switch. */
  public boolean isOn(Setting setting) {
    return Boolean.parseBoolean(get(setting));
  }

  /** The value of a limit, if one is set. */
  public OptionalInt number(Setting setting) {
    String text = get(setting);
    return text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
  }

  /** The words of a list. Quotes keep a space within a word. */
  public List<String> words(Setting setting) {
    return Setting.words(get(setting));
  }

  /** Whether a proof or a counterexample under these settings is also one under the others. */
  public boolean meanTheSameAs(Settings other) {
    return EnumSet.range(Setting.FAIRNESS, Setting.MACROS).stream()
        .allMatch(setting -> get(setting).equals(other.get(setting)));
  }

  static IEclipsePreferences projectNode(IProject project) {
    return new ProjectScope(project).getNode(Plugin.ID);
  }

  static boolean isSpecific(IProject project) {
    return project.isOpen() && projectNode(project).get(VERSION_KEY, null) != null;
  }

  static Settings read(Preferences node) {
    Map<Setting, String> values = new EnumMap<>(Setting.class);
    for (Setting setting : Setting.values()) {
      values.put(setting, node.get(setting.key(), setting.initial));
    }
    return new Settings(values);
  }

  static Optional<String> versionFault(Preferences node) {
    String version = node.get(VERSION_KEY, String.valueOf(VERSION));
    return version.equals(String.valueOf(VERSION))
        ? Optional.empty()
        : Optional.of(
            "PDNet's settings have version %s, but this PDNet reads version %s; update PDNet"
                .formatted(version, VERSION));
  }

  Optional<String> fault() {
    return Arrays.stream(Setting.values()).flatMap(it -> it.fault(get(it)).stream()).findFirst();
  }

  void write(Preferences node) throws BackingStoreException {
    node.putInt(VERSION_KEY, VERSION);
    for (Setting setting : Setting.values()) {
      node.put(setting.key(), get(setting));
    }
    node.flush();
  }

  private static Preferences nodeFor(IProject project) {
    return isSpecific(project) ? projectNode(project) : workspaceNode();
  }
}
