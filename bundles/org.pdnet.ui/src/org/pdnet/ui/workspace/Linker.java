package org.pdnet.ui.workspace;

import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.text.SourceFiles;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.settings.Setting;
import org.pdnet.ui.settings.Settings;

/**
 * Sorts a project's files into programs. Each file with the entry function is one program, and
 * takes in the files that define what it lacks, as a linker takes them from a library.
 */
public final class Linker {
  private static final QualifiedName OUTLINE = new QualifiedName(Plugin.ID, "outline");

  private record Cached(long stamp, Outline outline) {}

  private final String entry;
  private final List<IFile> units;
  private final Map<String, List<IFile>> sourcesByName;
  private final Map<IFile, Outline> outlines = new HashMap<>();

  private Linker(IProject project) {
    List<IFile> sources = Sources.under(project);
    entry = Settings.of(project).get(Setting.ENTRY);
    units =
        sources.stream()
            .filter(file -> Sources.isUnit(file.getName()))
            .filter(CdtProject.built(project))
            .toList();
    sourcesByName = sources.stream().collect(Collectors.groupingBy(IFile::getName));
  }

  /** The programs that these files, folders and projects are part of. It reads files. */
  public static List<Target> targets(Collection<? extends IResource> selection) {
    Map<IProject, List<IResource>> byProject = new LinkedHashMap<>();
    selection.forEach(
        it -> byProject.computeIfAbsent(it.getProject(), key -> new ArrayList<>()).add(it));
    List<Target> targets = new ArrayList<>();
    byProject.forEach((project, chosen) -> targets.addAll(new Linker(project).select(chosen)));
    return targets;
  }

  /** The program as its files are now. */
  public static Target relink(Target target) {
    return new Linker(target.project())
        .link(target.main(), target.units().stream().filter(IFile::exists).toList());
  }

  private List<Target> select(List<IResource> selection) {
    List<IFile> named =
        selection.stream()
            .filter(it -> it instanceof IFile && it.exists())
            .map(IFile.class::cast)
            .toList();
    Set<IFile> chosen = new LinkedHashSet<>(named);
    selection.forEach(
        it ->
            units.stream()
                .filter(unit -> it.getFullPath().isPrefixOf(unit.getFullPath()))
                .forEach(chosen::add));
    List<IFile> mains = chosen.stream().filter(this::isMain).toList();
    if (!mains.isEmpty()) {
      // Files that were picked together with one main file are meant to be linked with it.
      List<IFile> picked = mains.size() == 1 ? unitsOf(named) : List.of();
      return mains.stream().map(main -> link(main, picked)).toList();
    }
    List<Target> users =
        units.stream()
            .filter(this::isMain)
            .map(main -> link(main, List.of()))
            .filter(target -> chosen.stream().anyMatch(target::contains))
            .toList();
    if (!users.isEmpty() || chosen.isEmpty()) {
      return users;
    }
    // The verifier will say what is missing.
    return List.of(link(chosen.iterator().next(), unitsOf(named)));
  }

  private Target link(IFile main, List<IFile> picked) {
    Set<IFile> linked = new LinkedHashSet<>(List.of(main));
    linked.addAll(picked);
    Set<IFile> headers = new HashSet<>();
    for (Deque<IFile> pending = new ArrayDeque<>(linked); !pending.isEmpty(); ) {
      Set<IFile> parts = new HashSet<>();
      IFile next = pending.remove();
      include(next, parts);
      for (String forced : CdtProject.forcedIncludes(next)) {
        header(new File(forced).getName(), next).ifPresent(header -> include(header, parts));
      }
      headers.addAll(parts);
      for (String name : lacking(parts)) {
        if (linked.stream().noneMatch(unit -> outline(unit).exported().contains(name))) {
          provider(name, main).filter(linked::add).ifPresent(pending::add);
        }
      }
    }
    headers.removeAll(linked);
    return new Target(main, List.copyOf(linked), Set.copyOf(headers));
  }

  private void include(IFile file, Set<IFile> parts) {
    if (parts.add(file)) {
      for (String name : outline(file).included()) {
        header(name, file).ifPresent(header -> include(header, parts));
      }
    }
  }

  private Optional<IFile> header(String name, IFile includer) {
    return sourcesByName.getOrDefault(name, List.of()).stream().max(nearness(includer));
  }

  private Set<String> lacking(Set<IFile> parts) {
    Set<String> names = new TreeSet<>();
    parts.forEach(part -> names.addAll(outline(part).declared()));
    names.removeIf(name -> parts.stream().noneMatch(part -> outline(part).used().contains(name)));
    parts.forEach(part -> names.removeAll(outline(part).defined()));
    return names;
  }

  private Optional<IFile> provider(String name, IFile main) {
    return units.stream()
        .filter(unit -> outline(unit).exported().contains(name) && !isMain(unit))
        .max(nearness(main));
  }

  private boolean isMain(IFile file) {
    return Sources.isUnit(file.getName()) && outline(file).defined().contains(entry);
  }

  private Outline outline(IFile file) {
    return outlines.computeIfAbsent(file, Linker::read);
  }

  private static Outline read(IFile file) {
    try {
      if (Sources.unsaved(file).isPresent() || !file.isSynchronized(IResource.DEPTH_ZERO)) {
        return Outline.of(Sources.read(file).text());
      }
      long stamp = file.getModificationStamp();
      if (file.getSessionProperty(OUTLINE) instanceof Cached cached && cached.stamp() == stamp) {
        return cached.outline();
      }
      Outline outline =
          Outline.of(SourceFiles.read(Sources.path(file), Sources.charset(file)).text());
      file.setSessionProperty(OUTLINE, new Cached(stamp, outline));
      return outline;
    } catch (CoreException | Refusal unreadable) {
      return Outline.of(""); // If the file is verified itself, the verifier says what is wrong.
    }
  }

  private static Comparator<IFile> nearness(IFile to) {
    return Comparator.<IFile>comparingInt(
            file -> file.getFullPath().matchingFirstSegments(to.getFullPath()))
        .thenComparingInt(file -> -file.getFullPath().segmentCount());
  }

  private static List<IFile> unitsOf(List<IFile> files) {
    return files.stream().filter(file -> Sources.isUnit(file.getName())).toList();
  }
}
