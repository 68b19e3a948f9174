package org.pdnet.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Transition;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.source.Warning;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Verdict;
import org.pdnet.verifier.Verifier;

class BuilderTest {
  private static List<SourceFile> files(String... texts) {
    return IntStream.range(0, texts.length)
        .mapToObj(i -> new SourceFile((char) ('a' + i) + ".c", texts[i]))
        .toList();
  }

  private static Program build(String... texts) {
    return Builder.read(files(texts), BuildOptions.DEFAULT).build(List.of());
  }

  private static String times(int count, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining("\n"));
  }

  @Test
  void linksExternalNamesAndKeepsStaticOnesApart() {
    String header =
        """
        #include <assert.h>
        struct pair { int a, b; }; struct hidden;
        extern int row[]; extern const int size; extern _Thread_local int own; extern struct hidden secret;
        struct pair swapped(struct pair); int reveal(struct hidden *), theirs(void), chosen(void);
        static int count; static inline int next(void) { return ++count; }
        inline int twice(int n) { return 2 * n; }
        """;
    String first =
        """
        __attribute__((weak)) int chosen(void) { return 1; }
        int main(void) {
          assert(next() == 1 && theirs() == 1 && next() == 2 && row[size - 1] == 6 && own == 4);
          assert(swapped((struct pair){1, 2}).a == 2 && reveal(&secret) == 7 && chosen() == twice(1));
        }
        """;
    String second =
        """
        int row[] = {5, 6}; const int size = 2; _Thread_local int own = 4;
        struct hidden { int n; } secret = {7}; extern int twice(int);
        int reveal(struct hidden *h) { return h->n; }
        int theirs(void) { return next(); }
        int chosen(void) { return 2; }
        struct pair swapped(struct pair p) { return (struct pair){p.b, p.a}; }
        """;
    for (List<String> order : List.of(List.of(first, second), List.of(second, first))) {
      Request.Builder request = Request.builder().threads(1);
      for (SourceFile file : files(header + order.get(0), header + order.get(1))) {
        request.file(Path.of(file.name())).text(Path.of(file.name()), file.text());
      }
      assertThat(Verifier.verify(request.build(), Monitor.NONE).verdict()).isEqualTo(Verdict.HOLDS);
    }
  }

  @Test
  void refusesTwoPrograms() {
    assertThatThrownBy(() -> build("int main() {}", "int main() {}"))
        .hasMessageContaining("b.c:1:5: 'main' is already defined at a.c:1")
        .hasMessageContaining("only the files of one program");
  }

  @Test
  void stepsReadAsTheUsersOwnLines() {
    Net net =
        build(
                """
                #include <pthread.h>
                #define AWAIT(flag) while (!flag) {}
                pthread_mutex_t m; pthread_cond_t c; int x;
                int main(void) {
                  for (;;) {
                    AWAIT(x)
                    while (x > 1) pthread_cond_wait(&c, &m);
                    if (x) break;
                  }
                }
                """)
            .net();
    assertThat(net.transitions()).allMatch(one -> one.location().file().equals("a.c"));
    assertThat(net.transitions().stream().filter(Transition::startsStep))
        .extracting(one -> one.location().line() + " " + one.text())
        .contains(
            "5 for (;;)",
            "6 AWAIT(x)",
            "7 while (x > 1)",
            "7 pthread_cond_wait(&c, &m)",
            "8 if (x)");
  }

  @Test
  void warnsOfWeakOrdersAndMissingDefinitions() {
    Program program =
        build("int f(void); extern int x; int main() { return f() + __atomic_load_n(&x, 0); }");
    assertThat(program.warnings())
        .extracting(Warning::message)
        .anyMatch(message -> message.contains("sequentially consistent"))
        .anyMatch(message -> message.contains("'f' has no body"))
        .anyMatch(message -> message.contains("no file defines 'x'"));
  }

  @Test
  void callsThatDoubleLeaveTheNetLinear() {
    String calls = times(500, i -> "void f%d(void) { f%d(); f%d(); }".formatted(i + 1, i, i));
    Net net = build("int x; void f0(void) { x++; }" + calls + "int main() { f500(); }").net();
    assertThat(net.transitions()).hasSizeLessThan(50_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          int main() { return y; }                         | a.c:1:21: 'y' is not declared
          int main() { thing t; }                          | unknown type name 'thing'
          struct s { int a; } v; int main() { v.b = 1; }   | has no member 'b'
          void f(int); int main() { f(); }                 | too few arguments
          int main() { const int c = 1; c++; }             | this is const
          int main() { goto out; }                         | there is no label 'out'
          int main() { break; }                            | 'break' is outside
          int main() { switch (1) { case 1: case 1:; } }   | already has the case 1
          int x, y = x; int main() {}                      | must be a constant
          _Static_assert(sizeof(int) == 2, "");            | this static assertion fails
          int main() { return 1 == && 2; }                 | '&&' needs an operand
          int main() { return () {1}; }                    | a type is missing
          int x; long x;                                   | already declared as 'int'
          int main() { int f(void) { return 1; } }         | a function inside a function
          """)
  void refusesWhatCompilersRefuse(String text, String message) {
    assertThatThrownBy(() -> build(text)).isInstanceOf(Refusal.class).hasMessageContaining(message);
  }
}
