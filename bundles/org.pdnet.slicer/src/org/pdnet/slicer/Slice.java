package org.pdnet.slicer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.pdnet.core.arcs.CriticalRegions;
import org.pdnet.core.arcs.Dependency;
import org.pdnet.core.interpreter.Projection;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Activation;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Goal;

/**
 * The part of a net that a goal needs, as a net of its own. Its transitions are kept ones and
 * <em>stand-ins</em> for dropped code. Methods take ids of the whole net unless they say otherwise.
 */
public final class Slice {
  /** The origin of a stand-in. */
  public static final int STAND_IN = -1;

  private final Scope scope;
  private final Closure closure;
  private final Completion completion;
  private final PostProcess executable;
  private final Goal goal;
  private final Set<Integer> omitted;

  Slice(
      Scope scope,
      Closure closure,
      Completion completion,
      PostProcess executable,
      Goal whole,
      Set<Integer> omitted) {
    this.scope = scope;
    this.closure = closure;
    this.completion = completion;
    this.executable = executable;
    this.omitted = Set.copyOf(omitted);
    goal = executable.translate(whole);
  }

  /** The sliced net. It has the same places as the whole one. */
  public Net net() {
    return executable.net();
  }

  /** The goal, in the sliced net's terms. */
  public Goal goal() {
    return goal;
  }

  /** The transition that one of the sliced net is, or {@link #STAND_IN}. */
  public int origin(int sliced) {
    Draft draft = executable.drafts().get(sliced);
    return draft.standsIn ? STAND_IN : draft.source.id();
  }

  /** Whether a transition is kept. */
  public boolean keeps(int transition) {
    return closure.keeps(transition);
  }

  /** How many transitions are kept. */
  public int keptCount() {
    return closure.all(Need.FIRING).cardinality();
  }

  /** How many needs were looked at to find them, which measures the work of slicing. */
  public long work() {
    return closure.work();
  }

  /** Whether the goal itself names a transition, or a place that it writes. */
  public boolean isCriterion(int transition) {
    return keeps(transition) && closure.reason(transition) == Reason.NAMED;
  }

  /** The chain of dependencies from a transition to the criterion; empty if it is dropped. */
  public List<Link> why(int transition) {
    List<Link> chain = new ArrayList<>();
    for (int id = transition; id >= 0 && keeps(id); id = closure.reason(id).dependent()) {
      Reason reason = closure.reason(id);
      boolean inRegister = reason.dependency() == Dependency.DATA && reason.detail().isEmpty();
      chain.add(new Link(id, reason.dependency(), inRegister ? localSetBy(id) : reason.detail()));
    }
    return chain;
  }

  /** The stalls before kept code that were dropped only because they would cost states. */
  public Set<Integer> omitted() {
    return omitted;
  }

  /** Whether a transition heads a loop that is not proved to end. */
  public boolean mayLoop(int transition) {
    return scope.stalls().mayLoop(transition);
  }

  /** The dropped locks of kept mutexes that a thread may hold when it is at a transition. */
  public List<Integer> droppedLocksRound(int transition) {
    CriticalRegions regions = scope.arcs().regions();
    return Arrays.stream(regions.locksRound(transition))
        .filter(id -> !keeps(id) && closure.has(Need.MUTEX, regions.groupOf(id).operations()[0]))
        .boxed()
        .toList();
  }

  /** The dropped stalls that a transition of the sliced net guesses at; none if it is certain. */
  public List<Integer> guessedAt(int sliced) {
    Draft draft = executable.drafts().get(sliced);
    if (draft.guessed == 0) {
      return List.of();
    }
    int start = draft.source.id();
    return completion.gaps(scope.net().routineOf(start)).stallsFrom(start, draft.guessed);
  }

  /** The dropped assumptions. */
  public List<Integer> droppedAssumptions() {
    return Arrays.stream(scope.flow().find(Action.Discard.class))
        .filter(id -> !keeps(id) && scope.arcs().mayFire(id))
        .boxed()
        .toList();
  }

  /** Everything dropped from the kept routines that can keep a thread from going on. */
  public List<Integer> droppedStalls() {
    return Arrays.stream(scope.flow().transitions())
        .filter(id -> closure.has(Need.ROUTINE, scope.net().routineOf(id).id()))
        .filter(id -> mayLoop(id) || !keeps(id) && canStop(id) && scope.arcs().mayFire(id))
        .boxed()
        .toList();
  }

  /** The part of a marking of the whole net that the slice's marking stands for. */
  public Projection projection() {
    return new KeptPart(scope, closure, completion);
  }

  private boolean canStop(int id) {
    Action action = scope.action(id);
    return Stalls.waits(action)
        || action instanceof Action.Discard
        || action instanceof Action.Halt
        || action instanceof Action.Call && scope.stalls().of(id) != 0;
  }

  private String localSetBy(int id) {
    if (scope.action(id) instanceof Action.Defining defining) {
      for (Activation.Local local : scope.net().transition(id).activation().locals()) {
        if (local.register().index() == defining.target().index()) {
          return local.name();
        }
      }
    }
    return "";
  }
}
