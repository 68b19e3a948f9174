package org.pdnet.verifier.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.pdnet.builder.BuildOptions;
import org.pdnet.builder.Builder;
import org.pdnet.builder.parse.Source;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.Warning;
import org.pdnet.core.text.SourceFiles;
import org.pdnet.core.type.DataModel;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.engine.CompileCommands.Command;

/** Works out which files make up the program, each with its paths and macros, and parses them. */
final class Sources {
  private final Request request;
  private final Texts texts;
  private final List<Warning> warnings = new ArrayList<>();

  Sources(Request request, Texts texts) {
    this.request = request;
    this.texts = texts;
  }

  List<Warning> warnings() {
    return warnings;
  }

  Builder parse(String entry, BooleanSupplier cancelled) {
    Map<Path, CompilerFlags> files = files();
    BuildOptions options = new BuildOptions(dataModel(files), entry, request.atomicStatements());
    List<Source> sources = new ArrayList<>();
    files.forEach((file, flags) -> sources.add(source(file, flags)));
    return Builder.read(sources, options, cancelled);
  }

  /** Each file once, as it is named in messages, with the flags that it is compiled with. */
  private Map<Path, CompilerFlags> files() {
    Map<Path, Command> commands = request.compileCommands().map(this::commands).orElse(Map.of());
    Set<Path> seen = new HashSet<>();
    Map<Path, CompilerFlags> files = new LinkedHashMap<>();
    for (Path file : request.files().isEmpty() ? filesOf(commands) : request.files()) {
      Path identity = SourceFiles.identity(file);
      if (seen.add(identity)) {
        files.put(file, flags(file, Optional.ofNullable(commands.get(identity))));
      }
    }
    if (files.isEmpty()) {
      String origin = request.compileCommands().map(Path::toString).orElse("request");
      throw new Refusal(Location.of(origin), "it names no C file; PDNet verifies C, not C++");
    }
    return files;
  }

  private Map<Path, Command> commands(Path given) {
    Path database = Files.isDirectory(given) ? given.resolve("compile_commands.json") : given;
    return CompileCommands.read(texts.read(database), database.toAbsolutePath().resolveSibling(""));
  }

  private List<Path> filesOf(Map<Path, Command> commands) {
    Path here = Path.of("").toAbsolutePath();
    List<Path> files = new ArrayList<>();
    for (Command command : commands.values()) {
      Path file = command.file();
      if (file.toString().endsWith(".c") || file.toString().endsWith(".i")) {
        files.add(file.startsWith(here) ? here.relativize(file) : file);
      } else {
        warn(file, "left out of the program: PDNet reads C, and no C++ or assembly");
      }
    }
    return files;
  }

  private CompilerFlags flags(Path file, Optional<Command> command) {
    Optional<CompilerFlags> known =
        request.compilation(file).map(CompilerFlags::of).or(() -> command.map(Command::flags));
    if (known.isEmpty() && request.compileCommands().isPresent()) {
      warn(file, "not in the compilation database, so it gets no paths or macros from there");
    }
    CompilerFlags flags = known.orElseGet(() -> new CompilerFlags(Path.of(""), List.of()));
    if (flags.unsupported().isPresent()) {
      throw new Refusal(
          Location.of(file.toString()),
          "it is compiled with %s, which is not supported; name the files with -I and -D instead"
              .formatted(flags.unsupported().get()));
    }
    return flags;
  }

  private DataModel dataModel(Map<Path, CompilerFlags> files) {
    if (request.dataModel().isPresent()) {
      return DataModel.valueOf(request.dataModel().get().name());
    }
    return files.values().stream().anyMatch(CompilerFlags::isIlp32)
        ? DataModel.ILP32
        : DataModel.LP64;
  }

  /** The request's own paths come first, and its own macros win. */
  private Source source(Path file, CompilerFlags flags) {
    List<Path> includePaths = new ArrayList<>(request.includeDirectories());
    includePaths.addAll(flags.includePaths());
    Map<String, String> macros = new LinkedHashMap<>(flags.macros());
    macros.putAll(request.macros());
    return new Source(
        texts.read(file),
        includePaths,
        flags.quotePaths(),
        flags.forcedIncludes(),
        macros,
        texts::read);
  }

  private void warn(Path file, String message) {
    warnings.add(new Warning(Location.of(file.toString()), message));
  }
}
