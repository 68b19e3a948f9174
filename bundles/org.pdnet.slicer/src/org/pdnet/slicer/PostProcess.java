package org.pdnet.slicer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Routine;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Goal;

/** The paper's post-process: makes a net of the kept transitions, with new execution arcs. */
final class PostProcess {
  private final Scope scope;
  private final Closure closure;
  private final int[] routineIds;
  private final List<Draft> drafts = new ArrayList<>();
  private final Net net;

  PostProcess(Scope scope, Closure closure, Completion completion) {
    this.scope = scope;
    this.closure = closure;
    int[] kept = closure.all(Need.ROUTINE).stream().toArray();
    routineIds = new int[scope.net().routines().size()];
    for (int i = 0; i < kept.length; i++) {
      routineIds[kept[i]] = i;
    }
    List<Routine> routines = new ArrayList<>();
    for (int id : kept) {
      Routine old = scope.net().routines().get(id);
      int entry = drafts.size();
      for (Draft draft : new Bridges(scope, completion, old, draft(old)).inOrder()) {
        draft.id = drafts.size();
        drafts.add(draft);
      }
      // The one more register takes the choice of a stall.
      int registers = old.registers() + 1;
      routines.add(
          new Routine(
              routines.size(), old.name(), entry, drafts.size(), old.parameters(), registers));
    }
    List<Transition> transitions = new ArrayList<>(drafts.size());
    for (Draft draft : drafts) {
      transitions.add(draft.finish());
    }
    net = scope.net().with(routines, transitions);
  }

  Net net() {
    return net;
  }

  /** What each transition of the net was made from, by id. */
  List<Draft> drafts() {
    return drafts;
  }

  /** The goal, with the net's ids for the transitions that it names. */
  Goal translate(Goal goal) {
    if (goal instanceof Goal.Unreachable unreachable) {
      return new Goal.Unreachable(translate(unreachable.transitions()));
    }
    if (!(goal instanceof Goal.Ltl ltl)) {
      return goal;
    }
    Map<Proposition, Atom> atoms = new LinkedHashMap<>();
    ltl.atoms()
        .forEach(
            (proposition, atom) ->
                atoms.put(
                    proposition,
                    atom instanceof Atom.Next next
                        ? new Atom.Next(translate(next.transitions()), next.fireable())
                        : atom));
    return new Goal.Ltl(ltl.formula(), atoms);
  }

  private Set<Integer> translate(Set<Integer> transitions) {
    Set<Integer> ids = new TreeSet<>();
    for (Draft draft : drafts) {
      if (!draft.standsIn && transitions.contains(draft.source.id())) {
        ids.add(draft.id);
      }
    }
    return ids;
  }

  private Map<Integer, Draft> draft(Routine routine) {
    Map<Integer, Draft> kept = new LinkedHashMap<>();
    for (int id = routine.entry(); id < routine.end(); id++) {
      if (closure.keeps(id)) {
        kept.put(id, new Draft(scope.net().transition(id), trimmed(id)));
      }
    }
    return kept;
  }

  /** An action without the values that nothing needs, whose sources may have been dropped. */
  private Action trimmed(int id) {
    Action action = scope.action(id);
    Optional<Boolean> outcome = scope.arcs().outcome(id);
    if (outcome.isPresent()) {
      return new Action.Branch(outcome.get() ? Expr.ONE : Expr.ZERO);
    } else if (action instanceof Action.Call call) {
      return new Action.Call(call.target(), routineIds[call.routine()], arguments(id));
    } else if (action instanceof Action.Spawn spawn) {
      return new Action.Spawn(spawn.target(), routineIds[spawn.routine()], arguments(id));
    } else if (action instanceof Action.Assign
        || action instanceof Action.Choose
        || action instanceof Action.SameAddress) {
      return closure.has(Need.VALUE, id) ? action : new Action.Skip();
    } else if (closure.has(Need.OUTPUT, id)) {
      return action;
    } else if (action instanceof Action.Store store) {
      return new Action.Store(store.address(), Expr.ZERO, store.access());
    } else if (action instanceof Action.Fill fill) {
      return new Action.Fill(fill.to(), Expr.ZERO, fill.bytes());
    } else if (action instanceof Action.Return) {
      return new Action.Return(Expr.ZERO);
    }
    return action instanceof Action.Exit ? new Action.Exit(Expr.ZERO) : action;
  }

  private List<Expr> arguments(int starter) {
    Routine callee = Objects.requireNonNull(scope.flow().started(starter));
    List<Expr> arguments = new ArrayList<>(scope.action(starter).operands());
    for (int i = 0; i < arguments.size(); i++) {
      if (!closure.has(Need.VALUE, scope.arcs().definitions().firstValue(callee, i))) {
        arguments.set(i, Expr.ZERO);
      }
    }
    return List.copyOf(arguments);
  }
}
