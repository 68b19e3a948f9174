package org.pdnet.ui.run;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.pdnet.core.source.SourceFile;
import org.pdnet.ui.settings.Settings;
import org.pdnet.ui.workspace.Places;
import org.pdnet.ui.workspace.Sources;

/** What a result was computed from: the versions of files, and the settings. */
public record Inputs(IProject project, Settings settings, Map<IFile, Long> stamps) {

  /** Notes the present version of these files. */
  static Inputs of(IProject project, Settings settings, Collection<IFile> files) {
    Map<IFile, Long> stamps = new HashMap<>();
    Stream.concat(files.stream(), cdtSettings(project))
        .forEach(file -> stamps.put(file, file.getModificationStamp()));
    return new Inputs(project, settings, stamps);
  }

  /** Keeps the files that the verifier did read. */
  Inputs narrowedTo(List<SourceFile> sources) {
    Map<IFile, Long> read = new HashMap<>();
    Stream.concat(
            sources.stream().flatMap(source -> Places.file(source.name(), project).stream()),
            cdtSettings(project))
        .forEach(file -> read.put(file, stamps.getOrDefault(file, file.getModificationStamp())));
    return new Inputs(project, settings, read);
  }

  /** Where CDT keeps a project's include paths and macros, whether or not it has any. */
  private static Stream<IFile> cdtSettings(IProject project) {
    return Stream.of(".cproject", ".settings/language.settings.xml").map(project::getFile);
  }

  /** Whether a file still is, on disk and in its editor, what it was. */
  boolean isCurrent(IFile file) {
    long now = file.getModificationStamp();
    return stamps.getOrDefault(file, now) == now && Sources.unsaved(file).isEmpty();
  }

  /** Whether the result still speaks of what the user sees. */
  public boolean areCurrent() {
    return stamps.keySet().stream().allMatch(this::isCurrent)
        && settings.meanTheSameAs(Settings.of(project));
  }
}
