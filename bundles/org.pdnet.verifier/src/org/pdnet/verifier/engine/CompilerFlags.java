package org.pdnet.verifier.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.text.SourceFiles;
import org.pdnet.verifier.Request;

/** What a compiler's command line says about the meaning of the file that it compiles. */
final class CompilerFlags {
  /** In the order of the search, wherever they stand in the command. */
  private static final List<String> SEARCH = List.of("-I", "-isystem", "-idirafter");

  /** Flags that change what the C means, so that ignoring them could give a wrong verdict. */
  private static final List<String> UNSUPPORTED =
      List.of(
          "-imacros",
          "-funsigned-char",
          "-fno-signed-char",
          "-funsigned-bitfields",
          "-fshort-enums",
          "-fshort-wchar",
          "-fpack-struct",
          "-fopenmp",
          "-mx32");

  private static final Pattern MICROSOFT = Pattern.compile("(?i)(^|[-/\\\\])cl(\\.exe)?$");

  /** Response files may name others, and so themselves. */
  private static final int MAX_RESPONSE_FILES = 100;

  private final Path directory;
  private final Deque<String> words = new ArrayDeque<>();
  private final Map<String, List<Path>> folders = new LinkedHashMap<>();
  private final List<Path> quotePaths = new ArrayList<>();
  private final List<String> forcedIncludes = new ArrayList<>();
  private final Map<String, String> macros = new LinkedHashMap<>();
  private Optional<String> unsupported = Optional.empty();
  private boolean ilp32;
  private int responseFiles;

  /** Reads the arguments of a compiler that runs in this directory. */
  CompilerFlags(Path directory, List<String> arguments) {
    this.directory = directory;
    SEARCH.forEach(flag -> folders.put(flag, new ArrayList<>()));
    prepend(arguments);
    boolean microsoft = !arguments.isEmpty() && MICROSOFT.matcher(arguments.get(0)).find();
    while (!words.isEmpty()) {
      read(microsoft ? respell(words.pop()) : words.pop());
    }
  }

  /** Reads flags that come with no compiler's name before them. */
  static CompilerFlags of(Request.Compilation compilation) {
    List<String> command = new ArrayList<>(List.of("gcc"));
    command.addAll(compilation.flags());
    return new CompilerFlags(compilation.directory(), command);
  }

  List<Path> includePaths() {
    return folders.values().stream().flatMap(List::stream).toList();
  }

  List<Path> quotePaths() {
    return quotePaths;
  }

  List<String> forcedIncludes() {
    return forcedIncludes;
  }

  Map<String, String> macros() {
    return macros;
  }

  /** A flag that cannot be honoured. */
  Optional<String> unsupported() {
    return unsupported;
  }

  boolean isIlp32() {
    return ilp32;
  }

  /** GCC's spelling of a flag of Microsoft's compiler. */
  private static String respell(String word) {
    return word.replaceFirst("^/", "-")
        .replaceFirst("^-FI", "-include")
        .replaceFirst("^-external:I", "-isystem")
        .replaceFirst("^-J$", "-funsigned-char");
  }

  private void read(String word) {
    Optional<String> search = SEARCH.stream().filter(word::startsWith).findFirst();
    if (search.isPresent()) {
      folders.get(search.get()).add(path(operand(word, search.get())));
    } else if (word.startsWith("-iquote")) {
      quotePaths.add(path(operand(word, "-iquote")));
    } else if (word.equals("-include-pch") || word.equals("-o")) {
      words.poll();
    } else if (word.startsWith("-include") || word.startsWith("--include=")) {
      String name = operand(word, word.startsWith("--") ? "--include=" : "-include");
      forcedIncludes.add(Files.isRegularFile(path(name)) ? path(name).toString() : name);
    } else if (word.startsWith("-D")) {
      String[] parts = operand(word, "-D").split("=", 2);
      macros.put(parts[0], parts.length == 2 ? parts[1] : "1");
    } else if (word.startsWith("-U")) {
      macros.remove(operand(word, "-U"));
    } else if (word.startsWith("-Wp,")) {
      prepend(List.of(word.substring("-Wp,".length()).split(",")));
    } else if (word.startsWith("@")) {
      prepend(responseFile(path(word.substring(1))));
    } else if (word.equals("-m32") || word.equals("-m64")) {
      ilp32 = word.equals("-m32");
    } else if (UNSUPPORTED.stream().anyMatch(word::startsWith)) {
      unsupported = Optional.of(word);
    }
  }

  /** Words that only pass the next one on to a stage of the compiler are dropped. */
  private void prepend(List<String> more) {
    for (int i = more.size() - 1; i >= 0; i--) {
      if (!more.get(i).equals("-Xclang") && !more.get(i).equals("-Xpreprocessor")) {
        words.push(more.get(i));
      }
    }
  }

  private List<String> responseFile(Path file) {
    if (++responseFiles > MAX_RESPONSE_FILES) {
      throw new Refusal(
          Location.of(file.toString()),
          "a command reads more than the limit of " + MAX_RESPONSE_FILES + " response files");
    }
    return ShellWords.split(SourceFiles.read(file).text());
  }

  private String operand(String word, String flag) {
    return word.equals(flag) && !words.isEmpty() ? words.pop() : word.substring(flag.length());
  }

  private Path path(String name) {
    return directory.resolve(name).normalize();
  }
}
