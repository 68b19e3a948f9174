package org.pdnet.checker.search;

import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.store.Batch;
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

  /** So many edges at the top of the stack are fetched at once. */
  private static final int AHEAD = 16;

  private static final int EDGE = 3;

  private static final long IDLE_NANOS = 1_000_000;

  private final Pass pass;
  private final int worker;
  private final int mostLive;
  private final boolean strong;
  private Product product;

  /** The states from which no fair accepting cycle can be reached. */
  private final StateSet dead;

  /** In a search within a component: its states, and the threads that must not be enabled. */
  private final @Nullable StateSet within;

  private final long starved;

  /** The live states, and the dead ones that are not yet shared. */
  private final StateMap numbers = new StateMap();

  private final LongList live = new LongList();
  private final Batch dying = new Batch();
  private final Roots roots = new Roots();

  /** For each state on the path: its number, and where its edges start in {@link #edges}. */
  private final LongList path = new LongList();

  /** Edges yet to follow: target, marks, mover. */
  private final LongList edges = new LongList();

  /** The edges from here up were in the cache lately. */
  private int fetched;

  private final LongList later = new LongList();
  private volatile @Nullable Long start;

  /** Only keeps the compiler from dropping the reads that fetch ahead. */
  long touched;

  /** Makes the search of one of so many workers. */
  Cycles(Pass pass, int worker, StateSet dead, int workers) {
    this(
        pass,
        worker,
        worker == 0 ? Integer.MAX_VALUE : pass.grain.helpersLive() / workers,
        dead,
        null,
        0);
  }

  private Cycles(
      Pass pass, int worker, int mostLive, StateSet dead, @Nullable StateSet within, long starved) {
    this.pass = pass;
    this.worker = worker;
    this.mostLive = mostLive;
    this.dead = dead;
    this.within = within;
    this.starved = starved;
    strong = pass.model.rules().fairness() == Fairness.STRONG;
    product = pass.product(worker);
  }

  /** Searches all that some states reach, unless the pass is over first. */
  void searchAll(long[] seeds, int count) {
    for (int i = 0; i < count; i++) {
      touched += dead.touch(seeds[i]);
    }
    for (int i = 0; i < count; i++) {
      search(seeds[i]);
    }
    bury();
  }

  /** Searches from another worker's start, and says whether there was anything to do. */
  boolean help(Cycles other) {
    Long from = other.start;
    if (from == null || numberOf(from) != StateMap.ABSENT) {
      return false;
    }
    search(from);
    return true;
  }

  boolean knows(long key) {
    return numbers.get(key) != StateMap.ABSENT;
  }

  /** How many states it knows and has not shared. */
  long ownStates() {
    return live.size() + dying.size();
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

  private void search(long seed) {
    later.add(seed);
    while (later.size() > 0 && !pass.isOver()) {
      long from = later.pop();
      if (numberOf(from) == StateMap.ABSENT) {
        product = pass.product(worker);
        push(from, 0, 0);
        finish(from);
      }
    }
  }

  private void finish(long from) {
    boolean published = false;
    while (!pass.isOver()) {
      for (int i = 0; i < pass.grain.turn() && path.size() > 0 && !pass.isOver(); i++) {
        advance();
      }
      if (path.size() == 0) {
        break;
      }
      if (!published) {
        start = from;
        published = true;
      }
      // In one huge component helpers only repeat the first worker, so they wait for it.
      while (live.size() > mostLive && !dead.contains(from) && !pass.isOver()) {
        LockSupport.parkNanos(IDLE_NANOS);
        pass.poll();
      }
      product = pass.product(worker);
    }
    if (published) {
      start = null;
    }
  }

  private int numberOf(long key) {
    int number = numbers.get(key);
    return number == StateMap.ABSENT && dead.contains(key) ? DEAD : number;
  }

  private void kill(long key) {
    numbers.put(key, DEAD);
    dying.add(key);
    if (dying.size() >= pass.grain.burial()) {
      bury();
    }
  }

  private void bury() {
    dead.addAll(dying);
    while (dying.size() > 0) {
      numbers.remove(dying.pop());
    }
  }

  private void fetchAhead() {
    fetched = Math.max(0, edges.size() - AHEAD * EDGE);
    long sum = 0;
    for (int i = fetched; i < edges.size(); i += EDGE) {
      sum += numbers.touch(edges.get(i)) + dead.touch(edges.get(i));
    }
    touched = sum;
  }

  private void advance() {
    long top = path.get(path.size() - 1);
    if (edges.size() == (int) top) {
      path.pop();
      retreat((int) (top >>> Integer.SIZE));
      return;
    }
    if (edges.size() <= fetched) {
      fetchAhead();
    }
    long mover = edges.pop();
    long marks = edges.pop();
    long target = edges.pop();
    int number = numberOf(target);
    if (number == StateMap.ABSENT) {
      push(target, marks, mover);
    } else if (number != DEAD) {
      merge(number, marks, mover);
    }
  }

  private void push(long key, long entryMarks, long entryMover) {
    if (product.visit(key)) {
      kill(key);
      pass.report(new Finding.BadState(key));
      return;
    }
    long owed = product.owed();
    if ((owed & starved) != 0) {
      kill(key);
      return;
    }
    live.add(key);
    numbers.put(key, live.size());
    path.add((long) live.size() << Integer.SIZE | edges.size());
    roots.push(live.size(), entryMarks, entryMover, owed);
    sortEdges();
  }

  /** Deals with the edges to known states at once, so that only the others wait on the stack. */
  private void sortEdges() {
    long sum = 0;
    for (int i = 0; i < product.size; i++) {
      sum += numbers.touch(product.keys[i]) + dead.touch(product.keys[i]);
    }
    touched = sum;
    fetched = Math.max(fetched, edges.size() - 16 * AHEAD * EDGE);
    StateSet allowed = within;
    for (int turn = 0; turn < product.size; turn++) {
      // Each worker has its own order, which sends it to other components first.
      int i =
          (worker % 2 == 0 ? product.size - 1 - turn + worker / 2 : turn + worker / 2)
              % product.size;
      long target = product.keys[i];
      int number = allowed == null || allowed.contains(target) ? numberOf(target) : DEAD;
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
    roots.merge(number, edgeMarks, edgeMover);
    long unfair = strong ? roots.stronglyStarved() : roots.weaklyStarved();
    if (roots.accepts(pass.automaton.allMarks()) && unfair == 0 && !pass.isOver()) {
      pass.report(new Finding.FairComponent(members(roots.number()), roots.owed()));
    }
  }

  private void retreat(int number) {
    if (roots.number() != number) {
      return;
    }
    if (strong && roots.accepts(pass.automaton.allMarks()) && roots.weaklyStarved() == 0) {
      long unmoved = roots.stronglyStarved();
      // Each level starves at least one more thread, so this nests at most 64 deep.
      StateSet members = members(number);
      StateSet searched = new StateSet(pass.pages);
      Cycles inner =
          new Cycles(pass, worker, Integer.MAX_VALUE, searched, members, starved | unmoved);
      for (int i = number - 1; i < live.size(); i++) {
        inner.search(live.get(i));
      }
      members.release();
      searched.release();
      product = pass.product(worker);
    }
    roots.pop();
    while (live.size() >= number) {
      kill(live.pop());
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
