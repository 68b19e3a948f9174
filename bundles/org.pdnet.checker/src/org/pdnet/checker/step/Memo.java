package org.pdnet.checker.step;

import java.util.Arrays;
import org.pdnet.checker.state.Universe;
import org.pdnet.checker.state.Vector;
import org.pdnet.checker.store.LongList;
import org.pdnet.checker.store.PairMap;

/**
 * Remembers results that depend on a state only through a few questions, as decision trees over the
 * answers. Threads have few local states and read few slots in each, so nearly every stride of a
 * large search is a short walk down a tree.
 *
 * <p>A question is a slot, answered by its code; or the complement of an object's number, answered
 * by whether anything points to that object. A branch holds a result, which is positive; the
 * complement of a node's offset; or {@link #UNKNOWN}.
 */
final class Memo {
  static final int UNKNOWN = 0;

  private static final int MAX_QUESTIONS = 1000;

  /** A node is its question, and a branch for each of the lowest answers. */
  private static final int NODE = 8;

  /** A root has branches of its own for so many answers. */
  private static final int ROOT = 1 << 17;

  private final Universe universe;
  private final Pointers pointers;

  /** The branches for higher answers. A root's are filed under the complement of its tree. */
  private final PairMap sparse = new PairMap();

  private int[][] roots = {};
  private int[] nodes = new int[16 * NODE];
  private int used;

  Memo(Universe universe) {
    this.universe = universe;
    pointers = new Pointers(universe);
  }

  /**
   * The result for a state, or {@link #UNKNOWN}.
   *
   * @param tree the index of the strand that asks
   * @param first the answer to the first question, which all of that tree's results depend on
   */
  int get(int tree, int first, Vector state) {
    int branch = rootBranch(tree, first);
    while (branch < 0) {
      branch = branch(~branch, answer(tree, nodes[~branch], state));
    }
    return branch;
  }

  /** Remembers a result that {@link #get} did not know. */
  void put(int tree, int first, Vector state, LongList questions, int result) {
    if (questions.size() > MAX_QUESTIONS) {
      return;
    }
    int branch = follow(rootBranch(tree, first), questions, 0, result);
    setRootBranch(tree, first, branch);
    for (int i = 1; branch < 0; i++) {
      int node = ~branch;
      int answer = answer(tree, nodes[node], state);
      int old = branch(node, answer);
      branch = follow(old, questions, i, result);
      if (branch != old) {
        setBranch(node, answer, branch);
      }
    }
  }

  /** The room that it takes, in words of 64 bits. */
  int size() {
    return used / 2 + 4 * sparse.size();
  }

  void clear() {
    for (int[] root : roots) {
      Arrays.fill(root, UNKNOWN);
    }
    Arrays.fill(nodes, 0, used, UNKNOWN);
    used = 0;
    sparse.clear();
  }

  /** What a branch must hold for the questions from {@code next} on. */
  private int follow(int branch, LongList questions, int next, int result) {
    if (next == questions.size()) {
      return result;
    }
    // A known node has another question only if another worker has just learnt something.
    if (branch < 0 && nodes[~branch] == questions.get(next)) {
      return branch;
    }
    if (used == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * used);
    }
    nodes[used] = (int) questions.get(next);
    used += NODE;
    return ~(used - NODE);
  }

  private int branch(int node, int answer) {
    return answer < NODE - 1 ? nodes[node + 1 + answer] : sparse.get(node, answer);
  }

  private void setBranch(int node, int answer, int branch) {
    if (answer < NODE - 1) {
      nodes[node + 1 + answer] = branch;
    } else {
      sparse.put(node, answer, branch);
    }
  }

  private int rootBranch(int tree, int answer) {
    if (tree < roots.length && answer < roots[tree].length) {
      return roots[tree][answer];
    }
    return answer < ROOT ? UNKNOWN : sparse.get(~tree, answer);
  }

  private void setRootBranch(int tree, int answer, int branch) {
    if (answer >= ROOT) {
      sparse.put(~tree, answer, branch);
      return;
    }
    while (tree >= roots.length) {
      roots = Arrays.copyOf(roots, roots.length + 1);
      roots[roots.length - 1] = new int[NODE];
    }
    if (answer >= roots[tree].length) {
      roots[tree] = Arrays.copyOf(roots[tree], 2 * Integer.highestOneBit(answer));
    }
    roots[tree][answer] = branch;
  }

  private int answer(int tree, int question, Vector state) {
    if (question >= 0) {
      return state.get(question);
    }
    return pointers.inState(state, universe.strands().get(tree), ~question) ? 1 : 0;
  }
}
