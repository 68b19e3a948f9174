package org.pdnet.ui.replay;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.pdnet.core.source.Location;
import org.pdnet.ui.Plugin;
import org.pdnet.verifier.trace.Source;
import org.pdnet.verifier.trace.Trace;

/**
 * Where a trace's files are today.
 *
 * @param paths by the names that locations use; a file that is gone has none
 * @param changed the names of the files that are gone or differ from what was verified
 */
record Whereabouts(Map<String, Path> paths, List<String> changed) {
  /** Looks for the files and reads them, which is no work for the UI thread. */
  static Whereabouts find(Trace trace) {
    Map<String, Path> paths = new HashMap<>();
    List<String> changed = new ArrayList<>();
    for (Source source : trace.sources()) {
      List<Path> candidates = candidates(source);
      Optional<Path> same = candidates.stream().filter(path -> matches(source, path)).findFirst();
      if (same.isEmpty()) {
        changed.add(Location.of(source.file()).fileName());
      }
      same.or(() -> candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty())
          .ifPresent(path -> paths.put(source.file(), path));
    }
    return new Whereabouts(paths, changed);
  }

  Optional<Path> path(String file) {
    return Optional.ofNullable(paths.get(file));
  }

  /** What to tell the user about the changes; empty if there are none. */
  String warning() {
    if (changed.isEmpty()) {
      return "";
    }
    return "%s %s changed since this counterexample was found, so its lines may be out of date."
            .formatted(String.join(", ", changed), changed.size() == 1 ? "has" : "have")
        + " Verify again to be sure.";
  }

  /** A trace from another machine names files that are not here; the workspace may have them. */
  private static List<Path> candidates(Source source) {
    String name = Location.of(source.path()).fileName();
    try {
      Path original = Path.of(source.path());
      if (Files.isRegularFile(original)) {
        return List.of(original);
      }
    } catch (InvalidPathException otherSystem) {
      return inWorkspace(name);
    }
    return inWorkspace(name);
  }

  private static List<Path> inWorkspace(String name) {
    List<Path> found = new ArrayList<>();
    try {
      ResourcesPlugin.getWorkspace()
          .getRoot()
          .accept(
              proxy -> {
                if (proxy.getType() == IResource.FILE && proxy.getName().equals(name)) {
                  IPath location = proxy.requestResource().getLocation();
                  if (location != null && location.toFile().isFile()) {
                    found.add(location.toFile().toPath());
                  }
                }
                return true;
              },
              IResource.NONE);
    } catch (CoreException e) {
      Plugin.log("Cannot search the workspace for " + name, e);
    }
    return found;
  }

  private static boolean matches(Source source, Path path) {
    return !new Source(source.file(), path.toString(), source.sha256()).hasChanged();
  }
}
