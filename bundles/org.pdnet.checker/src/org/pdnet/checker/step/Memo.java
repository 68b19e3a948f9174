package org.pdnet.checker.step;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.state.Strand;
import org.pdnet.checker.state.Universe;
import org.pdnet.checker.state.Vector;
import org.pdnet.checker.store.LongList;

/**
 * Remembers results that depend on a state only through a few questions, as a decision tree over
 * the answers. Threads have few local states and read few slots in each, so nearly every stride of
 * a large search is a short walk down this tree.
 *
 * <p>A question is a slot, answered by its code; or the complement of an object's number, answered
 * by whether anything points to that object.
 */
final class Memo<T> {
  private static final int MAX_QUESTIONS = 1000;

  /** Answers below this index an array of children; the others, which are sparse, a map. */
  private static final int DENSE = 32;

  private static final class Node<T> {
    final int question;
    @Nullable T result;
    @Nullable Node<T>[] children = none();
    @Nullable Map<Integer, Node<T>> sparse;

    Node(int question) {
      this.question = question;
    }

    @Nullable
    Node<T> child(int answer) {
      if (answer < children.length) {
        return children[answer];
      }
      Map<Integer, Node<T>> map = sparse;
      return map == null ? null : map.get(answer);
    }

    void adopt(int answer, Node<T> child, boolean dense) {
      if (dense || answer < DENSE) {
        if (answer >= children.length) {
          children = Arrays.copyOf(children, answer + (answer >> 1) + 1);
        }
        children[answer] = child;
        return;
      }
      Map<Integer, Node<T>> map = sparse;
      if (map == null) {
        map = new HashMap<>(4);
        sparse = map;
      }
      map.put(answer, child);
    }
  }

  private static final Node<?>[] NONE = {};

  private final Pointers pointers;
  private final Strand strand;
  private final Node<T> root;

  /** Makes an empty tree, whose first question is a slot that every result depends on. */
  Memo(Universe universe, Strand strand, int firstSlot) {
    this.strand = strand;
    pointers = new Pointers(universe);
    root = new Node<>(firstSlot);
  }

  @Nullable
  T get(Vector state) {
    Node<T> node = root.child(state.get(root.question));
    while (node != null && node.result == null) {
      node = node.child(answer(node.question, state));
    }
    return node == null ? null : node.result;
  }

  /** Remembers a result, and says how many nodes that took. */
  int put(Vector state, LongList questions, T result) {
    if (questions.size() > MAX_QUESTIONS) {
      return 0;
    }
    int made = 0;
    Node<T> node = root;
    for (int i = 0; i <= questions.size(); i++) {
      int question = i < questions.size() ? (int) questions.get(i) : Vector.AUTOMATON;
      int answer = answer(node.question, state);
      Node<T> child = node.child(answer);
      // The questions differ only if another worker has just learnt something.
      if (child == null || child.question != question) {
        child = new Node<>(question);
        node.adopt(answer, child, node == root);
        made++;
      }
      node = child;
    }
    node.result = result;
    return made;
  }

  private int answer(int question, Vector state) {
    if (question >= 0) {
      return state.get(question);
    }
    return pointers.inState(state, strand, ~question) ? 1 : 0;
  }

  @SuppressWarnings("unchecked") // An empty array holds nothing of the wrong type.
  private static <T> @Nullable Node<T>[] none() {
    return (@Nullable Node<T>[]) NONE;
  }
}
