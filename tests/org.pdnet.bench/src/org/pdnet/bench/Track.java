package org.pdnet.bench;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a race's two sides as processes, from source to verdict. */
final class Track {
  private static final Pattern STORED = Pattern.compile("(\\S+) states, stored");

  private final Path root;
  private final Path programs;
  private final Path scratch;

  /**
   * What one side took to prove the property.
   *
   * @param searchSeconds of the search alone, with no start-up, parsing or compiling
   * @param peakBytes of the whole process
   * @param searchBytes of the search's tables; for SPIN, of its whole process
   */
  record Lap(long states, double seconds, double searchSeconds, long peakBytes, long searchBytes) {}

  private record Output(String text, double seconds, long peakBytes) {}

  Track(Path root) {
    this.root = root;
    programs = root.resolve("tests/org.pdnet.bench/programs");
    scratch = root.resolve("tests/org.pdnet.bench/target/track");
  }

  Lap pdnet(Race race, String... more) {
    List<String> command = new ArrayList<>();
    command.add(root.resolve("releng/pdnet").toString());
    command.addAll(words("verify --format json " + race.defines()));
    command.add(programs.resolve(race.model() + ".c").toString());
    command.addAll(race.options());
    command.addAll(List.of(more));
    Output output = run(command);
    long states = 0;
    long bytes = 0;
    double millis = 0;
    JsonObject report = JsonParser.parseString(output.text()).getAsJsonObject();
    for (JsonElement element : report.getAsJsonArray("results")) {
      JsonObject result = element.getAsJsonObject();
      states += result.get("states").getAsLong();
      bytes += result.get("memory").getAsLong();
      millis += result.getAsJsonObject("millis").get("check").getAsDouble();
    }
    return new Lap(states, output.seconds(), millis / 1000, output.peakBytes(), bytes);
  }

  Lap spin(Race race) {
    try {
      Files.copy(
          programs.resolve(race.model() + ".pml"),
          Files.createDirectories(scratch).resolve("model.pml"),
          StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    double before =
        run(words("spin " + race.defines() + " -a model.pml")).seconds()
            + run(words("gcc -O2 -w " + race.compilerFlags() + " -o pan pan.c")).seconds();
    Output pan = run(words("./pan -n " + race.panOptions()));
    Matcher stored = STORED.matcher(pan.text());
    boolean complete = !pan.text().contains("too small") && !pan.text().contains("not completed");
    if (!complete || !pan.text().contains("errors: 0") || !stored.find()) {
      throw new Arguments.Mistake("SPIN did not prove " + race.title() + ":\n" + pan.text());
    }
    long states = (long) Double.parseDouble(stored.group(1));
    return new Lap(states, before + pan.seconds(), pan.seconds(), pan.peakBytes(), pan.peakBytes());
  }

  /** Runs a command that must exit with 0, which for PDNet means that every property holds. */
  private Output run(List<String> command) {
    try {
      Path peak = Files.createDirectories(scratch).resolve("peak.txt");
      List<String> timed = new ArrayList<>(List.of("time", "-f", "%M", "-o", peak.toString()));
      timed.addAll(command);
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(timed)
              .directory(scratch.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      int exitCode = process.onExit().join().exitValue();
      double seconds = (System.nanoTime() - start) / 1e9;
      if (exitCode != 0) {
        throw new Arguments.Mistake(String.join(" ", command) + " exits with " + exitCode);
      }
      return new Output(text, seconds, Long.parseLong(Files.readString(peak).strip()) << 10);
    } catch (IOException e) {
      throw new Arguments.Mistake("it needs spin, gcc and GNU time: " + e.getMessage());
    }
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
