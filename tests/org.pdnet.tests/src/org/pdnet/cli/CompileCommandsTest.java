package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A project is verified as its compilation database says that it is compiled. */
class CompileCommandsTest {
  @TempDir Path project;

  @BeforeEach
  void writeHeaders() throws IOException {
    write("one/n.h", "#define N 1\n");
    write("two words/n.h", "#define N 2\n");
    write("three/n.h", "#define N 3\n");
    write("build/config.h", "#include <stdint.h>\nstatic const uint8_t N = 4;\n");
    write("build/flags.rsp", "-I\"../two words\"\n-DHEADER=<n.h>\n");
    write("build/loop.rsp", "@loop.rsp");
    write(
        "src/main.c",
        """
        #ifdef HEADER
        #include HEADER
        #endif
        int x;
        int main(void) { x = N; }
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1 | -DN",
        "7 | -DN=5 -UN -D N=7",
        "7 | -O2 -Wp,-DM=3,-DN=M+4 -o -DN=1",
        "3 | -DN=sizeof\\(\\\"ab\\\"\\)",
        "1 | '-DHEADER=<n.h>' -I ../one -I../three",
        "2 | '-DHEADER=<n.h>' -isystem '../two words'",
        "3 | '-DHEADER=<n.h>' -idirafter ../one -isystem '../two words' -I../three",
        "1 | '-DHEADER=\"n.h\"' -I../three -iquote ../one",
        "3 | '-DHEADER=<n.h>' -iquote ../one -I../three",
        "4 | -include config.h",
        "4 | -Xclang -include-pch -Xclang a.pch -Xclang -include -Xclang config.h",
        "3 | -include n.h -I../three",
        "2 | @flags.rsp",
        "8 | '-DN=sizeof(long)'",
        "4 | '-DN=sizeof(long)' -m32"
      })
  void honoursFlags(int value, String flags) throws IOException {
    assertEndsAt(value, database(command(flags)));
  }

  @Test
  void givesEachFileItsOwnMacros() throws IOException {
    write("src/a.c", "int x; int b(void); int main(void) { x = 10 * N + b(); }");
    write("src/b.c", "int b(void) { return N; }");
    Path database =
        database(
            Map.of("directory", "../src", "file", "a.c", "arguments", List.of("cc", "-DN=1")),
            Map.of("directory", project.toString(), "file", "src/b.c", "command", "cc -DN=2"),
            Map.of("directory", ".", "file", "tool.cpp", "command", "c++ tool.cpp"));

    assertThat(assertEndsAt(12, database).err()).contains("tool.cpp: warning: left out");
    assertEndsAt(33, database.getParent(), "-DN=3");
  }

  @Test
  void findsTheFlagsOfNamedFileThroughLink() throws IOException {
    Path link = Files.createSymbolicLink(project.resolve("link"), project.resolve("src"));
    Path database =
        database(command("-DN=6"), Map.of("file", "absent.c", "command", "cc absent.c"));

    assertThat(assertEndsAt(6, database, link.resolve("main.c")).err()).isEmpty();
  }

  @Test
  void readsMicrosoftFlags() throws IOException {
    String command = "C:\\tools\\cl.exe /nologo /FIn.h /I ../three /c ../src/main.c";

    assertEndsAt(3, database(Map.of("file", "../src/main.c", "command", command)));
  }

  @Test
  void allowsCommaAfterLastEntry() throws IOException {
    assertEndsAt(1, write("db.json", "[" + new Gson().toJson(command("-DN")) + ",\n]"));
  }

  @Test
  void letsTheOptionChooseTheDataModel() throws IOException {
    assertEndsAt(8, database(command("'-DN=sizeof(long)' -m32")), "--data-model=LP64");
  }

  @Test
  void keepsLineNumbersAfterForcedInclude() throws IOException {
    Path database = database(command("-include config.h"));

    assertThat(Session.of("verify", "--compile-commands", database, "--ltl=G x == 0").out())
        .contains("main.c:5");
  }

  @ParameterizedTest
  @CsvSource({
    "-funsigned-char, 'main.c: error: it is compiled with -funsigned-char'",
    "-include absent.h, absent.h",
    "@absent.rsp, 'absent.rsp: error: no such file'",
    "@loop.rsp, limit of 100"
  })
  void refusesFlagsThatItCannotHonour(String flags, String message) throws IOException {
    Session.of("verify", "--compile-commands", database(command(flags))).assertRefused(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{}",
        "[]",
        "[1]",
        "[{\"file\": \"a.c\"}]",
        "[{\"file\": null, \"command\": {}}]",
        "[{"
      })
  void refusesWhatIsNoDatabase(String json) throws IOException {
    Session.of("verify", "--compile-commands", write("db.json", json)).assertRefused("db.json");
  }

  private static Session assertEndsAt(int value, Path database, Object... more) {
    Stream<Object> arguments =
        Stream.of("verify", "--compile-commands", database, "--ltl=F G x == " + value);
    Session session = Session.of(Stream.concat(arguments, Stream.of(more)).toArray());
    assertThat(session.exitCode()).as("%s", session).isZero();
    return session;
  }

  private Map<String, String> command(String flags) {
    return Map.of(
        "directory",
        project.resolve("build").toString(),
        "file",
        "../src/main.c",
        "command",
        "/usr/bin/cc " + flags + " -c ../src/main.c");
  }

  private Path database(Object... entries) throws IOException {
    return write("build/compile_commands.json", new Gson().toJson(entries));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(project.resolve(name).getParent());
    return Files.writeString(project.resolve(name), text);
  }
}
