package org.pdnet.core.arcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.verifier.refine.Problem;

class ArcsTest {
  private static final String GLOBALS =
      """
      #include <pthread.h>
      #include <stdlib.h>
      #include <string.h>
      extern int __VERIFIER_nondet_int(void), *unknown_pointer(void);
      extern void unknown_writer(int **);
      struct pair { int *first, *second; int count; };
      int x, y, n, *p, *start = &y;
      struct pair one, two, table[4];
      pthread_mutex_t m, ms[4];
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          p = &x; *p = 77;                                                     @ x
          *start = 77;                                                         @ y
          int *q = &x; q = &y; *q = 77;                                        @ y
          one.first = &x; one.second = &y; *one.second = 77;                   @ y
          one.first = &x; one.second = &y; two = one; *two.first = 77;         @ x
          table[n].first = &x; table[n].second = &y; *table[n + 1].first = 77; @ x
          p = &x; int *q; memcpy(&q, &p, sizeof q); *q = 77;                   @ x
          unsigned long u = (unsigned long) &x | 1; *(int *) (u & ~1UL) = 77;  @ x
          p = n ? &x : &y; *p = 77;                                            @ x y
          p = &x; for (int i = 0; i < 8; i++) ((char *) &one)[i] = ((char *) &p)[i]; *one.first = 77; @ x
          *unknown_pointer() = 77;                                             @ anywhere
          p = &x; unknown_writer(&p); *p = 77;                                 @ anywhere
          """)
  void storeHasArcsToWhatItsPointerMayReach(String code, String places) {
    Arcs arcs = arcs(code);
    Set<String> found = new TreeSet<>();
    for (int id : arcs.flow().find(Action.Store.class)) {
      if (arcs.terms()
          .of(id, arcs.flow().action(id).operands().get(1))
          .equals(new Expr.Constant(77))) {
        for (Extent extent : arcs.readWrite().def(id)) {
          found.add(
              extent.isAnywhere() ? "anywhere" : arcs.net().places().get(extent.place()).name());
        }
      }
    }
    assertThat(found).containsExactly(places.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          for (int i = 0; i < 5; i++) x = i;                           @ true
          for (int i = 0; i < n; i++) x = i;                           @ true
          for (long i = n; i > 0; i--) x = 1;                          @ true
          for (unsigned i = n; i != 7; i++) x = 1;                     @ true
          for (int i = 0; i < 1000000; i += 4) x = i;                  @ true
          for (int i = 0; i < 9; i++) { if (x) continue; y = 1; }      @ true
          for (int i = 0; i <= n; i++) x = i;                          @ false
          for (int i = 0; i != 1001; i += 2) x = i;                    @ false
          for (int i = 0; i < n; i += 2) x = i;                        @ false
          for (unsigned char i = 0; i < 300; i++) x = i;               @ false
          for (unsigned char i = 0; i < n; i++) x = i;                 @ false
          for (unsigned i = 5; i >= 0; i--) x = i;                     @ false
          for (int i = 0; i < 9; i++) { if (x) i--; }                  @ false
          for (int i = 0; ; i++) { if (x && i > 3) break; }            @ false
          for (float f = 0; f < 1e9; f++) x = 1;                       @ false
          while (x) {}                                                 @ false
          """)
  void loopIsProvedToEndOnlyIfItDoes(String code, boolean ends) {
    Arcs arcs = arcs(code);
    assertThat(Arrays.stream(arcs.flow().transitions()).filter(arcs.loops()::isHeader))
        .isNotEmpty()
        .allMatch(header -> arcs.loops().rounds(header) < Loops.ENDLESS == ends);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          L(&m); if (x) { U(&m); return 0; } U(&m);  @ true
          if (L(&m) != 0) return 1; x++; U(&m);      @ true
          int k = n; L(&ms[k]); x++; U(&ms[k]);      @ true
          L(&ms[n]); n++; U(&ms[n]);                 @ false
          L(&m); if (x) pthread_exit(0); U(&m);      @ false
          if (x) L(&m); y = 1; U(&m);                @ false
          L(&m); L(&m); U(&m); U(&m);                @ false
          pthread_mutex_trylock(&m); U(&m);          @ false
          """)
  void locksAreDisciplinedOnlyInPairs(String code, boolean disciplined) {
    Arcs arcs =
        arcs(code.replace("L(", "pthread_mutex_lock(").replace("U(", "pthread_mutex_unlock("));
    int lock = arcs.flow().find(Action.Lock.class)[0];
    assertThat(arcs.regions().groupOf(lock).isDisciplined()).isEqualTo(disciplined);
  }

  @Test
  void cancelledDrawingCanStartAgain() {
    AtomicBoolean cancelled = new AtomicBoolean(true);
    Arcs arcs = new Arcs(arcs("p = &x; *p = 1;").net(), cancelled::get);
    assertThatThrownBy(arcs::readWrite).isInstanceOf(CancellationException.class);
    cancelled.set(false);
    assertThat(arcs.readWrite().writers().touching(List.of(Extent.ANYWHERE))).isNotEmpty();
  }

  private static Arcs arcs(String code) {
    String text = GLOBALS + "int main(void) { " + code + " return 0; }";
    return new Arcs(Problem.of(text, "assertions").net());
  }
}
