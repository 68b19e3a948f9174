package org.pdnet.checker.ltl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pdnet.core.ltl.RandomFormulas.ORDER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pdnet.checker.ltl.Buchi.Edge;
import org.pdnet.core.ltl.Formula;
import org.pdnet.core.ltl.FormulaParser;
import org.pdnet.core.ltl.FormulaPrinter;
import org.pdnet.core.ltl.RandomFormulas;
import org.pdnet.core.source.Refusal;

class BuchiTest {
  private static final int FORMULAS = Integer.getInteger("pdnet.formulas", 3000);

  private static Buchi ofNegation(String text) {
    Formula formula = FormulaParser.parse("f", text);
    return Buchi.ofNegation(formula, formula.propositions());
  }

  @ParameterizedTest
  @CsvSource({
    "true, 1, 0",
    "false, 1, 1",
    "G p || F !p, 1, 0",
    "G p, 2, 3",
    "F p, 1, 1",
    "G F p, 2, 3",
    "F G p, 1, 2",
    "p U q, 2, 3",
    "G (p -> F q), 2, 3",
    "G F p -> G F q, 2, 4",
    "G (p -> F q) && G (r -> F s), 3, 5"
  })
  void isSmall(String formula, int states, int edges) {
    Buchi buchi = ofNegation(formula);
    assertThat(buchi.size()).as("%s", buchi).isEqualTo(states);
    assertThat(IntStream.range(0, states).map(state -> buchi.edges(state).size()).sum())
        .as("%s", buchi)
        .isEqualTo(edges);
  }

  @Test
  void tellsSafetyFromLiveness() {
    Buchi safety = ofNegation("G (p -> G q)");
    assertThat(IntStream.range(0, safety.size()).filter(safety::mayAccept))
        .hasSize(1)
        .allMatch(safety::acceptsAll);
    Buchi liveness = ofNegation("G (p -> F q)");
    assertThat(List.of(liveness.mayAccept(0), liveness.mayAccept(1), liveness.acceptsAll(1)))
        .containsExactly(false, true, false);
  }

  @Test
  void agreesWithDirectEvaluation() {
    Random random = new Random(8);
    int violated = 0;
    for (int i = 0; i < FORMULAS; i++) {
      Formula formula = RandomFormulas.formula(random, random.nextInt(11));
      Buchi buchi = Buchi.ofNegation(formula, ORDER);
      for (int j = 0; j < 20; j++) {
        long[] run = RandomFormulas.letters(random);
        int loop = random.nextInt(run.length);
        boolean accepted = accepts(buchi, run, loop);
        assertThat(accepted)
            .as(() -> FormulaPrinter.print(formula) + " on " + Arrays.toString(run) + loop)
            .isNotEqualTo(formula.holdsOnLasso(ORDER, run, loop));
        violated += accepted ? 1 : 0;
      }
    }
    assertThat(violated).isBetween(5 * FORMULAS, 15 * FORMULAS);
  }

  /** Otherwise the replay could not confirm what the search reports. */
  @Test
  void acceptsAllOnlyAfterBadPrefix() {
    Random random = new Random(9);
    List<String> unconfirmed = new ArrayList<>();
    int found = 0;
    for (int i = 0; i < FORMULAS; i++) {
      Formula formula = RandomFormulas.formula(random, random.nextInt(9));
      Buchi buchi = Buchi.ofNegation(formula, ORDER);
      long[] run = RandomFormulas.letters(random);
      List<Integer> states = List.of(0);
      for (int length = 1; length <= run.length; length++) {
        long letter = run[length - 1];
        states =
            states.stream()
                .flatMap(state -> buchi.edges(state).stream())
                .filter(edge -> edge.reads(letter))
                .map(Edge::target)
                .distinct()
                .toList();
        if (states.stream().anyMatch(buchi::acceptsAll)) {
          found++;
          if (!formula.isBadPrefix(ORDER, Arrays.copyOf(run, length))) {
            unconfirmed.add(FormulaPrinter.print(formula));
          }
          break;
        }
      }
    }
    assertThat(found).isGreaterThan(FORMULAS / 5);
    assertThat(unconfirmed).isEmpty();
  }

  @Test
  @Timeout(60)
  void refusesBlowUpButNotMereLength() {
    assertThatThrownBy(() -> ofNegation(repeat(30, "G x == %d", " || ")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("too complex");
    assertThatThrownBy(() -> ofNegation("F (" + repeat(60, "x == %d", " <-> ") + ")"))
        .hasMessageContaining("too complex");
    assertThat(ofNegation(repeat(30, "G (x == %d -> F y == %<d)", " && ")).size()).isEqualTo(31);
    assertThat(ofNegation(repeat(6, "G F x == %d", " && ") + " -> G F y").size()).isEqualTo(2);
  }

  private static String repeat(int count, String part, String between) {
    return IntStream.range(0, count).mapToObj(part::formatted).collect(joining(between));
  }

  /** Looks for an accepting cycle in the product, by plain reachability. */
  private static boolean accepts(Buchi buchi, long[] run, int loop) {
    List<List<Edge>> product = new ArrayList<>();
    for (int state = 0; state < buchi.size(); state++) {
      for (int at = 0; at < run.length; at++) {
        long letter = run[at];
        int next = at + 1 < run.length ? at + 1 : loop;
        product.add(
            buchi.edges(state).stream()
                .filter(edge -> edge.reads(letter))
                .map(edge -> new Edge(0, 0, edge.marks(), edge.target() * run.length + next))
                .toList());
      }
    }
    BitSet[] reach = new BitSet[product.size()];
    for (int node : reachable(product, 0, new BitSet()).stream().toArray()) {
      reach[node] = reachable(product, node, new BitSet());
    }
    for (int node : reach[0].stream().toArray()) {
      long marks = 0;
      for (int other : reach[node].stream().toArray()) {
        for (Edge edge : product.get(other)) {
          marks |= reach[edge.target()].get(node) ? edge.marks() : 0;
        }
      }
      if (marks == buchi.allMarks()) {
        assertThat(buchi.mayAccept(node / run.length)).isTrue();
        return true;
      }
    }
    return false;
  }

  private static BitSet reachable(List<List<Edge>> product, int node, BitSet seen) {
    if (!seen.get(node)) {
      seen.set(node);
      product.get(node).forEach(edge -> reachable(product, edge.target(), seen));
    }
    return seen;
  }
}
