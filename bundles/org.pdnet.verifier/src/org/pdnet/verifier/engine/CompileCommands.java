package org.pdnet.verifier.engine;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.text.SourceFiles;

/** Reads a Clang compilation database: which files are compiled, with what paths and macros. */
final class CompileCommands {
  /** How one file is compiled: the directory in which the compiler runs, and its arguments. */
  record Command(Path file, Path directory, List<String> arguments) {
    CompilerFlags flags() {
      return new CompilerFlags(directory, arguments);
    }
  }

  private CompileCommands() {}

  /** The first command for each file, by the file's {@link SourceFiles#identity}. */
  static Map<Path, Command> read(SourceFile database, Path folder) {
    Map<Path, Command> commands = new LinkedHashMap<>();
    JsonElement root = parse(database);
    if (!root.isJsonArray()) {
      throw new Refusal(Location.of(database.name(), 1, 1), "expected a JSON array of commands");
    }
    int number = 0;
    for (JsonElement entry : root.getAsJsonArray()) {
      number++;
      if (entry.isJsonNull()) {
        // Gson's reading of the comma that scripts leave after the last entry.
        continue;
      }
      try {
        Command command = command(entry.getAsJsonObject(), folder);
        commands.putIfAbsent(SourceFiles.identity(command.file), command);
      } catch (IllegalStateException | UnsupportedOperationException | InvalidPathException e) {
        throw new Refusal(
            Location.of(database.name()),
            "entry " + number + " needs a \"file\", and \"arguments\" or a \"command\"");
      }
    }
    return commands;
  }

  private static JsonElement parse(SourceFile database) {
    try {
      return JsonParser.parseString(database.text());
    } catch (JsonParseException e) {
      throw new Refusal(
          JsonPlaces.of(database.name(), String.valueOf(e.getMessage())), "this is not valid JSON");
    }
  }

  private static Command command(JsonObject entry, Path folder) {
    Path directory = folder.resolve(entry.has("directory") ? text(entry, "directory") : "");
    List<String> words = new ArrayList<>();
    if (entry.has("arguments")) {
      entry.get("arguments").getAsJsonArray().forEach(word -> words.add(word.getAsString()));
    } else {
      words.addAll(ShellWords.split(text(entry, "command")));
    }
    return new Command(directory.resolve(text(entry, "file")).normalize(), directory, words);
  }

  private static String text(JsonObject entry, String name) {
    if (!entry.has(name)) {
      throw new IllegalStateException("no " + name);
    }
    return entry.get(name).getAsString();
  }
}
