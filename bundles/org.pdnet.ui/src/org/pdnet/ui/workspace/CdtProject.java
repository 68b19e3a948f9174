package org.pdnet.ui.workspace;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.cdt.core.CCorePlugin;
import org.eclipse.cdt.core.model.CoreModel;
import org.eclipse.cdt.core.parser.IExtendedScannerInfo;
import org.eclipse.cdt.core.parser.IScannerInfo;
import org.eclipse.cdt.core.parser.IScannerInfoProvider;
import org.eclipse.cdt.core.settings.model.ICConfigurationDescription;
import org.eclipse.cdt.core.settings.model.ICProjectDescription;
import org.eclipse.cdt.core.settings.model.ICSourceEntry;
import org.eclipse.cdt.core.settings.model.util.CDataUtil;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.verifier.Request;

/** What CDT knows of how a project is compiled. */
final class CdtProject {
  /** The compiler's own headers, for which PDNet has built-in ones that it can model. */
  private static final Pattern SYSTEM_FOLDER =
      Pattern.compile("/usr/include(/[^/]*-linux-[^/]*)?|.*/lib(64)?/(gcc|clang)/.*");

  /** Names that C keeps for the compiler. They would describe one that is not at work here. */
  private static final Pattern COMPILER_MACRO = Pattern.compile("__.*|_LP64|_ILP32");

  private CdtProject() {}

  /** Tells the files that the build compiles from those that it excludes. */
  static Predicate<IFile> built(IProject project) {
    ICProjectDescription description =
        isCdt(project) ? CoreModel.getDefault().getProjectDescription(project, false) : null;
    ICConfigurationDescription configuration =
        description == null ? null : description.getDefaultSettingConfiguration();
    if (configuration == null) {
      return file -> true;
    }
    ICSourceEntry[] entries = configuration.getResolvedSourceEntries();
    return file -> !CDataUtil.isExcluded(file.getFullPath(), entries);
  }

  /** Adds the include paths and macros of some files. Where they differ, the first one wins. */
  static void configure(Request.Builder request, List<IFile> files) {
    Set<Path> folders = new LinkedHashSet<>();
    Map<String, String> macros = new LinkedHashMap<>();
    files.forEach(file -> collect(file, folders, macros));
    folders.forEach(request::includeDirectory);
    macros.forEach(request::define);
  }

  private static void collect(IFile file, Set<Path> folders, Map<String, String> macros) {
    IProject project = file.getProject();
    IScannerInfoProvider provider =
        isCdt(project) ? CCorePlugin.getDefault().getScannerInfoProvider(project) : null;
    IScannerInfo info = provider == null ? null : provider.getScannerInformation(file);
    if (info == null) {
      return;
    }
    if (info instanceof IExtendedScannerInfo extended) {
      addFolders(folders, extended.getLocalIncludePath());
    }
    addFolders(folders, info.getIncludePaths());
    Map<String, String> symbols = info.getDefinedSymbols();
    // Only a list that came from asking the compiler holds the compiler's own macros.
    boolean discovered = symbols.containsKey("__STDC__") || symbols.containsKey("__VERSION__");
    symbols.forEach(
        (name, value) -> {
          if (!discovered || !COMPILER_MACRO.matcher(name).matches()) {
            macros.putIfAbsent(name, Objects.toString(value, ""));
          }
        });
  }

  private static void addFolders(Set<Path> folders, String @Nullable [] names) {
    if (names != null) {
      Arrays.stream(names)
          .filter(
              folder -> !SYSTEM_FOLDER.matcher(folder).matches() && new File(folder).isDirectory())
          .forEach(folder -> folders.add(Path.of(folder)));
    }
  }

  private static boolean isCdt(IProject project) {
    return project.isOpen() && CoreModel.hasCNature(project);
  }
}
