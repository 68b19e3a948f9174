package org.pdnet.ui.dialog;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.prefs.BackingStoreException;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.settings.Settings;

/** The formulas that were last typed in this workspace, newest first. */
final class RecentFormulas {
  /** The version is in the key, so that another version's list is neither misread nor lost. */
  private static final String KEY = "recent_formulas.v1";

  private static final int MAX_FORMULAS = 10;

  private RecentFormulas() {}

  static List<String> all() {
    return Settings.workspaceNode().get(KEY, "").lines().toList();
  }

  static void add(String formula) {
    Settings.workspaceNode()
        .put(
            KEY,
            Stream.concat(Stream.of(formula), all().stream())
                .distinct()
                .limit(MAX_FORMULAS)
                .collect(Collectors.joining("\n")));
    try {
      Settings.workspaceNode().flush();
    } catch (BackingStoreException e) {
      Plugin.log("Cannot save the recent formulas", e);
    }
  }
}
