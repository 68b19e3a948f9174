package org.pdnet.builder.gcc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every number and type in the built-in headers, against the system's. */
class HeadersTest {
  private static final Path INCLUDE =
      Path.of("../../bundles/org.pdnet.builder/src/org/pdnet/builder/parse/include");

  /** Headers that are ours alone, or that rename what the others declare. */
  private static final String NOT_COMPARED =
      "bits/.*|linux/.*|(pdnet|model|tgmath|complex|.*intrin)\\.h";

  /** A spin lock is a mutex here; the others are opaque, or have no fixed value in glibc. */
  private static final Set<String> DIFFERENT =
      Set.of(
          "pthread_spinlock_t",
          "FILE",
          "DIR",
          "PTHREAD_STACK_MIN",
          "PTHREAD_ONCE_INIT",
          "SEM_FAILED");

  @Test
  void constantsAndSizesAreTheSystems(@TempDir Path folder) throws IOException {
    StringBuilder source = new StringBuilder("#define _GNU_SOURCE\n");
    Set<String> constants = new TreeSet<>();
    Set<String> types = new TreeSet<>();
    for (Path header : headers()) {
      String name = INCLUDE.relativize(header).toString();
      if (!name.matches(NOT_COMPARED)) {
        source.append("#include <" + name + ">\n");
      }
      if (!name.matches(NOT_COMPARED) || name.startsWith("bits/")) {
        String text = Files.readString(header);
        constants.addAll(
            find("#define ((?:_SC_)?[A-Z]\\w+) (?!_Com)[-(]*(?:\\d|U?INT|__LONG)", text));
        types.addAll(
            find("\\b([a-z]\\w+_t|atomic_\\w+)[,;](?=\\s(?:[a-z]\\w+[,;]\\s)*$|\\n)", text));
        types.addAll(find("(?m)^(struct \\w+) \\{", text));
      }
    }
    constants.removeIf(name -> DIFFERENT.contains(name) || name.matches("LDBL_(M..|EPSILON)|NAN"));
    types.removeAll(DIFFERENT);
    types.remove("struct lconv");
    assertThat(constants).hasSizeGreaterThan(400);
    assertThat(types).hasSizeGreaterThan(80);
    source.append("long long bits(double d) { return *(long long *)&d; }\nvoid test(void) {\n");
    for (String name : constants) {
      source.append("SEE(bits(%s)); SEE(sizeof(%s));\n".replace("%s", name));
    }
    for (String name : types) {
      source.append("SEE(sizeof(%s)); SEE(_Alignof(%s));\n".replace("%s", name));
    }
    Comparison.assertAgree(new Gcc(folder), "headers", source + "}\n");
  }

  private static List<Path> headers() throws IOException {
    try (Stream<Path> files = Files.walk(INCLUDE)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static List<String> find(String pattern, String text) {
    List<String> names = new ArrayList<>();
    Pattern.compile(pattern, Pattern.MULTILINE)
        .matcher(text)
        .results()
        .forEach(match -> names.add(match.group(1)));
    return names;
  }
}
