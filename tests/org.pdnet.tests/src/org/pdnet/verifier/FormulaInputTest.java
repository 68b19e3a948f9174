package org.pdnet.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pdnet.verifier.Programs.request;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pdnet.core.ltl.Mutations;
import org.pdnet.core.source.Refusal;

/** Formulas as they meet a program: their atoms go on to the C front end and the checker. */
@Timeout(300)
class FormulaInputTest {
  private static final String PROGRAM =
      """
      #define N 2
      int x, a[40]; double d; enum { IDLE, BUSY } state;
      struct node { int n : 4; struct node *next; } first = {1, &first}, *p = &first;
      void f(void) { x++; }
      int main(void) { for (int i = 0; i < N; i++) { here: a[i] = 1; f(); } }
      """;

  private static final List<String> FORMULAS =
      List.of(
          "G (x == 0 -> F a[N - 1] > 0)",
          "{p->next->n > -1 ? d < 1.5 : *p->next == 0} U at(main:here)",
          "!f() W ((char) main::i >= sizeof(int) || fireable(here))",
          "[] (AP(state == BUSY) ==> <> first.n % 2)");

  @Test
  void damagedFormulasAreRefusedOrDecided() {
    Program program = Verifier.load(request(PROGRAM).build(), Monitor.NONE);
    Random random = new Random(Long.getLong("pdnet.seed", 3));
    int read = 0;
    for (int i = 0; i < Integer.getInteger("pdnet.formulas", 1500); i++) {
      String text = Mutations.mutate(random, FORMULAS.get(i % FORMULAS.size()));
      try {
        program.formula(text);
      } catch (Refusal refusal) {
        assertThat(refusal.reason()).as(text).doesNotContain("internal error");
        continue;
      }
      read++;
      assertThat(Programs.result(request(PROGRAM).formula(text)).reason())
          .as(text)
          .doesNotContain("internal error", "did not replay");
    }
    assertThat(read).isGreaterThan(10);
  }

  @Test
  void formulaWithHugeAutomatonIsRefusedBeforeAnySearch() {
    String formula =
        IntStream.range(0, 30).mapToObj(i -> "G a[" + i + "]").collect(Collectors.joining(" || "));

    assertThatThrownBy(
            () -> Verifier.verify(request(PROGRAM).formula(formula).build(), Monitor.NONE))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("--ltl:1:1: ")
        .hasMessageContaining("limit");
  }

  @Test
  void arrayOrFunctionAsAnAtomEarnsWarning() {
    Request.Builder request =
        request(PROGRAM)
            .formula("G (a && f && x < 9 && p && a == 1 && f > 2 && p == &first && N > BUSY)");

    assertThat(Verifier.verify(request.build(), Monitor.NONE).warnings())
        .extracting(warning -> warning.message().split(" is the same in every state")[0])
        .containsExactly("'a'", "'f'", "'a == 1'", "'f > 2'");
  }
}
