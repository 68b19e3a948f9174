package org.pdnet.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pdnet.verifier.Programs.request;
import static org.pdnet.verifier.Programs.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pdnet.core.property.Check;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;

@Timeout(120)
class VerifierTest {
  private static final String ANNOTATED =
      """
      int count;
      //@ ltl small: G count < 2
      //@ ltl grows: F count == 2
      int main(void) { int step = 1; done: count += step; }
      """;

  private static final String ENDLESS =
      """
      unsigned long a, b; int flag;
      void *spin(void *arg) { for (;;) b += 2; }
      int main(void) { pthread_t t; pthread_create(&t, 0, spin, 0); flag = 1; for (;;) a += b; }
      """;

  private static Report verify(Request.Builder request) {
    return Verifier.verify(request.build(), Monitor.NONE);
  }

  @Test
  void checksAnnotationsAndThreeChecksByDefault() {
    assertThat(verify(request(ANNOTATED)).results())
        .extracting(result -> result.name() + " " + result.verdict().word())
        .containsExactly(
            "small holds", "grows violated", "assertions holds", "deadlock holds", "runtime holds");
  }

  @Test
  void checksOnlyTheChosenAnnotation() {
    assertThat(result(request(ANNOTATED).annotation("small")).declaration().map(Location::line))
        .contains(3);
    assertThatThrownBy(() -> verify(request(ANNOTATED).annotation("smal")))
        .hasMessageContaining("did you mean 'small'");
  }

  @Test
  void badAnnotationIsRefusedIfAskedForAndElseWarnedOf() {
    String source = ANNOTATED + "//@ ltl broken: G (count <\n";

    assertThatThrownBy(() -> verify(request(source))).hasMessageStartingWith("test.c:6:");
    assertThat(verify(request(source).check(Check.RACES)).warnings()).hasSize(1);
  }

  @Test
  void editorsGetNamesEvenWithBadAnnotations() {
    Program program =
        Verifier.load(request(ANNOTATED + "//@ ltl typo: G cuont\n").build(), Monitor.NONE);

    assertThat(program.names())
        .extracting(Program.Name::text)
        .contains("count", "done", "main::step");
    assertThat(program.formula("F at(done)").text()).isEqualTo("F at(done)");
    assertThatThrownBy(program::properties).hasMessageContaining("did you mean 'count'");
    assertThatThrownBy(() -> program.formula("G coutn > 0"))
        .isInstanceOfSatisfying(Refusal.class, e -> assertThat(e.location().column()).isEqualTo(3));
  }

  @Test
  void endlessPropertyDoesNotStarveTheNext() {
    AtomicBoolean answered = new AtomicBoolean();
    Monitor monitor =
        new Monitor() {
          @Override
          public void result(Result result) {
            answered.set(true);
          }

          @Override
          public boolean isCancelled() {
            return answered.get();
          }
        };
    Report report =
        Verifier.verify(
            request(ENDLESS).formula("G a != 1").formula("G flag == 0").build(), monitor);

    assertThat(report.results())
        .extracting(Result::verdict)
        .containsExactly(Verdict.UNKNOWN, Verdict.VIOLATED);
  }

  @Test
  void timeoutIsNamed() {
    assertThat(
            result(request(ENDLESS).formula("G a != 1").timeout(Duration.ofMillis(300))).reason())
        .contains("timeout of 0.3 s", "raise the timeout");
  }

  @Test
  void cancellingLeavesTheFiguresSoFar() {
    AtomicBoolean searching = new AtomicBoolean();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(Progress progress) {
            searching.compareAndSet(false, progress.states() > 0);
          }

          @Override
          public boolean isCancelled() {
            return searching.get();
          }
        };
    Report report =
        Verifier.verify(request(ENDLESS).formula("G a != 1").check(Check.RACES).build(), monitor);

    assertThat(report.results()).allMatch(result -> result.reason().contains("cancelled"));
    assertThat(report.results().get(0).states()).isPositive();
  }

  @Test
  void memoryLimitIsNamed() {
    assertThat(result(request(ENDLESS).formula("G a != 1").maxMemory(8 << 20)).reason())
        .contains("limit of 8 MiB");
  }

  @Test
  void unknownSaysWhereAndWhatToDo() {
    Result result = result(request("int *p, x;\nint main(void) { x = *p; }").formula("G x == 0"));

    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.reason()).contains("test.c:3", "null pointer", "'runtime' check");
    assertThat(result.location().map(Location::line)).contains(3);
  }

  @Test
  void warnsWhenNoRunIsLeft() {
    String source = "void __VERIFIER_assume(int); int x; int main(void) { __VERIFIER_assume(x); }";
    Report report = verify(request(source).formula("F x == 5"));

    assertThat(report.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(report.warnings()).anyMatch(warning -> warning.message().contains("no run is left"));
  }

  @Test
  void startsAtAnotherEntry() {
    Result result =
        result(request("void test(void) { assert(0); }").entry("test").check(Check.ASSERTIONS));

    assertThat(result.trace().orElseThrow().threads()).containsExactly("test");
  }

  @Test
  void entryThatUsesPointerNeedsDriver() {
    Request request =
        request("void test(int n, int *to) { if (to) *to = n; }").entry("test").build();
    Request unused = request("void *test(void *arg) { return 0; }").entry("test").build();

    assertThatThrownBy(() -> Verifier.verify(request, Monitor.NONE))
        .hasMessageContainingAll("'to'", "call it from");
    assertThat(Verifier.verify(unused, Monitor.NONE).results())
        .extracting(Result::verdict)
        .containsOnly(Verdict.HOLDS);
  }

  @Test
  void eachFileGetsItsOwnMacrosFromTheDatabase(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a.c"), "int a = N; extern int b; int main(void) { return b; }");
    Files.writeString(folder.resolve("b.c"), "int b = N;");
    String json =
        """
        [{"file": "a.c", "command": "cc -DN=1 a.c"}, {"file": "b.c", "command": "cc -DN=2 b.c"},
         {"file": "c.cpp", "command": "c++ c.cpp"}]
        """;
    Path database = Files.writeString(folder.resolve("compile_commands.json"), json);
    Report report =
        verify(Request.builder().compileCommands(database).formula("G (a == 1 && b == 2)"));

    assertThat(report.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(report.warnings()).singleElement().asString().contains("c.cpp", "C++");
  }

  @Test
  void explainsSlicesWithoutChecking() throws IOException {
    String source =
        """
        int x, y, noise;
        int main(void) {
          y = 2;
          noise = 3;
          x = y;
        }
        """;
    Program program = Verifier.load(request(source).build(), Monitor.NONE);
    Slice slice = program.slice(program.formula("G x < 5"));
    StringBuilder dot = new StringBuilder();
    slice.writeNet(NetFormat.DOT, dot);

    assertThat(slice.kept()).extracting(Location::line).contains(4, 6).doesNotContain(5);
    assertThat(slice.criterion()).extracting(Location::line).containsExactly(6);
    assertThat(slice.why("test.c", 4))
        .extracting(Slice.Link::dependency)
        .containsExactly("data", "criterion");
    assertThat(slice.why("test.c", 5)).isEmpty();
    assertThat(dot).contains("digraph").doesNotContain("noise");
  }

  @Test
  void sliceHasTheCallsThatLeadToKeptStatements() {
    String source =
        """
        int x, noise;
        void set(int *to) { *to = 1; }
        void outer(void) {
          set(&x);
        }
        int main(void) {
          set(&noise);
          outer();
        }
        """;
    Program program = Verifier.load(request(source).build(), Monitor.NONE);
    Slice slice = program.slice(program.formula("G x < 5"));

    assertThat(slice.kept()).extracting(Location::line).containsExactly(3, 5, 9);
    assertThat(slice.why("test.c", 9))
        .extracting(link -> link.text() + " " + link.dependency())
        .containsExactly("outer() call", "*to = 1; criterion");
  }

  @ParameterizedTest
  @EnumSource(Progress.Phase.class)
  void cancellingInAnyPhaseGivesOneUnknownResult(Progress.Phase phase) {
    AtomicBoolean reached = new AtomicBoolean();
    List<Result> heard = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(Progress progress) {
            reached.compareAndSet(false, progress.phase() == phase);
          }

          @Override
          public boolean isCancelled() {
            return reached.get();
          }

          @Override
          public void result(Result result) {
            heard.add(result);
          }
        };
    String formula = phase == Progress.Phase.REPLAYING ? "G flag == 0" : "G a != 1";
    Report report = Verifier.verify(request(ENDLESS).formula(formula).build(), monitor);

    assertThat(report.results())
        .isEqualTo(heard)
        .singleElement()
        .asString()
        .contains("unknown", "cancelled");
  }

  @Test
  void warnsWhenNoRunIsLeftThoughTheSliceDropsTheAssumption() {
    String source =
        "void __VERIFIER_assume(int); int x, y; int main(void) { x = 1; __VERIFIER_assume(y); }";

    assertThat(verify(request(source).formula("G x < 2")).warnings())
        .anyMatch(warning -> warning.message().contains("no run is left"));
    assertThat(verify(request(source.replace("(y)", "(!y)")).formula("G x < 2")).warnings())
        .isEmpty();
  }
}
