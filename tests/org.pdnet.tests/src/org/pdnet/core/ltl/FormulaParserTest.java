package org.pdnet.core.ltl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;

class FormulaParserTest {

  private static Formula parse(String text) {
    return FormulaParser.parse("f", text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          G x == 0                          # G (x == 0)
          !x == 0                           # !(x == 0)
          G p U q && r || s -> t            # (((G p U q) && r) || s) -> t
          a U b W c R d                     # a U (b W (c R d))
          a -> b -> c                       # a -> (b -> c)
          []<> p == 3 && <>[] p >= 2        # G F (p == 3) && F G (p >= 2)
          p V q                             # p R q
          GF p || FG(q)                     # G F p || F G q
          GF == 1                           # GF == 1
          [](AP(x > 0) ==> <>AP(y == 0));   # G (x > 0 -> F (y == 0))
          AP(p->n) WU AP(a && b) <==> true  # ({p->n} W {a && b}) <-> true
          □(¬p ∧ q ∨ r → ◇ x ≤ −1)          # G (((!p && q) || r) -> F {x <= -1})
          x ≥ 1 ↔ y ≠ 2                     # x >= 1 <-> y != 2
          G ({X <= 1} && {G <= 2})          # G ({X <= 1} && {G <= 2})
          G (a + b) * 2 > c                 # G {(a + b) * 2 > c}
          G ((a && b) == c)                 # G {(a && b) == c}
          G (unsigned char) x < 3           # G {(unsigned char) x < 3}
          G (c ? a : b)                     # G {(c ? a : b)}
          G *p == -1                        # G {*p == -1}
          (p) U (q)                         # p U q
          G (s.R == a[i].F)                 # G {s.R == a[i].F}
          F x == true                       # F {x == true}
          F c == ';'                        # F {c == ';'}
          G MAX(a, b) < sizeof(int *)       # G {MAX(a, b) < sizeof(int *)}
          G x & 1 /* odd */                 # G {x & 1}
          G !call(reach_error())            # G !reach_error()
          at(f : cs) U fireable( 42 )       # at(f:cs) U fireable(42)
          """)
  void bindsAsDocumented(String text, String explicit) {
    Formula formula = parse(text);
    assertThat(formula).isEqualTo(parse(explicit));
    assertThat(parse(FormulaPrinter.print(formula))).isEqualTo(formula);
  }

  @Test
  void buildsEachKindOfProposition() {
    Location anywhere = Location.of("elsewhere");
    assertThat(parse("at(cs) U at(f:cs) U fireable(7) U f() U x==1 U (x == 1)").propositions())
        .containsExactly(
            new Proposition.At(new Site.Label(Optional.empty(), "cs"), anywhere),
            new Proposition.At(new Site.Label(Optional.of("f"), "cs"), anywhere),
            new Proposition.Fireable(new Site.Line(7), anywhere),
            new Proposition.Call("f", anywhere),
            Proposition.Value.of("x == 1", anywhere));
  }

  @Test
  void replacesLocalsAndLocatesNames() {
    var value = (Proposition.Value) parse("G\n f::i ≤ top + f::i").propositions().get(0);
    assertThat(value.expression()).isEqualTo("__pdnet_local_0 <= top + __pdnet_local_0");
    assertThat(value.locals()).extracting(Local::name).containsExactly("i");
    assertThat(value.locals().get(0).function()).contains("f");
    assertThat(value.names().get("top")).isEqualTo(new Location("f", 2, 9, 2, 12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          ``                # 1  # is empty
          G X p             # 3  # slicing does not preserve it
          G (p -> ○ q)      # 9  # next operator
          G (X <= 1)        # 4  # {X == 0}
          G x < R           # 7  # {R == 0}
          G (x == 0         # 3  # never closed
          G x)              # 4  # closes nothing
          G a[1)            # 6  # does not match
          G x = 1           # 5  # did you mean '=='?
          G x => 1          # 5  # neither
          G x++ > 0         # 4  # side effect
          G {x += 1}        # 6  # side effect
          G x ==            # 5  # expected a value
          G {x <}           # 7  # expected a value
          G {}              # 4  # expected a C expression
          p &&              # 3  # expected a formula
          p q               # 3  # expected an operator
          always p          # 1  # did you mean 'G'?
          p and q           # 3  # did you mean '&&'?
          G p & F q         # 5  # did you mean '&&'?
          G 0 <= x <= 3     # 10 # does not chain
          G (p->n) == 0     # 5  # {p->next == 0}
          at(0)             # 4  # not a line number
          at(a b)           # 6  # expected ')'
          f::3              # 4  # expected a name
          G x § 1           # 5  # U+00A7
          G c == 'a         # 8  # never closed
          """)
  void refusesAtTheFault(String text, int column, String reason) {
    Refusal refusal = assertThrows(Refusal.class, () -> parse(text));
    assertThat(refusal.getMessage()).startsWith("f:1:" + column + ": ").contains(reason);
  }

  @Test
  void namesEachLimit() {
    assertThatThrownBy(() -> parse("(".repeat(100_000))).hasMessageContaining("65536 characters");
    assertThatThrownBy(() -> parse("(".repeat(30_000))).hasMessageContaining("200 levels");
    assertThatThrownBy(() -> parse("!".repeat(900) + "p")).hasMessageContaining("200 levels");
    assertThatThrownBy(() -> parse("p && ".repeat(1001) + "p"))
        .hasMessageContaining("1000 operators");
    assertThatThrownBy(() -> parse(atoms(63))).hasMessageContaining("62 different atoms");
    assertThat(parse(atoms(62)).propositions()).hasSize(62);
    assertThat(parse("(G ".repeat(200) + "p" + ")".repeat(200)).invariant()).isPresent();
    assertThat(parse("p && ".repeat(1000) + "p").isStateFormula()).isTrue();
  }

  private static String atoms(int count) {
    return IntStream.range(0, count).mapToObj(i -> "x == " + i).collect(joining(" || "));
  }

  @Test
  void readsBackWhatItPrints() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      Formula formula = RandomFormulas.formula(random, random.nextInt(12));
      assertThat(parse(FormulaPrinter.print(formula))).isEqualTo(formula);
    }
  }

  @Test
  void readsOrRefusesDamagedFormulas() {
    List<String> seeds =
        List.of(
            "G (want[0] == 1 -> F at(main:critical0))",
            "[](AP(x > 0) ==> <>AP(y == 'a')) && !call(f())",
            "{p->next != 0} U ((int) f::i + s.n) * 2 ≤ 1.5e+3 W fireable(12)");
    Random random = new Random(2);
    int read = 0;
    for (int i = 0; i < 20_000; i++) {
      String text = Mutations.mutate(random, seeds.get(i % seeds.size()));
      try {
        assertThat(English.read(parse(text))).endsWith(".");
        read++;
      } catch (Refusal refusal) {
        Mutations.assertWithin(refusal.location(), text);
      }
    }
    assertThat(read).isBetween(500, 15_000);
  }
}
