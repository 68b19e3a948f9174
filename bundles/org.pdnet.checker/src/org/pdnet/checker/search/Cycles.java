package org.pdnet.checker.search;

import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.store.LongList;
import org.pdnet.checker.store.StateMap;
import org.pdnet.checker.store.StateSet;
import org.pdnet.core.run.Fairness;

/**
 * Looks for a fair accepting cycle, on the fly, by Couvreur's algorithm: a depth-first search that
 * merges components as edges close cycles, and knows at each root what its component holds.
 *
 * <p>Weak fairness asks that each thread moves in the component or is disabled somewhere in it.
 * Strong fairness asks that each thread that is enabled anywhere in it moves; if one does not, the
 * states that enable it are cut out, and what is left is searched again. A spurious wake-up may
 * lead to a cycle but never lie on one, so its target starts a search of its own.
 */
final class Cycles {
  /** The number of a state whose component is complete. Live states count from 1. */
  private static final int DEAD = -1;

  /** The fields of a root: its state's number, the edge into it, and what its component has. */
  private static final int NUMBER = 0;

  private static final int ENTRY_MARKS = 1;
  private static final int ENTRY_MOVER = 2;
  private static final int MARKS = 3;
  private static final int MOVED = 4;
  private static final int ALWAYS_OWED = 5;
  private static final int EVER_OWED = 6;
  private static final int CYCLIC = 7;
  private static final int ROOT = 8;

  private final Pass pass;
  private final Product product;
  private final boolean strong;

  /** In a search within a component: its states, and the threads that must not be enabled. */
  private final @Nullable StateSet within;

  private final long starved;
  private final StateMap numbers = new StateMap();
  private final LongList live = new LongList();
  private final LongList roots = new LongList();

  /** For each state on the path: its number, and where its edges start in {@link #edges}. */
  private final LongList path = new LongList();

  /** Edges yet to follow: target, marks, mover. */
  private final LongList edges = new LongList();

  private final LongList later = new LongList();
  private long states;

  /** Only keeps the compiler from dropping the reads that fetch ahead. */
  int touched;

  Cycles(Pass pass, Product product) {
    this(pass, product, null, 0);
  }

  private Cycles(Pass pass, Product product, @Nullable StateSet within, long starved) {
    this.pass = pass;
    this.product = product;
    this.within = within;
    this.starved = starved;
    strong = pass.model.rules().fairness() == Fairness.STRONG;
  }

  /** Searches all that a state reaches, unless the pass is over first. */
  void search(long seed) {
    later.add(seed);
    while (later.size() > 0 && !pass.isOver()) {
      long start = later.pop();
      if (numbers.get(start) == StateMap.ABSENT) {
        push(start, 0, 0);
      }
      while (path.size() > 0 && !pass.isOver()) {
        advance();
      }
    }
  }

  boolean hasSeen(long key) {
    return numbers.get(key) != StateMap.ABSENT;
  }

  long states() {
    return states;
  }

  long depth() {
    return path.size();
  }

  long bytes() {
    return numbers.bytes()
        + live.bytes()
        + roots.bytes()
        + path.bytes()
        + edges.bytes()
        + later.bytes();
  }

  private void advance() {
    long top = path.get(path.size() - 1);
    if (edges.size() == (int) top) {
      path.pop();
      retreat((int) (top >>> Integer.SIZE));
      return;
    }
    long mover = edges.pop();
    long marks = edges.pop();
    long target = edges.pop();
    int number = numbers.get(target);
    if (number == StateMap.ABSENT) {
      push(target, marks, mover);
    } else if (number != DEAD) {
      merge(number, marks, mover);
    }
  }

  private void push(long key, long entryMarks, long entryMover) {
    states++;
    if (product.visit(key)) {
      numbers.put(key, DEAD);
      pass.report(new Finding.BadState(key));
      return;
    }
    long owed = product.owed();
    if ((owed & starved) != 0) {
      numbers.put(key, DEAD);
      return;
    }
    live.add(key);
    numbers.put(key, live.size());
    path.add((long) live.size() << Integer.SIZE | edges.size());
    roots.add(live.size());
    roots.add(entryMarks);
    roots.add(entryMover);
    roots.add(0);
    roots.add(0);
    roots.add(owed);
    roots.add(owed);
    roots.add(0);
    sortEdges();
  }

  /** Deals with the edges to known states at once, so that only the others wait on the stack. */
  private void sortEdges() {
    for (int i = 0; i < product.size; i++) {
      touched += numbers.touch(product.keys[i]);
    }
    StateSet allowed = within;
    for (int i = product.size - 1; i >= 0; i--) {
      long target = product.keys[i];
      int number = allowed == null || allowed.contains(target) ? numbers.get(target) : DEAD;
      if (number == DEAD) {
        continue;
      }
      if (product.isSpurious(i)) {
        if (number == StateMap.ABSENT) {
          later.add(target);
        }
      } else if (number == StateMap.ABSENT) {
        edges.add(target);
        edges.add(product.marks[i]);
        edges.add(product.mover(i));
      } else {
        merge(number, product.marks[i], product.mover(i));
      }
    }
  }

  private void merge(int number, long edgeMarks, long edgeMover) {
    long marks = edgeMarks;
    long moved = edgeMover;
    long always = -1;
    long ever = 0;
    int root = roots.size() - ROOT;
    while (true) {
      marks |= roots.get(root + MARKS);
      moved |= roots.get(root + MOVED);
      always &= roots.get(root + ALWAYS_OWED);
      ever |= roots.get(root + EVER_OWED);
      if (roots.get(root + NUMBER) <= number) {
        break;
      }
      marks |= roots.get(root + ENTRY_MARKS);
      moved |= roots.get(root + ENTRY_MOVER);
      root -= ROOT;
    }
    roots.truncate(root + ROOT);
    roots.set(root + MARKS, marks);
    roots.set(root + MOVED, moved);
    roots.set(root + ALWAYS_OWED, always);
    roots.set(root + EVER_OWED, ever);
    roots.set(root + CYCLIC, 1);
    if (accepts(root) && ((strong ? ever : always) & ~moved) == 0 && !pass.isOver()) {
      pass.report(new Finding.FairComponent(members((int) roots.get(root + NUMBER)), ever));
    }
  }

  private boolean accepts(int root) {
    return roots.get(root + CYCLIC) != 0
        && (pass.automaton.allMarks() & ~roots.get(root + MARKS)) == 0;
  }

  private void retreat(int number) {
    int root = roots.size() - ROOT;
    if (roots.get(root + NUMBER) != number) {
      return;
    }
    long unmoved = roots.get(root + EVER_OWED) & ~roots.get(root + MOVED);
    if (strong && accepts(root) && (roots.get(root + ALWAYS_OWED) & unmoved) == 0) {
      // Each level starves at least one more thread, so this nests at most 64 deep.
      StateSet members = members(number);
      Cycles inner = new Cycles(pass, product, members, starved | unmoved);
      for (int i = number - 1; i < live.size(); i++) {
        inner.search(live.get(i));
      }
      members.release();
    }
    roots.truncate(root);
    while (live.size() >= number) {
      numbers.put(live.pop(), DEAD);
    }
  }

  private StateSet members(int rootNumber) {
    StateSet members = new StateSet(pass.pages);
    for (int i = rootNumber - 1; i < live.size(); i++) {
      members.add(live.get(i));
    }
    return members;
  }
}
