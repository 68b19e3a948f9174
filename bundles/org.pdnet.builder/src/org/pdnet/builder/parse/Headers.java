package org.pdnet.builder.parse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.cdt.core.index.IIndexFileLocation;
import org.eclipse.cdt.core.parser.FileContent;
import org.eclipse.cdt.internal.core.parser.IMacroDictionary;
import org.eclipse.cdt.internal.core.parser.scanner.InternalFileContent;
import org.eclipse.cdt.internal.core.parser.scanner.InternalFileContentProvider;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;

/** Gives the preprocessor the files of one translation unit, and remembers their text. */
final class Headers extends InternalFileContentProvider {
  /** The folder that the built-in headers seem to be in. */
  private static final String BUILT_IN = new File("/pdnet-built-in").getAbsolutePath();

  private final Source source;
  private final Map<String, Text> texts = new HashMap<>();
  private final Map<String, SourceFile> own = new LinkedHashMap<>();
  private final Map<String, Deque<String>> pushed = new HashMap<>();
  private Supplier<Macros> macros = () -> Macros.NONE;
  private long characters;
  private int includes;

  Headers(Source source) {
    this.source = source;
  }

  static boolean isBuiltIn(String path) {
    return path.startsWith(BUILT_IN);
  }

  /**
   * The user's folders, the built-in headers, and then the system's folders, which an IDE passes
   * along with the project's.
   */
  String[] searchPath() {
    List<String> path = new ArrayList<>();
    List<String> system = new ArrayList<>();
    for (Path folder : source.includePaths()) {
      String name = folder.toAbsolutePath().normalize().toString();
      boolean isSystem =
          name.equals("/usr/include")
              || name.startsWith("/usr/lib/")
              || name.startsWith("/usr/include/") && name.contains("-linux-");
      (isSystem ? system : path).add(name);
    }
    path.add(BUILT_IN);
    path.addAll(system);
    return path.toArray(new String[0]);
  }

  String[] quotePath() {
    List<String> path = new ArrayList<>();
    source.quotePaths().forEach(folder -> path.add(folder.toAbsolutePath().toString()));
    return path.toArray(new String[0]);
  }

  String[] forced() {
    return source.forcedIncludes().toArray(new String[0]);
  }

  /** Says where to find the macros that {@code #pragma push_macro} saves. */
  void serve(Supplier<Macros> preprocessor) {
    macros = preprocessor;
  }

  /** The file that the unit starts from. */
  FileContent root() {
    return content(rootPath(), source.file());
  }

  /** CDT looks for no header beside a file whose path names no folder. */
  private String rootPath() {
    return new File(source.file().name()).getAbsolutePath();
  }

  /** The text of a file that was read, by the preprocessor's name for it. */
  Text text(String path) {
    return texts.containsKey(path) ? texts.get(path) : texts.get(rootPath());
  }

  /** The user's own headers that were read. */
  Collection<SourceFile> own() {
    return own.values();
  }

  @Override
  @NonNullByDefault({})
  public boolean getInclusionExists(String path) {
    return isBuiltIn(path) ? builtIn(path).isPresent() : new File(path).isFile();
  }

  @Override
  @NonNullByDefault({})
  public @Nullable InternalFileContent getContentForInclusion(IIndexFileLocation at, String path) {
    return null;
  }

  @Override
  @NonNullByDefault({})
  public @Nullable InternalFileContent getContentForInclusion(
      String path, IMacroDictionary macros) {
    if (path.startsWith(Directives.PUSH) || path.startsWith(Directives.POP)) {
      return content(path, new SourceFile(source.file().name(), macroStack(path)));
    }
    return getInclusionExists(path) ? header(plain(path)) : null;
  }

  /** One spelling for a header, without the detours that lead to no other file. */
  private static String plain(String path) {
    Path normal = Path.of(path).normalize();
    try {
      return !isBuiltIn(path) && Files.isSameFile(normal, Path.of(path)) ? normal.toString() : path;
    } catch (IOException e) {
      return path;
    }
  }

  private InternalFileContent header(String path) {
    if (isIncludedWithPragmaOnceSemantics(path) != null) {
      return new InternalFileContent(path, InternalFileContent.InclusionKind.SKIP_FILE);
    }
    if (isBuiltIn(path)) {
      String name = "<" + path.substring(BUILT_IN.length() + 1) + ">";
      return content(path, new SourceFile(name, builtIn(path).orElseThrow()));
    }
    if (!own.containsKey(path)) {
      own.put(path, read(Path.of(path)));
    }
    return content(path, own.get(path));
  }

  /** Only {@code #pragma once} may skip a file: an include guard can be undefined again. */
  @Override
  @NonNullByDefault({})
  public boolean shouldIndexAllHeaderVersions(String path) {
    return !isBuiltIn(path);
  }

  private String macroStack(String path) {
    String name = path.substring(path.lastIndexOf('-') + 1);
    pushed.putIfAbsent(name, new ArrayDeque<>());
    Deque<String> stack = pushed.get(name);
    if (path.startsWith(Directives.PUSH)) {
      stack.push(macros.get().restoring(name));
      return "";
    }
    return stack.isEmpty() ? "" : stack.pop();
  }

  private static Optional<String> builtIn(String path) {
    return BuiltIn.header(path.substring(BUILT_IN.length() + 1).replace(File.separatorChar, '/'));
  }

  /** A header is named as its source file is: by a full path, or from the working folder. */
  private SourceFile read(Path path) {
    Path here = Path.of("").toAbsolutePath();
    boolean relative = !new File(source.file().name()).isAbsolute() && path.startsWith(here);
    return source.headerReader().apply(relative ? here.relativize(path) : path);
  }

  private InternalFileContent content(String path, SourceFile file) {
    if (!isBuiltIn(path)) {
      Admission.check(file);
    }
    characters += file.text().length();
    if (characters > InputLimits.UNIT_CHARACTERS || ++includes > InputLimits.INCLUDES) {
      throw new Refusal(
          Location.of(source.file().name()),
          "the file includes too much: the limits are "
              + InputLimits.INCLUDES
              + " headers and "
              + (InputLimits.UNIT_CHARACTERS >> 20)
              + " MiB, counting each time that one is read");
    }
    SourceFile parsed = isBuiltIn(path) ? file : Directives.respell(file);
    texts.putIfAbsent(path, new Text(parsed));
    return (InternalFileContent) FileContent.create(path, parsed.text().toCharArray());
  }
}
