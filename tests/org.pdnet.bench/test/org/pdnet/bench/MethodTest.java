package org.pdnet.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pdnet.core.source.SourceFile;

class MethodTest {
  private static final String PROGRAM =
      """
      #include <pthread.h>
      #include <semaphore.h>
      #include <stdlib.h>
      //@ ltl p: %s
      int x, y, *p = &x; pthread_mutex_t m; sem_t s;
      void __VERIFIER_atomic_blink(void) { x = 1; y++; x = 0; }
      void *other(void *arg) { %s return 0; }
      int main(void) { pthread_t t; pthread_create(&t, 0, other, 0); %s return 0; }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          violated | G x == 0 | *p = 1;                    |
          violated | G x == 0 | y = 1;                     | x = y;
          holds    | G x == 0 | while (!y) {} x = 1;       |
          holds    | G x == 0 | if (!y) abort(); x = 1;    |
          holds    | G x == 0 | __VERIFIER_atomic_blink(); |
          holds    | G x == 0 |                            | y = 1; y = 0; x = y;
          holds    | G x == 0 | y = 1; y = 0;              | pthread_join(t, 0); x = y;
          holds    | G x == 0 | y = 1; y = 0; sem_post(&s); | sem_wait(&s); x = y;
          holds    | G x == 0 | | pthread_mutex_lock(&m); pthread_mutex_lock(&m); x = 1;
          violated | F x == 1 | x = 1;                     |
          holds    | F x == 1 | x = 1;                     | pthread_join(t, 0);
          violated | F x == 1 | abort();                   | x = 1;
          violated | G (x == 1 -> at(here)) |              | x = 1; y = 1; here: x = 0;
          """)
  void everyMethodReachesTheRightVerdict(
      String verdict, String formula, String other, String main) {
    String text = PROGRAM.formatted(formula, other == null ? "" : other, main == null ? "" : main);
    Problem problem = Problem.of("case", new SourceFile("case.c", text)).get(0);
    for (Method method : Method.values()) {
      assertThat(run(method, problem).verdict()).as(method.toString()).isEqualTo(verdict);
    }
  }

  @Test
  void onlyDependenciesDropWhatComesBeforeTheCriterion() {
    Problem few = Programs.counters(1);
    Problem more = Programs.counters(2);
    for (Method method : List.of(Method.PS, Method.PDNET)) {
      assertThat(run(method, more).states()).isEqualTo(run(method, few).states());
    }
    Sample byArcs = run(Method.TRA_PN_SLICE, more);
    assertThat(byArcs.states()).isGreaterThan(run(Method.TRA_PN_SLICE, few).states());
    assertThat(byArcs.transitions()).isLessThan(run(Method.UNSLICED, more).transitions());
  }

  @Test
  void unrelatedModulesCostNoStates() {
    assertThat(run(Method.PDNET, Programs.modules(50)).states())
        .isEqualTo(run(Method.PDNET, Programs.modules(0)).states());
  }

  @Test
  void comparesTheRowsOfCaseTables(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("a.c"), "int x; int main(void) { x = 2; return 0; }");
    Path table = folder.resolve("cases.tsv");
    Files.writeString(
        table, "# comment\nviolated\ta.c\t--ltl 'G (x == 0 || x == 1)' --fairness none\n");
    StringWriter out = new StringWriter();
    Comparison comparison = new Comparison(true, 60, new PrintWriter(out));
    assertThat(comparison.print(Map.of("cases", CaseTable.read(table)))).isTrue();
    assertThat(out.toString())
        .contains("| a, `G (x == 0 \\|\\| x == 1)` | violated |", "| cases | PS | 1 of 1 |");
  }

  private static Sample run(Method method, Problem problem) {
    return method.run(problem.build(), problem.rules(), true, 60);
  }
}
