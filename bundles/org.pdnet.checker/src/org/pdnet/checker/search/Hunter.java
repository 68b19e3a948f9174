package org.pdnet.checker.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.pdnet.checker.ltl.Buchi;
import org.pdnet.checker.state.Vector;
import org.pdnet.checker.step.Effect;
import org.pdnet.checker.step.Expansion;
import org.pdnet.checker.step.Model;
import org.pdnet.checker.step.Ways;
import org.pdnet.core.net.Limits;

/**
 * Random walks from the first state, which store nothing. They find bugs that lie too deep for a
 * breadth-first search to reach, and meet most conflicts before the search has much to lose by it.
 * Each walk has a style of its own, as different bugs need different schedules.
 */
final class Hunter {
  private enum Style {
    /** Any thread at each step. */
    UNIFORM,
    /** The same thread for a long time. */
    STICKY,
    /** The thread of highest priority, which now and then drops to the lowest. */
    PRIORITY,
    /** As the last, but priorities start by the distance to the criterion. */
    GUIDED
  }

  private static final List<Style> STYLES = List.of(Style.values());
  private static final int SHORTEST = 64;
  private static final int LONGEST = 1 << 18;

  private final Model model;
  private final Automaton automaton;
  private final Expansion expansion;
  private final Supplier<int[]> distances;
  private final SplittableRandom random;
  private final Vector state = new Vector();
  private final List<Effect> walk = new ArrayList<>();
  private final double[] priorities = new double[Limits.THREADS];
  private int last;

  /** The present walk: its style, how often it preempts, its steps to go, the automaton's state. */
  private Style style = Style.UNIFORM;

  private int patience;
  private int left;
  private int from;

  private long walks;
  private long steps;

  /** The next long walk is due once so many steps were taken in all. */
  private long longWalkDue = 16 * SHORTEST;

  Hunter(
      Model model, Automaton automaton, Expansion expansion, Supplier<int[]> distances, long seed) {
    this.model = model;
    this.automaton = automaton;
    this.expansion = expansion;
    this.distances = distances;
    random = new SplittableRandom(seed);
  }

  /** Walks on until the {@link System#nanoTime} given, or until the pass is over. */
  void hunt(Pass pass, long until) {
    while (System.nanoTime() - until < 0 && !pass.isOver()) {
      pass.watch.poll();
      if (left == 0) {
        begin();
      }
      for (int i = 0; i < SHORTEST && left > 0; i++) {
        if (step(pass)) {
          pass.report(new Finding.Walk(List.copyOf(walk)));
          left = 0;
        }
      }
    }
  }

  /** Each short length gets about the same time. Long walks double, and get a third of it. */
  private void begin() {
    style = STYLES.get(random.nextInt(STYLES.size()));
    patience = 2 << random.nextInt(7);
    left = SHORTEST << Math.min(4, Long.numberOfTrailingZeros(++walks));
    if (steps >= longWalkDue) {
      left = (int) Math.min(LONGEST, steps);
      longWalkDue = steps + 2L * left;
    }
    from = 0;
    state.reset(model.universe());
    walk.clear();
    Arrays.fill(priorities, Double.NaN);
  }

  /** Takes a step or ends the walk, and says whether the walk shows a violation. */
  private boolean step(Pass pass) {
    steps++;
    left--;
    expansion.expand(state);
    if (expansion.isViolation()) {
      Effect violation = expansion.violation();
      return violation == null || walk.add(violation);
    }
    if (expansion.hasLetter() && automaton.dooms(from, expansion.letter())) {
      return true;
    }
    if (expansion.trouble() != null) {
      pass.noteUndecided(expansion);
    }
    from = expansion.hasLetter() ? read() : -1;
    int thread = from < 0 ? -1 : pick(random.nextInt(patience) == 0);
    if (thread < 0) {
      left = 0;
      return false;
    }
    last = expansion.strand(thread);
    Effect effect = expansion.effect(thread, anyWay(thread));
    walk.add(effect);
    effect.applyTo(state);
    return false;
  }

  private int anyWay(int thread) {
    long[] ways = expansion.ways();
    int picked = expansion.firstWay(thread);
    int options = 1;
    for (int way = Ways.next(ways, picked);
        way < expansion.endOfWays(thread);
        way = Ways.next(ways, way)) {
      picked = random.nextInt(++options) == 0 ? way : picked;
    }
    return picked;
  }

  private int read() {
    int target = -1;
    int options = 0;
    for (Buchi.Edge edge : automaton.edges(from)) {
      if (edge.reads(expansion.letter()) && random.nextInt(++options) == 0) {
        target = edge.target();
      }
    }
    return target;
  }

  /** The running thread that moves next, or -1 if none can. */
  private int pick(boolean preempt) {
    if (preempt) {
      priorities[last] = -walk.size();
    }
    int best = -1;
    double highest = Double.NEGATIVE_INFINITY;
    for (int thread = 0; thread < expansion.size(); thread++) {
      if (expansion.firstWay(thread) < expansion.endOfWays(thread)) {
        double score = score(thread, preempt);
        if (score > highest) {
          highest = score;
          best = thread;
        }
      }
    }
    return best;
  }

  private double score(int thread, boolean preempt) {
    int strand = expansion.strand(thread);
    // A thread that can only wake spuriously would otherwise keep the processor for ever.
    if (!expansion.advances(thread) && random.nextInt(SHORTEST) > 0) {
      return -Double.MAX_VALUE;
    }
    if (style == Style.UNIFORM || style == Style.STICKY) {
      return style == Style.STICKY && strand == last && !preempt ? 1 : random.nextDouble();
    }
    if (Double.isNaN(priorities[strand])) {
      int distance = style == Style.GUIDED ? distances.get()[expansion.position(thread)] : 0;
      priorities[strand] = random.nextDouble() / (1.0 + distance);
    }
    return priorities[strand];
  }
}
