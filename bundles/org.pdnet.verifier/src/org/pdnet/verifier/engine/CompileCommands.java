package org.pdnet.verifier.engine;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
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
  private static final List<String> INCLUDES = List.of("-I", "-iquote", "-isystem", "-idirafter");

  /** Flags that change what the C means, so that ignoring them could give a wrong verdict. */
  private static final List<String> REFUSED =
      List.of("-include", "-imacros", "-funsigned-char", "-fshort-enums", "-fpack-struct", "@");

  /** How one file is compiled; {@code unsupported} lists the flags that cannot be honoured. */
  record Command(
      Path file,
      List<Path> includePaths,
      Map<String, String> macros,
      List<String> unsupported,
      boolean ilp32) {}

  private CompileCommands() {}

  /** The first command for each file, by the file's absolute path. */
  static Map<Path, Command> read(SourceFile database, Path folder) {
    Map<Path, Command> commands = new LinkedHashMap<>();
    JsonElement root = parse(database);
    if (!root.isJsonArray()) {
      throw new Refusal(Location.of(database.name(), 1, 1), "expected a JSON array of commands");
    }
    int number = 0;
    for (JsonElement entry : root.getAsJsonArray()) {
      number++;
      try {
        Command command = command(entry.getAsJsonObject(), folder);
        commands.putIfAbsent(command.file, command);
      } catch (IllegalStateException | UnsupportedOperationException | InvalidPathException e) {
        throw new Refusal(
            Location.of(database.name()),
            "entry " + number + " needs a \"file\", and \"arguments\" or a \"command\"");
      }
    }
    return commands;
  }

  /** Splits a command line as a POSIX shell does, but keeps a Windows path's backslashes. */
  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    char quote = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      String escapable = quote == 0 ? "\"'\\ ()<>&;*$" : quote == '"' ? "\"\\$" : "";
      if (c == '\\' && i + 1 < line.length() && escapable.indexOf(line.charAt(i + 1)) >= 0) {
        word.append(line.charAt(++i));
      } else if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
        quote = quote == 0 ? c : 0;
      } else if (quote == 0 && Character.isWhitespace(c)) {
        words.add(word.toString());
        word.setLength(0);
      } else {
        word.append(c);
      }
    }
    words.add(word.toString());
    words.removeIf(String::isEmpty);
    return words;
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
      words.addAll(split(text(entry, "command")));
    }
    Path file = directory.resolve(text(entry, "file")).normalize();
    Command command =
        new Command(
            file,
            new ArrayList<>(),
            new LinkedHashMap<>(),
            new ArrayList<>(),
            words.contains("-m32"));
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      flag(rest.next(), rest, directory, command);
    }
    return command;
  }

  private static void flag(String word, Iterator<String> rest, Path directory, Command command) {
    for (String flag : INCLUDES) {
      if (word.startsWith(flag)) {
        Path path = directory.resolve(operand(word, flag, rest)).normalize();
        // The built-in headers stand in for the system's.
        if (!path.equals(Path.of("/usr/include"))) {
          command.includePaths.add(path);
        }
      }
    }
    if (word.startsWith("-D")) {
      String[] parts = operand(word, "-D", rest).split("=", 2);
      command.macros.put(parts[0], parts.length == 2 ? parts[1] : "1");
    } else if (word.startsWith("-U")) {
      command.macros.remove(operand(word, "-U", rest));
    } else if (REFUSED.stream().anyMatch(word::startsWith)) {
      command.unsupported.add(word);
    }
  }

  private static String operand(String word, String flag, Iterator<String> rest) {
    return word.equals(flag) && rest.hasNext() ? rest.next() : word.substring(flag.length());
  }

  private static String text(JsonObject entry, String name) {
    if (!entry.has(name)) {
      throw new IllegalStateException("no " + name);
    }
    return entry.get(name).getAsString();
  }
}
