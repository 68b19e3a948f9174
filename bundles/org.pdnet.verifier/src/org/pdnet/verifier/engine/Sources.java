package org.pdnet.verifier.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pdnet.builder.BuildOptions;
import org.pdnet.builder.Builder;
import org.pdnet.builder.parse.Source;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.Warning;
import org.pdnet.core.type.DataModel;
import org.pdnet.verifier.Request;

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
    BuildOptions options = new BuildOptions(request.dataModel(), entry, request.atomicStatements());
    return Builder.read(sources(), options, cancelled);
  }

  private List<Source> sources() {
    Map<Path, CompileCommands.Command> commands =
        request.compileCommands().map(this::commands).orElse(Map.of());
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path file : request.files().isEmpty() ? filesOf(commands) : request.files()) {
      files.putIfAbsent(file.toAbsolutePath().normalize(), file);
    }
    if (files.isEmpty()) {
      String origin = request.compileCommands().map(Path::toString).orElse("request");
      throw new Refusal(Location.of(origin), "no C file is named");
    }
    List<Source> sources = new ArrayList<>();
    files.forEach((key, file) -> sources.add(source(file, Optional.ofNullable(commands.get(key)))));
    return sources;
  }

  private Map<Path, CompileCommands.Command> commands(Path given) {
    Path database = Files.isDirectory(given) ? given.resolve("compile_commands.json") : given;
    return CompileCommands.read(texts.read(database), database.toAbsolutePath().resolveSibling(""));
  }

  private List<Path> filesOf(Map<Path, CompileCommands.Command> commands) {
    Path here = Path.of("").toAbsolutePath();
    List<Path> files = new ArrayList<>();
    for (Path file : commands.keySet()) {
      if (file.toString().endsWith(".c") || file.toString().endsWith(".i")) {
        files.add(file.startsWith(here) ? here.relativize(file) : file);
      } else {
        warn(file, "left out of the program: PDNet reads C, and no C++ or assembly");
      }
    }
    return files;
  }

  private Source source(Path file, Optional<CompileCommands.Command> found) {
    List<Path> includePaths = new ArrayList<>(request.includeDirectories());
    Map<String, String> macros = new LinkedHashMap<>();
    if (found.isPresent()) {
      CompileCommands.Command command = found.get();
      if (!command.unsupported().isEmpty()) {
        throw new Refusal(
            Location.of(file.toString()),
            "it is compiled with %s, which is not supported; name the files with -I and -D instead"
                .formatted(command.unsupported().get(0)));
      }
      if (command.ilp32() && request.dataModel() != DataModel.ILP32) {
        warn(file, "compiled with -m32 but verified as LP64; pass --data-model ILP32");
      }
      includePaths.addAll(command.includePaths());
      macros.putAll(command.macros());
    } else if (request.compileCommands().isPresent()) {
      warn(file, "not in the compilation database, so it gets no paths or macros from there");
    }
    macros.putAll(request.macros());
    return new Source(texts.read(file), includePaths, macros, texts::read);
  }

  private void warn(Path file, String message) {
    warnings.add(new Warning(Location.of(file.toString()), message));
  }
}
