package org.pdnet.checker.search;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.ltl.Buchi;
import org.pdnet.checker.state.Heat;
import org.pdnet.checker.state.Packer;
import org.pdnet.checker.state.Strand;
import org.pdnet.checker.state.Vector;
import org.pdnet.checker.step.Effect;
import org.pdnet.checker.step.Expansion;
import org.pdnet.checker.step.StubbornSets;
import org.pdnet.checker.step.Symmetry;
import org.pdnet.checker.step.Ways;
import org.pdnet.core.run.Fairness;

/** One worker's view of the product of the net and the automaton, whose states are keys. */
final class Product {
  private static final long[] NOTHING = {};

  /** How many states go by between looks at the clock. */
  private static final int POLL = 64;

  /** Heat is sampled in one of so many states, and more often at first. */
  private static final int SAMPLE = 128;

  private final Pass pass;
  private final Automaton automaton;
  private final Packer packer;
  private final Expansion expansion;
  private final StubbornSets stubborn;
  private final @Nullable Symmetry symmetry;
  private final @Nullable Heat heat;
  private final Vector state;
  private final WeakReference<@Nullable Object> youth = new WeakReference<>(new Object());
  private long visits;

  /** The successors of the last state: their keys, and how each is reached. */
  long[] keys = new long[16];

  long[] marks = new long[16];

  /** For each successor, its running thread (-1 where a last state repeats) and which way. */
  private int[] threads = new int[16];

  private int[] ways = new int[16];
  int size;

  /** How many successors it has made in all. */
  long transitions;

  /** Makes a view, which counts a sample of its steps into {@code heat} if it is given one. */
  Product(Pass pass, Expansion expansion, @Nullable Heat heat) {
    this.pass = pass;
    this.expansion = expansion;
    this.heat = heat;
    automaton = pass.automaton;
    packer = new Packer(pass.packing);
    stubborn = new StubbornSets(pass.model);
    symmetry = pass.model.hasTwins() ? new Symmetry(pass.model, packer) : null;
    state = packer.state();
  }

  /**
   * This view, or a new one in its place if a collection has run since it was made. The collector
   * lays different workers' objects side by side, and then their cores fight over cache lines,
   * which makes two slower than one. What a thread has just allocated lies apart from the others'.
   */
  Product renewed(Supplier<Expansion> expansions) {
    if (!youth.refersTo(null)) {
      return this;
    }
    Product fresh = new Product(pass, expansions.get(), heat);
    fresh.visits = visits;
    fresh.transitions = transitions;
    return fresh;
  }

  /** The key of the first state. */
  long first() {
    packer.unpack(0);
    int main = pass.model.universe().strands().get(0).slot();
    return packer.successor(new long[] {Vector.change(main, Strand.FIRST_LOCAL_STATE)}, 0, 1, 0);
  }

  /** Makes a state the present one, and says whether an accepting cycle may pass through it. */
  boolean enter(long key) {
    if (++visits % POLL == 0) {
      pass.poll();
    }
    packer.unpack(key);
    return automaton.mayAccept(state.get(Vector.AUTOMATON));
  }

  /** Makes the present state's successors, unless it is a violation: then it says true. */
  boolean expand() {
    size = 0;
    expansion.expand(state);
    int from = state.get(Vector.AUTOMATON);
    long letter = expansion.letter();
    if (expansion.isViolation() || expansion.hasLetter() && automaton.dooms(from, letter)) {
      return true;
    }
    if (expansion.hasLetter()) {
      long chosen = stubborn.choose(expansion);
      for (Buchi.Edge edge : automaton.edges(from)) {
        if (edge.reads(letter)) {
          follow(edge, chosen);
        }
      }
    }
    Heat samples = heat;
    if (samples != null && (visits % SAMPLE == 0 || visits < SAMPLE * SAMPLE && visits % 7 == 1)) {
      sample(samples);
    }
    transitions += size;
    return false;
  }

  /** Enters a state and expands it, telling the pass of anything undecided there. */
  boolean visit(long key) {
    enter(key);
    return visitEntered(key);
  }

  boolean visitEntered(long key) {
    boolean violation = expand();
    if (expansion.trouble() != null && matters()) {
      pass.noteTrouble(key, expansion);
    }
    return violation;
  }

  Expansion expansion() {
    return expansion;
  }

  /** The effect that leads to a successor, or null where a last state repeats. */
  @Nullable
  Effect effect(int successor) {
    int thread = threads[successor];
    return thread < 0 ? null : expansion.effect(thread, ways[successor]);
  }

  /** The thread that moves on the way to a successor, as a bit by strand. */
  long mover(int successor) {
    return threads[successor] < 0 ? 0 : 1L << expansion.strand(threads[successor]);
  }

  boolean isSpurious(int successor) {
    return threads[successor] >= 0 && Ways.isSpurious(expansion.ways(), ways[successor]);
  }

  /** The threads that fairness may owe a step in the present state. */
  long owed() {
    return pass.model.rules().fairness() == Fairness.NONE ? 0 : expansion.enabled();
  }

  /** A step that the automaton cannot follow is on a run that satisfies the formula already. */
  private boolean matters() {
    for (Buchi.Edge edge : automaton.edges(state.get(Vector.AUTOMATON))) {
      if (edge.reads(expansion.letter())) {
        return true;
      }
    }
    return !expansion.hasLetter();
  }

  private void follow(Buchi.Edge edge, long chosen) {
    long[] words = expansion.ways();
    Symmetry sorter = symmetry;
    long unmoved = packer.successor(NOTHING, 0, 0, edge.target());
    for (int thread = 0; thread < expansion.size(); thread++) {
      if ((chosen & 1L << expansion.strand(thread)) != 0) {
        int end = expansion.endOfWays(thread);
        for (int way = expansion.firstWay(thread); way < end; way = Ways.next(words, way)) {
          long key =
              sorter == null
                  ? Ways.successor(words, way, packer, edge.target(), unmoved)
                  : sorter.successor(words, way, edge.target());
          add(key, edge, thread, way);
        }
      }
    }
    if (expansion.isStuck()) {
      add(unmoved, edge, -1, 0);
    }
  }

  private void sample(Heat into) {
    for (int i = 0; i < size; i++) {
      if (threads[i] >= 0) {
        Ways.count(expansion.ways(), ways[i], state, into);
      }
    }
  }

  private void add(long key, Buchi.Edge edge, int thread, int way) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      marks = Arrays.copyOf(marks, 2 * size);
      threads = Arrays.copyOf(threads, 2 * size);
      ways = Arrays.copyOf(ways, 2 * size);
    }
    keys[size] = key;
    marks[size] = edge.marks();
    threads[size] = thread;
    ways[size++] = way;
  }
}
