package org.pdnet.core.arcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DominatorsTest {
  @Test
  void dominatorIsWhatEveryPathFromTheRootPasses() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      int size = 2 + random.nextInt(12);
      Ints edges = new Ints();
      for (int i = 2 * random.nextInt(2 * size); i > 0; i--) {
        edges.add(random.nextInt(size));
      }
      Graph graph = new Graph(size, edges);
      Dominators dominators = new Dominators(graph, 0);
      BitSet reached = new BitSet();
      graph.flood(0, reached);
      for (int above : reached.stream().toArray()) {
        BitSet around = new BitSet();
        around.set(above);
        graph.flood(0, around);
        for (int node : reached.stream().toArray()) {
          assertThat(dominators.dominates(above, node))
              .isEqualTo(node == above || !around.get(node));
        }
      }
    }
  }

  @Test
  void longChainNeedsNoDeepStack() {
    int size = 300_000;
    Ints edges = new Ints();
    for (int node = 1; node < size; node++) {
      edges.addAll(new int[] {node - 1, node, node, 1});
    }
    assertThat(new Dominators(new Graph(size, edges), 0).parent(size - 1)).isEqualTo(size - 2);
  }
}
