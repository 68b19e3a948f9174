package org.pdnet.ui.workspace;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.ui.settings.Setting;
import org.pdnet.ui.settings.Settings;
import org.pdnet.verifier.DataModel;
import org.pdnet.verifier.Fairness;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Program;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Verifier;

/** Puts a program, its project's settings and its files' encodings into a request. */
public final class Requests {
  private Requests() {}

  /** A request, as yet with no property, for the files as they are on disk. */
  public static Request.Builder saved(Target target, Settings settings) throws Refusal {
    Request.Builder request = Request.builder();
    for (IFile unit : target.units()) {
      request
          .file(Sources.path(unit))
          .compilation(Sources.path(unit), CdtProject.compilation(unit));
    }
    for (String folder : settings.words(Setting.INCLUDES)) {
      request.includeDirectory(folder(target.project(), folder));
    }
    for (String macro : settings.words(Setting.MACROS)) {
      String[] parts = macro.split("=", 2);
      request.define(parts[0], parts.length == 2 ? parts[1] : "1");
    }
    for (IFile file : readable(target, request.build())) {
      Sources.charset(file).ifPresent(charset -> request.charset(Sources.path(file), charset));
    }
    settings
        .number(Setting.TIMEOUT)
        .ifPresent(seconds -> request.timeout(Duration.ofSeconds(seconds)));
    settings
        .number(Setting.MAX_MEMORY)
        .ifPresent(mebibytes -> request.maxMemory((long) mebibytes << 20));
    settings.number(Setting.THREADS).ifPresent(request::threads);
    return request
        .entry(settings.get(Setting.ENTRY))
        .fairness(Fairness.valueOf(settings.get(Setting.FAIRNESS).toUpperCase(Locale.ROOT)))
        .dataModel(DataModel.valueOf(settings.get(Setting.DATA_MODEL)))
        .spuriousWakeups(settings.isOn(Setting.SPURIOUS_WAKEUPS))
        .atomicStatements(settings.isOn(Setting.ATOMIC_STATEMENTS));
  }

  /** Builds a program as the editors show it, to ask about its names and slices. */
  public static Program loadEdited(Target target, IProgressMonitor progress) throws Refusal {
    Request.Builder request = saved(target, Settings.checked(target.project()));
    for (IFile file : readable(target, request.build())) {
      Sources.unsaved(file).ifPresent(document -> request.text(Sources.path(file), document.get()));
    }
    return load(request, progress);
  }

  /** The annotations of a program as it is on disk. One that cannot be read is refused. */
  public static List<Property> annotations(Target target, IProgressMonitor progress)
      throws Refusal {
    Program program = load(saved(target, Settings.checked(target.project())), progress);
    return program.properties().stream().filter(Property.Ltl.class::isInstance).toList();
  }

  /** The files of the workspace that the verifier may read for a request. */
  public static Set<IFile> readable(Target target, Request request) {
    Set<IFile> files = new HashSet<>(target.units());
    files.addAll(Sources.under(target.project()));
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    Set<Path> folders = new HashSet<>(request.includeDirectories());
    target.units().forEach(unit -> folders.addAll(CdtProject.headerFolders(unit)));
    for (Path folder : folders) {
      for (IContainer container : root.findContainersForLocationURI(folder.toUri())) {
        files.addAll(Sources.under(container));
      }
    }
    files.removeIf(file -> file.getLocation() == null);
    return files;
  }

  private static Program load(Request.Builder request, IProgressMonitor progress) {
    return Verifier.load(
        request.build(),
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return progress.isCanceled();
          }
        });
  }

  private static Path folder(IProject project, String name) {
    try {
      return Sources.path(project).resolve(name).normalize();
    } catch (InvalidPathException e) {
      throw new Refusal(Location.of("settings"), "'" + name + "' is not the name of a folder");
    }
  }
}
