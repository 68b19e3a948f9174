package org.pdnet.ui.workspace;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.cdt.core.CCorePlugin;
import org.eclipse.cdt.core.model.CoreModel;
import org.eclipse.cdt.core.parser.ExtendedScannerInfo;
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
import org.pdnet.core.source.Refusal;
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

  /** The flags that the build compiles one file with. */
  static Request.Compilation compilation(IFile file) throws Refusal {
    IExtendedScannerInfo info = info(file);
    Path directory = Sources.path(file.getProject());
    List<String> flags = new ArrayList<>();
    folders(directory, info.getLocalIncludePath())
        .forEach(folder -> flags.addAll(List.of("-iquote", folder.toString())));
    folders(directory, info.getIncludePaths())
        .forEach(folder -> flags.addAll(List.of("-I", folder.toString())));
    macros(info).forEach(macro -> flags.addAll(List.of("-D", macro)));
    headers(directory, info.getMacroFiles())
        .forEach(name -> flags.addAll(List.of("-imacros", name)));
    headers(directory, info.getIncludeFiles())
        .forEach(name -> flags.addAll(List.of("-include", name)));
    if (hasUnsignedChar(info.getDefinedSymbols())) {
      flags.add("-funsigned-char");
    }
    return new Request.Compilation(directory, flags);
  }

  /** CDT does not list other flags, but the macros of an x86 compiler give this one away. */
  private static boolean hasUnsignedChar(Map<String, String> symbols) {
    return symbols.containsKey("__CHAR_UNSIGNED__")
        && (symbols.containsKey("__x86_64__") || symbols.containsKey("__i386__"));
  }

  /** The headers that the build reads before a file's first line. */
  static List<String> forcedIncludes(IFile file) {
    return listOf(info(file).getIncludeFiles());
  }

  /** The folders in which a file's headers may be. */
  static List<Path> headerFolders(IFile file) throws Refusal {
    IExtendedScannerInfo info = info(file);
    String[] ofForced =
        listOf(info.getIncludeFiles()).stream()
            .flatMap(name -> Stream.ofNullable(new File(name).getParent()))
            .toArray(String[]::new);
    Path directory = Sources.path(file.getProject());
    List<Path> all = new ArrayList<>(folders(directory, info.getLocalIncludePath()));
    all.addAll(folders(directory, info.getIncludePaths()));
    all.addAll(folders(directory, ofForced));
    return all;
  }

  private static IExtendedScannerInfo info(IFile file) {
    IProject project = file.getProject();
    IScannerInfoProvider provider =
        isCdt(project) ? CCorePlugin.getDefault().getScannerInfoProvider(project) : null;
    IScannerInfo info = provider == null ? null : provider.getScannerInformation(file);
    if (info instanceof IExtendedScannerInfo extended) {
      return extended;
    }
    return info == null ? new ExtendedScannerInfo() : new ExtendedScannerInfo(info);
  }

  /** Each as {@code NAME=VALUE}. */
  private static List<String> macros(IScannerInfo info) {
    Map<String, String> symbols = info.getDefinedSymbols();
    // Only a list that came from asking the compiler holds the compiler's own macros.
    boolean discovered = symbols.containsKey("__STDC__") || symbols.containsKey("__VERSION__");
    return symbols.keySet().stream()
        .filter(name -> !discovered || !COMPILER_MACRO.matcher(name).matches())
        .map(name -> name + "=" + Objects.toString(symbols.get(name), ""))
        .toList();
  }

  private static List<Path> folders(Path directory, String @Nullable [] names) {
    return listOf(names).stream()
        .filter(name -> !SYSTEM_FOLDER.matcher(name).matches())
        .map(
            name ->
                new File(name).isAbsolute() ? new File(name) : new File(directory.toFile(), name))
        .filter(File::isDirectory)
        .map(File::toPath)
        .distinct()
        .toList();
  }

  /**
   * CDT lists a relative name twice: under the project's folder, and then as it was written. Only
   * the second is kept, since it is looked for in that folder first, and then in the include paths.
   */
  private static List<String> headers(Path directory, String @Nullable [] names) {
    List<String> headers = new ArrayList<>();
    for (String name : listOf(names)) {
      int last = headers.size() - 1;
      if (last >= 0 && headers.get(last).equals(new File(directory.toFile(), name).getPath())) {
        headers.remove(last);
      }
      headers.add(name);
    }
    return headers;
  }

  private static List<String> listOf(String @Nullable [] names) {
    return names == null ? List.of() : List.of(names);
  }

  private static boolean isCdt(IProject project) {
    return project.isOpen() && CoreModel.hasCNature(project);
  }
}
