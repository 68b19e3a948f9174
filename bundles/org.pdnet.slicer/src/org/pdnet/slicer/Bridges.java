package org.pdnet.slicer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Operator;
import org.pdnet.core.net.Routine;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.type.Scalar;

/**
 * The new execution arcs of one routine. Each leads over a gap of dropped code to the next kept
 * transition, by way of a choice among the gap's stalls if the goal can see them.
 */
final class Bridges {
  private final Scope scope;
  private final Completion completion;
  private final Routine routine;
  private final Gaps gaps;
  private final Map<Integer, Draft> kept;
  private final Map<Integer, Draft> bridges = new HashMap<>();
  private final Map<Integer, Draft> stepEnds = new HashMap<>();
  private final List<Draft> standIns = new ArrayList<>();

  Bridges(Scope scope, Completion completion, Routine routine, Map<Integer, Draft> kept) {
    this.scope = scope;
    this.completion = completion;
    this.routine = routine;
    this.kept = kept;
    gaps = completion.gaps(routine);
  }

  /** The routine's transitions, linked, with the entry first. */
  Collection<Draft> inOrder() {
    Set<Draft> all = new LinkedHashSet<>();
    all.add(from(routine.entry()));
    for (Draft draft : kept.values()) {
      all.add(draft);
      for (int next : draft.source.next()) {
        draft.next.add(from(next));
      }
      all.addAll(standIns);
      standIns.clear();
    }
    all.addAll(standIns);
    return all;
  }

  private Draft from(int start) {
    return bridges.computeIfAbsent(start, this::bridge);
  }

  private Draft bridge(int start) {
    Transition dropped = scope.net().transition(start);
    boolean goesOn = gaps.nextKept(start) != Gaps.NOWHERE;
    List<Stall> stalls = outcomes(gaps.stalls(start), goesOn);
    List<Draft> ways = new ArrayList<>();
    if (goesOn) {
      ways.add(onward(start));
    }
    boolean certain = ways.size() + stalls.size() == 1;
    for (Stall stall : stalls) {
      Draft way = stall(dropped, stall);
      way.guessed = certain ? 0 : stall == Stall.HALT ? stall.bit() : Stall.ANY & ~Stall.HALT.bit();
      ways.add(way);
    }
    return certain ? ways.get(0) : choice(dropped, ways);
  }

  /** The stalls that the goal can tell apart. */
  private List<Stall> outcomes(int stalls, boolean goesOn) {
    if (scope.view() != View.RUNS) {
      Stall idle = scope.view() == View.DEADLOCKS ? Stall.LOOP : Stall.BLOCK;
      return goesOn ? List.of() : List.of(Stall.EXIT.isIn(stalls) ? Stall.EXIT : idle);
    }
    // Under fairness, a thread that runs by itself for ever is as good as blocked.
    boolean loops = Stall.LOOP.isIn(stalls) && scope.stalls().fairness() == Fairness.NONE;
    int silent = stalls & ~Stall.HALT.bit() & ~(loops ? Stall.LOOP.bit() : 0);
    List<Stall> outcomes = new ArrayList<>();
    if (silent != 0 || stalls == 0 && !goesOn) {
      outcomes.add(Stall.EXIT.isIn(stalls) && !goesOn ? Stall.EXIT : Stall.BLOCK);
    }
    if (loops) {
      outcomes.add(Stall.LOOP);
    }
    if (Stall.HALT.isIn(stalls)) {
      outcomes.add(Stall.HALT);
    }
    return outcomes;
  }

  private Draft onward(int start) {
    int id = gaps.nextKept(start);
    Draft target = kept.get(id);
    if (!completion.isPadded(id) && (target.startsStep || !gaps.endsStep(start))) {
      return target;
    }
    return stepEnds.computeIfAbsent(
        id, unused -> standIn(target.source, new Action.Skip(), true, target));
  }

  private Draft stall(Transition dropped, Stall stall) {
    Action action =
        switch (stall) {
          case BLOCK -> new Action.Await(Expr.ZERO, Expr.ZERO);
          case LOOP -> new Action.Skip();
          case HALT -> new Action.Halt();
          case EXIT -> new Action.Exit(Expr.ZERO);
        };
    Draft draft = standIn(dropped, action, true);
    if (stall == Stall.BLOCK || stall == Stall.LOOP) {
      draft.next.add(draft);
    }
    return draft;
  }

  private Draft choice(Transition dropped, List<Draft> ways) {
    Expr.Register way = new Expr.Register(routine.registers());
    Draft rest = ways.get(0);
    for (int i = 1; i < ways.size(); i++) {
      Expr test = new Expr.Binary(Operator.EQUAL, Scalar.I32, way, new Expr.Constant(i));
      rest = standIn(dropped, new Action.Branch(test), false, ways.get(i), rest);
    }
    Action choose = new Action.Choose(way, Scalar.I32, Domain.between(0, ways.size() - 1));
    Draft choice = standIn(dropped, choose, true, rest);
    choice.guessed = Stall.ANY;
    return choice;
  }

  private Draft standIn(Transition dropped, Action action, boolean startsStep, Draft... next) {
    Draft draft = new Draft(dropped, action, startsStep);
    draft.next.addAll(List.of(next));
    standIns.add(draft);
    return draft;
  }
}
