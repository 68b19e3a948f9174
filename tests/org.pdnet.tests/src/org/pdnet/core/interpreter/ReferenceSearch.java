package org.pdnet.core.interpreter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Rules;
import org.pdnet.verifier.Verdict;

/** The oracle: stores every marking whole, with no reduction, and no code of the checker's. */
public final class ReferenceSearch {
  /** A step, by the thread's handle; handle 0 repeats a last state. */
  record Edge(int to, int handle, boolean spurious) {}

  /** A marking's truth of atoms, enabled threads and steps. */
  record State(long letter, BitSet enabled, List<Edge> edges) {}

  private final Interpreter interpreter;
  private final Replay replay;
  private final Goal goal;
  private final Map<Fingerprint, Integer> ids = new HashMap<>();
  private final Deque<Marking> open = new ArrayDeque<>();
  private final List<State> states = new ArrayList<>();
  private boolean violated;
  private boolean undecided;

  private ReferenceSearch(Net net, Goal goal, Rules rules) {
    this.goal = goal;
    interpreter = new Interpreter(net, rules.spuriousWakeups());
    replay = new Replay(net, goal, rules);
  }

  /**
   * Decides a goal. {@code UNKNOWN} says nothing: there were too many states, or a run is undecided
   * and no violation was seen. A bad prefix of an undecided run is only seen for an invariant.
   */
  public static Verdict check(Net net, Goal goal, Rules rules, int maxStates) {
    ReferenceSearch search = new ReferenceSearch(net, goal, rules);
    search.idOf(search.interpreter.start());
    while (!search.open.isEmpty() && !search.violated) {
      if (search.ids.size() > maxStates) {
        return Verdict.UNKNOWN;
      }
      search.states.add(search.expand(search.open.remove()));
    }
    if (search.violated
        || goal instanceof Goal.Ltl ltl
            && new Tableau(ltl.formula(), search.states, rules.fairness()).hasBadFairRun()) {
      return Verdict.VIOLATED;
    }
    return search.undecided ? Verdict.UNKNOWN : Verdict.HOLDS;
  }

  private int idOf(Marking marking) {
    return ids.computeIfAbsent(
        marking.fingerprint(),
        key -> {
          open.add(marking.copy());
          return ids.size();
        });
  }

  private State expand(Marking marking) {
    OptionalLong letter = letter(marking);
    State state = new State(letter.orElse(0), new BitSet(), new ArrayList<>());
    if (letter.isEmpty()) {
      undecided = true;
      return state;
    }
    violated |= replay.inState(marking).isPresent();
    for (Token thread : marking.liveThreads()) {
      state.enabled.set(thread.handle(), interpreter.isEnabled(marking, thread) != Truth.NO);
      Choices choices = new Choices();
      do {
        marking.tentatively(() -> step(marking, thread, choices, state));
      } while (choices.advance());
      undecided |= choices.sampled().isPresent();
    }
    if (state.enabled.isEmpty()) {
      state.edges.add(new Edge(states.size(), 0, false));
    }
    if (undecided && goal instanceof Goal.Ltl ltl && !interpreter.mayDiscard(marking)) {
      List<Proposition> order = ltl.formula().propositions();
      violated |=
          ltl.formula()
              .invariant()
              .filter(p -> !p.holdsOnLasso(order, new long[] {state.letter}, 0))
              .isPresent();
    }
    return state;
  }

  private Firing step(Marking marking, Token thread, Choices choices, State state) {
    Firing firing = interpreter.fire(marking, thread, choices, replay.lastObserver());
    if (firing.stepped()) {
      state.edges.add(new Edge(idOf(marking), thread.handle(), firing.spurious()));
    } else if (replay.inStep(firing).isPresent()) {
      violated = true;
    } else if (!firing.blocked() && !(firing.ending() instanceof Ending.Discarded)) {
      undecided = true;
    }
    return firing;
  }

  private OptionalLong letter(Marking marking) {
    long letter = 0;
    if (goal instanceof Goal.Ltl ltl) {
      List<Proposition> order = ltl.formula().propositions();
      for (int i = 0; i < order.size(); i++) {
        Truth truth = interpreter.holds(marking, ltl.atoms().get(order.get(i)));
        if (truth == Truth.UNSURE) {
          return OptionalLong.empty();
        }
        letter |= truth == Truth.YES ? 1L << i : 0;
      }
    }
    return OptionalLong.of(letter);
  }
}
