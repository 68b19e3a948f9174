package org.pdnet.checker.ltl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pdnet.checker.ltl.Buchi.Edge;

/** An automaton while it is being made smaller. */
record Graph(List<List<Edge>> edges, long allMarks) {

  int size() {
    return edges.size();
  }

  /** States and edges together: what simplifying brings down. */
  int weight() {
    int weight = size();
    for (List<Edge> out : edges) {
      weight += out.size();
    }
    return weight;
  }

  boolean loopsOnEverything(int state) {
    for (Edge edge : edges.get(state)) {
      if (edge.target() == state
          && (edge.positive() | edge.negative()) == 0
          && edge.marks() == allMarks) {
        return true;
      }
    }
    return false;
  }

  /**
   * The same language, without the states that are unreachable or accept nothing. A run ends up in
   * one component, so all components can share the same few marks.
   */
  Graph trimmed() {
    Components components = new Components(this);
    int marks = 1;
    for (int component = 0; component < components.count(); component++) {
      if (components.accepts(component)) {
        marks = Math.max(marks, Long.bitCount(components.scarceMarks(component)));
      }
    }
    final long all = -1L >>> (Long.SIZE - marks);
    int[] renamed = new int[size()];
    Arrays.fill(renamed, -1);
    renamed[0] = 0;
    List<Integer> kept = new ArrayList<>(List.of(0));
    List<List<Edge>> result = new ArrayList<>();
    while (result.size() < kept.size()) {
      int state = kept.get(result.size());
      int component = components.of(state);
      List<Edge> out = new ArrayList<>();
      for (Edge edge : edges.get(state)) {
        int target = edge.target();
        if (!components.isUseful(components.of(target))) {
          continue;
        }
        if (renamed[target] < 0) {
          renamed[target] = kept.size();
          kept.add(target);
        }
        // An edge between components is taken once, so its marks are free to choose.
        long seen = all;
        if (components.of(target) == component) {
          seen =
              components.accepts(component)
                  ? all & ~packed(~edge.marks(), components.scarceMarks(component))
                  : 0;
        }
        out.add(edge.with(seen, renamed[target]));
      }
      result.add(out);
    }
    return new Graph(result, all);
  }

  /** The bits that a mask selects, moved together at the low end. */
  private static long packed(long bits, long mask) {
    long packed = 0;
    int index = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1, index++) {
      packed |= (bits & Long.lowestOneBit(rest)) != 0 ? 1L << index : 0;
    }
    return packed;
  }
}
