package org.pdnet.checker.search;

import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.step.Effect;
import org.pdnet.checker.step.Expansion;
import org.pdnet.checker.step.Recorder;
import org.pdnet.checker.store.LongList;
import org.pdnet.checker.store.StateSet;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Run;

/**
 * Finds the run to a finding. The searches store no parents, which would double their memory for
 * the sake of the one time that they fail; so this searches again, breadth-first, among the states
 * that they saw, and so finds a shortest way.
 */
final class Paths {
  /** The search has learnt something since the finding, and its strides no longer lead there. */
  static final class Lost extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Lost() {
      super(null, null, false, false);
    }
  }

  private final Pass pass;
  private final Product product;
  private final Recorder recorder;
  private long at;

  Paths(Pass pass, Product product) {
    this.pass = pass;
    this.product = product;
    recorder = new Recorder(pass.model);
    at = product.first();
  }

  /** The run to a state, and on through the step that {@code last} picks there, if any. */
  Run to(long key, Function<Expansion, @Nullable Effect> last) {
    reach(target -> target == key);
    product.enter(at);
    product.expand();
    Effect effect = last.apply(product.expansion());
    if (effect != null) {
      recorder.add(effect);
    }
    return recorder.run(Run.NO_LOOP);
  }

  /** A lasso whose cycle stays in a component, and meets every condition there. */
  Run around(Finding.FairComponent component) {
    LongPredicate inside = component.states()::contains;
    reach(inside);
    final long entry = at;
    final int loopStart = recorder.size();
    boolean strong = pass.model.rules().fairness() == Fairness.STRONG;
    long marks = pass.automaton.allMarks();
    long owed = component.owed();
    do {
      long wantedMarks = marks;
      long wantedThreads = owed;
      IntPredicate helps =
          edge ->
              (product.marks[edge] & wantedMarks) != 0
                  || (served(edge, strong) & wantedThreads) != 0
                  || (wantedMarks | wantedThreads) == 0;
      int edge = walk(inside, false, helps);
      marks &= ~product.marks[edge];
      owed &= ~served(edge, strong);
    } while ((marks | owed) != 0);
    if (at != entry) {
      walk(inside, false, edge -> product.keys[edge] == entry);
    }
    return recorder.run(loopStart);
  }

  private long served(int edge, boolean strong) {
    return product.mover(edge) | (strong ? 0 : ~product.owed());
  }

  private void reach(LongPredicate target) {
    if (!target.test(at)) {
      walk(pass::hasSeen, true, edge -> target.test(product.keys[edge]));
    }
  }

  /**
   * Records a shortest way through allowed states that ends with a wanted edge. It leaves the
   * product at that edge's source, and returns the edge.
   */
  private int walk(LongPredicate allowed, boolean spurious, IntPredicate wanted) {
    StateSet seen = new StateSet(pass.pages);
    LongList keys = new LongList();
    LongList parents = new LongList();
    seen.add(at);
    keys.add(at);
    parents.add(-1);
    IntPredicate usable =
        e -> (spurious || !product.isSpurious(e)) && allowed.test(product.keys[e]);
    for (int i = 0; i < keys.size(); i++) {
      expand(keys.get(i));
      for (int edge = 0; edge < product.size; edge++) {
        if (!usable.test(edge)) {
          continue;
        }
        if (wanted.test(edge)) {
          seen.release();
          record(keys, parents, i, usable);
          return take(usable.and(wanted));
        }
        if (seen.add(product.keys[edge])) {
          keys.add(product.keys[edge]);
          parents.add(i);
        }
      }
    }
    throw new Lost();
  }

  private void record(LongList keys, LongList parents, int last, IntPredicate usable) {
    LongList way = new LongList();
    for (int i = last; i > 0; i = (int) parents.get(i)) {
      way.add(keys.get(i));
    }
    while (way.size() > 0) {
      long next = way.pop();
      take(usable.and(edge -> product.keys[edge] == next));
    }
  }

  private int take(IntPredicate wanted) {
    expand(at);
    for (int edge = 0; edge < product.size; edge++) {
      if (wanted.test(edge)) {
        Effect effect = product.effect(edge);
        if (effect != null) {
          recorder.add(effect);
        }
        at = product.keys[edge];
        return edge;
      }
    }
    throw new Lost();
  }

  private void expand(long key) {
    product.enter(key);
    product.expand();
  }
}
