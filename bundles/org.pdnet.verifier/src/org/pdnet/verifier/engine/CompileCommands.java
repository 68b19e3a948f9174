package org.pdnet.verifier.engine;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;

/** Reads a Clang compilation database: which files are compiled, with what paths and macros. */
final class CompileCommands {
  private static final Pattern POSITION = Pattern.compile("at line (\\d+) column (\\d+)");

  /** How one file is compiled: the directory in which the compiler runs, and its arguments. */
  record Command(Path file, Path directory, List<String> arguments) {
    CompilerFlags flags() {
      return new CompilerFlags(directory, arguments);
    }
  }

  private CompileCommands() {}

  /** The first command for each file, by the file's {@link #identity}. */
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
        commands.putIfAbsent(identity(command.file), command);
      } catch (IllegalStateException | UnsupportedOperationException | InvalidPathException e) {
        throw new Refusal(
            Location.of(database.name()),
            "entry " + number + " needs a \"file\", and \"arguments\" or a \"command\"");
      }
    }
    return commands;
  }

  /** One path for all the ways to name a file, since a build may see it through a link. */
  static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }

  private static JsonElement parse(SourceFile database) {
    try {
      return JsonParser.parseString(database.text());
    } catch (JsonParseException e) {
      Matcher at = POSITION.matcher(String.valueOf(e.getMessage()));
      String name = database.name();
      throw new Refusal(
          at.find()
              ? Location.of(name, Integer.parseInt(at.group(1)), Integer.parseInt(at.group(2)))
              : Location.of(name),
          "this is not valid JSON");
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
